import { setImmediate as letOthersRun } from 'node:timers/promises';
import { CHUNK_BYTES } from '../limits.ts';

/**
 * A string is always text, whatever it looks like. A `Date` is written in Japan time, to the second.
 * `day` is YYYY-MM-DD, and `seconds` a time of day. Null and undefined are blank.
 */
export type Cell =
  string | number | Date | { day: string } | { seconds: number } | null | undefined;

export interface Sheet {
  /** The name of the sheet in a workbook. */
  name: string;
  headers: readonly string[];
  /** Taken only as fast as the file is read. */
  rows: AsyncIterable<readonly Cell[]> | Iterable<readonly Cell[]>;
}

/** The header and the rows as text, in pieces between which other requests are served. */
export async function* pieces(
  { headers, rows }: Sheet,
  write: (cells: readonly Cell[], rowNumber: number) => string,
): AsyncGenerator<string, void> {
  let rowNumber = 1;
  let piece = write(headers, rowNumber);
  for await (const row of rows) {
    piece += write(row, ++rowNumber);
    if (piece.length < CHUNK_BYTES) continue;
    yield piece;
    piece = '';
    await letOthersRun();
  }
  yield piece;
}
