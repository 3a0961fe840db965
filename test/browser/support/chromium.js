import { accessSync, constants } from 'node:fs';
import path from 'node:path';

// The headless shell is the same engine without a browser's window, and so opens pages faster.
export const BROWSERS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
];

function canRun(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The Chromium on PATH, if there is one. */
export function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return BROWSERS.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(canRun);
}
