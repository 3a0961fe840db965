import { Failure } from '../../platform/problems.ts';
import { textAt, type Grid, type GridRow } from './grid.ts';
import { repeatsHeader, type Header } from './header.ts';
import { MAX_SURROUNDING_ROWS } from './limits.ts';
import { problems } from './messages.ts';
import { isLabel, isNote, isTotal } from './remarks.ts';
import { contentFault, shapeFault } from './row-faults.ts';
import type { Layout, Row } from './table.ts';

const DITTO = /^(〃|同上)$/;

/** The rows below the header that may be records, with their cells by key. */
export async function* records<Key extends string>(
  grid: Grid,
  header: Header<Key>,
  titles: readonly string[],
  layout: Layout<Key>,
): AsyncGenerator<Row<Key>, void> {
  const groups = header.columns.filter(({ key }) => layout.carriedDown?.includes(key));
  const groupPositions = groups.flatMap(({ positions }) => positions);
  const carried: Row<Key>['cells'] = {};
  const mayBeNote = (row: GridRow): boolean =>
    isNote(row, header, titles) || (Boolean(layout.labelsAreNotes) && isLabel(row));
  let count = 0;
  let shortRowsAbove = false;
  for await (const row of withoutRemarks(grid, header, groupPositions, mayBeNote)) {
    if (++count > layout.maxRows) throw new Failure(413, problems.TOO_MANY_ROWS(layout.maxRows));
    const cells = cellsByKey(row, header);
    for (const { key } of groups) {
      const own = cells[key];
      if (own !== undefined && !DITTO.test(own)) carried[key] = own;
      else if (carried[key] !== undefined) cells[key] = carried[key];
    }
    const problem = shapeFault(row, header, shortRowsAbove) ?? contentFault(row, header);
    shortRowsAbove ||= row.cells.length < header.width;
    yield problem ? { number: row.number, cells, problem } : { number: row.number, cells };
  }
}

/** What looks like a note is dropped only at the foot of the table or of a page. */
async function* withoutRemarks(
  grid: Grid,
  header: Header<string>,
  groupPositions: readonly number[],
  mayBeNote: (row: GridRow) => boolean,
): Grid {
  let possibleNotes: GridRow[] = [];
  for await (const row of grid) {
    if (repeatsHeader(row, header)) {
      possibleNotes = [];
    } else if (isTotal(row, groupPositions) || onlyContinuesMerge(row, header)) {
      continue;
    } else if (possibleNotes.length < MAX_SURROUNDING_ROWS && mayBeNote(row)) {
      possibleNotes.push(row);
    } else {
      if (possibleNotes.length > 0) yield* possibleNotes.splice(0);
      yield row;
    }
  }
}

/** Everything recognised in the row comes from a merge above, so it would repeat that record. */
function onlyContinuesMerge(row: GridRow, header: Header<string>): boolean {
  if (!row.merged) return false;
  const shown = header.columns
    .flatMap(({ positions }) => positions)
    .filter((position) => textAt(row, position) !== '');
  const fromAbove = (at: number): boolean => (row.merged?.[at]?.top ?? row.number) < row.number;
  return shown.length > 0 && shown.every(fromAbove);
}

function cellsByKey<Key extends string>(row: GridRow, header: Header<Key>): Row<Key>['cells'] {
  const cells: Row<Key>['cells'] = {};
  for (const { key, positions } of header.columns) {
    for (const position of positions) {
      const text = textAt(row, position);
      if (text !== '') cells[key] ??= text;
    }
  }
  return cells;
}
