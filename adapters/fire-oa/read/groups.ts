import type { Row } from '../../tables/index.ts';
import type { Cells } from '../items.ts';
import { messages } from '../messages.ts';
import type { TableName } from '../profiles/profile.ts';
import type { Notes } from './notes.ts';

const DITTO = /^(〃|同上)$/;
const DATE = ['date', 'yearMonth', 'year', 'month', 'day'].map((part) => `calledAt.${part}`);
const KEY = ['stationCode', 'dispatchNumber'];
const CALL = ['calledAt', 'crewName', 'accidentType', 'dispatchedAt', 'sceneArrivedAt'];

function isFurtherPatient(cells: Cells, above: Cells): boolean {
  if (!(Number(cells.casualtyNumber?.normalize('NFKC')) > 1)) return false;
  if (cells.dispatchNumber === undefined) return !cells.patientNumber;
  return KEY.every((item) => (cells[item] ?? above[item]) === above[item]);
}

/** The items whose blank can only mean "as above". A patient of the hub alone has no station. */
function carriedItems(cells: Cells, above: Cells): string[] {
  if (isFurtherPatient(cells, above))
    return [...DATE, ...KEY, ...(cells.calledAt === undefined ? CALL : [])];
  return cells.dispatchNumber === undefined ? DATE : [...DATE, 'stationCode'];
}

/** Fills in what a list writes only on the first row of a day, a station or an incident. */
export async function* withGroupValues(
  rows: AsyncIterable<Row<string>>,
  table: TableName,
  notes: Notes,
): AsyncGenerator<Row<string>, void> {
  let above: Cells = {};
  for await (const row of rows) {
    const { cells } = row;
    for (const item in cells)
      if (above[item] !== undefined && DITTO.test(cells[item] ?? '')) cells[item] = above[item];
    for (const column of carriedItems(cells, above)) {
      const value = above[column];
      if (cells[column] !== undefined || value === undefined) continue;
      cells[column] = value;
      const remark = { column, problem: messages.CARRIED_DOWN(value) };
      notes.warnOnce(`${table} ${column}`, { row: row.number, table }, remark);
    }
    above = cells;
    yield row;
  }
}
