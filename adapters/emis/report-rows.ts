import { inColumn, Rejection, type ImportNotes, type Row } from '../tables/index.ts';
import type { Column } from './columns.ts';
import { messages } from './messages.ts';
import { NOT_REPORTED, readValue, type Value } from './values.ts';

type Fields = { [name: string]: unknown };

/** A `DisasterRecordInput`. */
export type ReportRecord = Fields & { row: number };

const SUPPORT = 'urgent.supportNeeded';
const isReportItem = (item: string): boolean => item.includes('.');

function nested(values: Map<string, Value>): Fields {
  const record: Fields = {};
  for (const [item, value] of values) {
    const path = item.split('.');
    const name = path.pop() ?? '';
    path.reduce((outer, step) => (outer[step] ??= {}) as Fields, record)[name] = value;
  }
  return record;
}

function valuesOf({ cells }: Row<string>, columns: readonly Column[]): Map<string, Value> {
  const values = new Map<string, Value>();
  // The time of day is read first, so that a wrong one is reported at its own column.
  const timeFirst = columns.toSorted(
    (a, b) => Number(b.kind === 'time') - Number(a.kind === 'time'),
  );
  for (const column of timeFirst) {
    const text = cells[column.item];
    if (text === undefined) continue;
    const time = column.item === 'reportedAt' ? cells.reportedTime : undefined;
    const value = inColumn(column.item, () => readValue(column, text, time));
    if (value !== undefined && column.kind !== 'time') values.set(column.item, value);
  }
  return values;
}

/** What a row says. Throws a `Rejection` at the first cell that cannot be read. */
export function readReport(
  row: Row<string>,
  columns: readonly Column[],
  notes: ImportNotes<string>,
): ReportRecord {
  const values = valuesOf(row, columns);
  if (!values.has('emisCode') && !values.has('name'))
    throw new Rejection({ problem: messages.HOSPITAL_MISSING() });

  if (values.get(SUPPORT) === NOT_REPORTED) {
    values.delete(SUPPORT);
    // Exports fill a silent hospital's row with zeros, which must not read as "no damage".
    const filled = [...values].filter(([item]) => isReportItem(item));
    for (const [item, value] of filled) if (!value) values.delete(item);
    if (filled.some(([, value]) => value && typeof value !== 'string')) {
      notes.warn(row.number, { column: SUPPORT, problem: messages.SILENT_WITH_DAMAGE() });
    } else {
      for (const [item] of filled) values.delete(item);
      values.delete('reportedAt');
    }
  }
  const { prefecture, ...fields } = nested(values);
  return { row: row.number, prefectureCode: prefecture, ...fields };
}
