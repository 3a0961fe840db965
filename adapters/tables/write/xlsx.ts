import { Zip, ZipDeflate } from 'fflate';
import { japanDateTime } from '../../../platform/clock.ts';
import { Failure } from '../../../platform/problems.ts';
import { SECONDS_PER_DAY, serialOf } from '../cells/excel-serial.ts';
import { MAX_SHEET_ROWS } from '../limits.ts';
import { problems } from '../messages.ts';
import { pieces, type Cell, type Sheet } from './sheet.ts';
import { fixedParts, SHEET_END, SHEET_PATH, SHEET_START, STYLE } from './workbook-parts.ts';

// What XML cannot carry, and an underscore that would read as the escape for it.
const UNWRITABLE = /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[\dA-Fa-f]{4}_)/gu;

function xmlText(text: string): string {
  return text
    .replace(
      UNWRITABLE,
      (each) => `_x${each.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

function columnName(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnName(Math.floor(index / 26) - 1) + letter;
}

function numberOf(cell: Exclude<NonNullable<Cell>, string>): [style: number, value: number] {
  if (typeof cell === 'number') return [STYLE.number, cell];
  if (cell instanceof Date) return [STYLE.instant, serialOf(japanDateTime(cell).slice(0, 19))];
  if ('day' in cell) return [STYLE.day, serialOf(`${cell.day}T00:00:00`)];
  return [STYLE.time, cell.seconds / SECONDS_PER_DAY];
}

function cellXml(cell: Cell, at: string): string {
  if (cell == null || cell === '') return '';
  if (typeof cell === 'string')
    return `<c r="${at}" s="${STYLE.text}" t="inlineStr"><is><t xml:space="preserve">${xmlText(cell)}</t></is></c>`;
  const [style, value] = numberOf(cell);
  return `<c r="${at}" s="${style}"><v>${value}</v></c>`;
}

function rowXml(cells: readonly Cell[], row: number): string {
  if (row > MAX_SHEET_ROWS) throw new Failure(413, problems.SHEET_FULL(MAX_SHEET_ROWS));
  return `<row r="${row}">${cells.map((cell, index) => cellXml(cell, columnName(index) + row)).join('')}</row>`;
}

export async function* xlsxFile(sheet: Sheet): AsyncGenerator<Buffer, void> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  function open(path: string): ZipDeflate {
    const part = new ZipDeflate(path, { level: 3 });
    zip.add(part);
    return part;
  }

  for (const [path, xml] of Object.entries(fixedParts(sheet.name)))
    open(path).push(Buffer.from(xml), true);
  const rows = open(SHEET_PATH);
  rows.push(Buffer.from(SHEET_START));
  for await (const piece of pieces(sheet, rowXml)) {
    rows.push(Buffer.from(piece));
    if (ready.length > 0) yield Buffer.concat(ready.splice(0));
  }
  rows.push(Buffer.from(SHEET_END), true);
  zip.end();
  yield Buffer.concat(ready);
}
