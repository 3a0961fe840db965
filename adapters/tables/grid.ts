import { Failure } from '../../platform/problems.ts';
import { MAX_CELL_CHARACTERS, MAX_COLUMNS } from './limits.ts';
import { problems } from './messages.ts';
import { trimmed } from './text.ts';

/** The rows of a CSV file or a sheet that have anything in them, before columns have a meaning. */
export type Grid = AsyncGenerator<GridRow, void>;

export interface GridRow {
  number: number;
  /** Trimmed text by column, with '' for a blank. A merged value stands in its first cell only. */
  cells: string[];
  /** By column, the merge that covers each cell other than the merge's first. */
  merged?: (MergedValue | undefined)[];
  /** Only in CSV, where a stray delimiter or a cut changes what the cells mean. */
  ending?: 'line break' | 'end of file';
}

export interface MergedValue {
  text: string;
  top: number;
  bottom: number;
}

export function textAt(row: GridRow, column: number): string {
  return row.cells[column] || (row.merged?.[column]?.text ?? '');
}

export function filledCells(row: GridRow): string[] {
  return row.cells.filter((text) => text !== '');
}

export function cellText(raw: string, row: number, column: number): string {
  if (raw.length > MAX_CELL_CHARACTERS) {
    throw new Failure(413, problems.CELL_TOO_LONG(row, MAX_CELL_CHARACTERS));
  }
  const text = trimmed(raw);
  if (text !== '' && column >= MAX_COLUMNS) {
    throw new Failure(413, problems.TOO_MANY_COLUMNS(row, MAX_COLUMNS));
  }
  return text;
}
