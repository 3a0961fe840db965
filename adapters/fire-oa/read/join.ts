import { CellError, comparable, readDate, type Row } from '../../tables/index.ts';
import type { Cells } from '../items.ts';
import { messages } from '../messages.ts';
import { LINK } from '../profiles/layout.ts';
import { codeForm } from './codes.ts';
import type { Notes, Place } from './notes.ts';
import { PackedMap } from './packed-map.ts';
import { remembering } from './values.ts';

/** One patient's cells, from one table or from two. */
export interface PatientRow {
  place: Place;
  cells: Cells;
}

type Rows = AsyncIterable<Row<string>>;
type Incident = [row: number, values: (string | null)[], isMalformed: boolean];

// Excel turns 2025/2 into the first day of the month, and may do so in only one of the tables.
const dayForm = remembering((text) => {
  const form = codeForm(text);
  for (const whole of [text, `${form}01`, `${comparable(text).replace(/月$/, '')}/1`]) {
    try {
      return readDate(whole);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
    }
  }
  return form;
});

function linkOf(cells: Cells, shared: readonly string[]): string {
  const parts = [...shared, LINK].map((item) => {
    const text = cells[item] ?? '';
    if (item.endsWith('.yearMonth')) return dayForm(text).replace(/(?<=^\d{4}-\d\d)-\d\d$/, '');
    return item.endsWith('.date') ? dayForm(text) : codeForm(text);
  });
  return parts.join(' ');
}

export async function* unlinkedRows(rows: Rows, notes: Notes): AsyncGenerator<PatientRow, void> {
  for await (const { number: row, cells, problem } of rows) {
    if (problem) notes.reject({ row }, { problem });
    else yield { place: { row }, cells };
  }
}

/** Each row of the linked table with its incident's cells. Only mapped columns are kept. */
export async function* joinedRows(
  main: { rows: Rows; items: readonly string[] },
  linked: Rows,
  shared: readonly string[],
  notes: Notes,
): AsyncGenerator<PatientRow, void> {
  const items = main.items.filter((item) => !shared.includes(item));
  const incidents = new PackedMap<Incident>();
  const rowsWithoutPatient: boolean[] = [];
  for await (const { number: row, cells, problem } of main.rows) {
    const link = linkOf(cells, shared);
    const earlier = incidents.get(link);
    if (earlier === undefined) {
      incidents.add(link, [row, items.map((item) => cells[item] ?? null), problem !== undefined]);
      rowsWithoutPatient[row] = !problem;
      if (problem) notes.reject({ row, table: 'main' }, { problem });
    } else {
      const repeated = messages.INCIDENT_REPEATED(link.trim(), earlier[0]);
      notes.reject({ row, table: 'main' }, { column: shared.at(-1), problem: repeated });
    }
  }

  for await (const { place, cells } of unlinkedRows(linked, notes)) {
    const link = linkOf(cells, shared);
    const found = incidents.get(link);
    if (found === undefined) {
      const problem = messages.INCIDENT_MISSING(link.trim());
      notes.reject(place, { column: shared.at(-1), problem });
      continue;
    }
    const [mainRow, values, isMalformed] = found;
    rowsWithoutPatient[mainRow] = false;
    if (isMalformed) {
      notes.reject(place, { problem: messages.INCIDENT_REJECTED(mainRow) });
      continue;
    }
    const joined: Cells = {};
    items.forEach((item, index) => (joined[item] = values[index] ?? undefined));
    yield { place: { row: place.row, mainRow }, cells: Object.assign(joined, cells) };
  }

  const row = rowsWithoutPatient.indexOf(true);
  if (row < 0) return;
  const problem = messages.INCIDENTS_WITHOUT_PATIENT(rowsWithoutPatient.filter(Boolean).length);
  notes.warn({ row, table: 'main' }, { problem });
}
