// Builds dist/console: the operations' types, the bundle, and a compressed copy of each file.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { TARGETS } from './browsers.js';
import { tooNewIn } from './css-support.ts';
import { generateOperations } from './generate-operations.ts';
import { offlineFiles } from './offline-files.ts';

const root = path.resolve(import.meta.dirname, '../console');
const outDir = path.resolve(import.meta.dirname, '../dist/console');

export async function buildConsole(): Promise<void> {
  await generateOperations(root);
  // Vite would otherwise bundle React's development build under a test runner.
  process.env.NODE_ENV = 'production';
  await build({
    root,
    configFile: false,
    // Relative, so that the console also works behind a proxy that adds a path.
    base: './',
    logLevel: 'warn',
    plugins: [offlineFiles()],
    build: {
      outDir,
      target: TARGETS,
      emptyOutDir: true,
      // The content security policy allows no data: URL.
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      // Libraries say "use client" for servers that render React, which ours does not.
      rolldownOptions: { checks: { moduleLevelDirective: false } },
    },
  });
  for (const file of await readdir(path.join(outDir, 'assets'))) {
    const asset = path.join(outDir, 'assets', file);
    const content = await readFile(asset);
    const faults = file.endsWith('.css') ? tooNewIn(content.toString()) : [];
    if (faults.length > 0)
      throw new Error(`${file}: ${faults.join('; ')}. See scripts/browsers.js.`);
    await writeFile(`${asset}.gz`, gzipSync(content, { level: 9 }));
  }
}
