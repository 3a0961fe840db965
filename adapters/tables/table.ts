import type { Problem } from '../../platform/problems.ts';

export interface Layout<Key extends string> {
  /** Header spellings for each column, most preferred first; compared after normalising. */
  columns: Record<Key, readonly string[]>;
  /** The column of a header that is no known spelling. Of two for one column, neither is read. */
  recognise?: (header: string) => Key | undefined;
  /** The header is the first row that has all of these. */
  required: readonly Key[];
  /** Columns whose value stands only on a group's first row, and is carried down. */
  carriedDown?: readonly Key[];
  /** The only visible sheet to look at, counted from 0. */
  sheet?: number;
  /** Set where no record is a mere label with a value, as 作成者 or 件数 at the foot would be. */
  labelsAreNotes?: boolean;
  maxRows: number;
}

export interface Table<Key extends string> {
  /** The text of each row above the header. */
  titles: string[];
  /** The header of each recognised column, as written but without line breaks. */
  headers: Partial<Record<Key, string>>;
  /** The number of the header's first row. */
  headerRow: number;
  unknownHeaders: string[];
  /** Streamed, so it can be iterated once, and may throw a `Failure` part of the way through. */
  rows: AsyncIterable<Row<Key>>;
}

export interface Row<Key extends string> {
  /** As Excel shows it: a quoted line break does not start a row. */
  number: number;
  /** Trimmed text as written. Blank cells are absent. */
  cells: Partial<Record<Key, string>>;
  /** Set when the row itself is malformed. Its text does not name the row; `atCell` does that. */
  problem?: Problem;
}
