import { setImmediate } from 'node:timers/promises';
import { Failure } from '../../../platform/problems.ts';
import { cellText, type Grid } from '../grid.ts';
import { MAX_COLUMNS, MAX_ROW_NUMBER } from '../limits.ts';
import { problems } from '../messages.ts';
import { decode } from './decode.ts';
import { delimiterOf } from './delimiter.ts';
import { unescaped } from './escapes.ts';
import { RowSplitter, type SplitRow } from './row-splitter.ts';

export async function* csvGrid(file: Buffer, namesColumn: (text: string) => boolean): Grid {
  const pieces = decode(file);
  const start = pieces.next().value ?? '';
  const { delimiter, skip } = delimiterOf(start, namesColumn);
  const splitter = new RowSplitter(delimiter);
  for (
    let text: string | void = start.slice(skip);
    text !== undefined;
    text = pieces.next().value
  ) {
    yield* filledRows(await splitter.write(text));
    await setImmediate();
  }
  yield* filledRows(await splitter.end());
}

function* filledRows(rows: SplitRow[]): Generator<SplitRow, void> {
  for (const { number, cells: raw, ending } of rows) {
    if (number > MAX_ROW_NUMBER) throw new Failure(413, problems.TOO_MANY_ROWS(MAX_ROW_NUMBER));
    const cells = raw.map((text, column) => text && unescaped(cellText(text, number, column)));
    if (cells.length > MAX_COLUMNS) cells.length = MAX_COLUMNS;
    if (cells.some(Boolean)) yield { number, cells, ending };
  }
}
