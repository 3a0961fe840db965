import path from 'node:path';
import { writeWhole } from '../../../platform/write-whole.ts';

export const REPORT_SUFFIX = '.report.txt';

/** With a BOM and CRLF, for any Windows Notepad. */
export function leaveReport(folder: string, name: string, lines: string[]): Promise<void> {
  const text = [name, ...lines].map((line) => `${line}\r\n`).join('');
  return writeWhole(path.join(folder, name + REPORT_SUFFIX), `\uFEFF${text}`);
}
