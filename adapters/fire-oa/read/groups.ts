import type { Row } from '../../tables/index.ts';
import type { Cells } from '../items.ts';
import { messages } from '../messages.ts';
import type { TableName } from '../profiles/profile.ts';
import type { Notes } from './notes.ts';

const DITTO = /^(〃|同上)$/;
const DATE = ['date', 'yearMonth', 'year', 'month', 'day'].map((part) => `calledAt.${part}`);
const INCIDENT = ['stationCode', 'dispatchNumber', 'calledAt', 'crewName'];

/** The items whose blank can only mean "as above". A patient of the hub alone has no station. */
function carriedItems(cells: Cells): string[] {
  if (cells.dispatchNumber === undefined) {
    const isFurtherPatient = Number(cells.casualtyNumber?.normalize('NFKC')) > 1;
    return isFurtherPatient && !cells.patientNumber ? [...DATE, ...INCIDENT] : DATE;
  }
  return [...DATE, 'stationCode'];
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
    for (const column of carriedItems(cells)) {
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
