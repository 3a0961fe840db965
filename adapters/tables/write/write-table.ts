import { csvFile } from './csv.ts';
import type { Sheet } from './sheet.ts';
import { xlsxFile } from './xlsx.ts';

export type FileFormat = 'xlsx' | 'csv-utf-8' | 'csv-cp932';

/** The file's bytes, as they become ready. `readTable` reads every cell back as it was. */
export function writeTable(sheet: Sheet, format: FileFormat): AsyncGenerator<Buffer, void> {
  return format === 'xlsx' ? xlsxFile(sheet) : csvFile(sheet, format === 'csv-cp932');
}
