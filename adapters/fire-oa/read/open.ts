import { Failure, type Language } from '../../../platform/problems.ts';
import { readTable, type Table } from '../../tables/index.ts';
import { messages } from '../messages.ts';
import { layoutOf } from '../profiles/layout.ts';
import { firstTime, sharedItems, type TableName } from '../profiles/profile.ts';
import type { Match } from '../profiles/recognise.ts';
import { BUILT_IN } from '../profiles/store.ts';
import { withGroupValues } from './groups.ts';
import { joinedRows, unlinkedRows, type PatientRow } from './join.ts';
import { Notes } from './notes.ts';

function openTable(match: Match, table: TableName): Promise<Table<string>> {
  const layout = layoutOf(match.profile, table);
  const source = match[table];
  if (source) return readTable(source.file, { ...layout, sheet: source.sheet });
  const headers = layout.required.map((item) => layout.columns[item]?.[0] ?? item);
  throw new Failure(422, messages.TABLE_MISSING(match.profile.name, headers));
}

/** A department's profile leaves columns out on purpose, but may misspell one that it wants. */
function remarkOnHeader(
  { profile }: Match,
  table: TableName,
  read: Table<string>,
  notes: Notes,
): void {
  const place = { row: read.headerRow, table };
  if (BUILT_IN.includes(profile)) {
    if (read.unknownHeaders.length > 0)
      notes.warn(place, { problem: messages.UNKNOWN_COLUMNS(read.unknownHeaders) });
    return;
  }
  const absent = Object.entries(layoutOf(profile, table).columns)
    .filter(([item]) => !item.startsWith('hub.') && !(item in read.headers))
    .map(([, [header = '']]) => header);
  if (absent.length > 0) notes.warn(place, { problem: messages.COLUMNS_ABSENT(absent) });
}

/** The patients' rows of a recognised file, and the notes that reading them adds to. */
export async function openRows(
  match: Match,
  language: Language,
): Promise<{ rows: AsyncIterable<PatientRow>; notes: Notes }> {
  const { profile } = match;
  const main = await openTable(match, 'main');
  const linked = profile.linked && (await openTable(match, 'linked'));
  const notes = new Notes(language, main.headers, linked?.headers);
  remarkOnHeader(match, 'main', main, notes);
  if (firstTime(profile) !== 'calledAt' && !notes.has('hub.calledAt'))
    notes.warn({ row: main.headerRow, table: 'main' }, { problem: messages.CALL_TIME_ABSENT() });
  const rows = withGroupValues(main.rows, 'main', notes);
  if (!linked) return { rows: unlinkedRows(rows, notes), notes };
  remarkOnHeader(match, 'linked', linked, notes);
  const incidents = { rows, items: Object.keys(main.headers) };
  const patients = withGroupValues(linked.rows, 'linked', notes);
  return { rows: joinedRows(incidents, patients, sharedItems(profile), notes), notes };
}
