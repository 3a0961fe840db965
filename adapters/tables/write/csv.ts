import iconv from 'iconv-lite';
import { japanDateTime } from '../../../platform/clock.ts';
import { clockText } from '../cells/clock.ts';
import { escaped } from '../csv/escapes.ts';
import { pieces, type Cell, type Sheet } from './sheet.ts';

function field(cell: Cell, cp932: boolean): string {
  if (cell == null) return '';
  if (typeof cell === 'number') return String(cell);
  if (typeof cell === 'string') {
    const text = escaped(cell, cp932);
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }
  if (cell instanceof Date)
    return japanDateTime(cell).slice(0, 19).replace('T', ' ').replaceAll('-', '/');
  return 'day' in cell ? cell.day.replaceAll('-', '/') : clockText(cell.seconds);
}

export async function* csvFile(sheet: Sheet, cp932: boolean): AsyncGenerator<Buffer, void> {
  const line = (cells: readonly Cell[]): string =>
    `${cells.map((cell) => field(cell, cp932)).join(',')}\r\n`;
  // Without the mark, Japanese Excel takes UTF-8 for CP932.
  let mark = '\ufeff';
  for await (const piece of pieces(sheet, line)) {
    yield cp932 ? iconv.encode(piece, 'cp932') : Buffer.from(mark + piece);
    mark = '';
  }
}
