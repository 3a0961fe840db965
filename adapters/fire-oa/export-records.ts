import { Failure } from '../../platform/problems.ts';
import type { Context } from '../../platform/services.ts';
import type { Cell, Sheet } from '../tables/index.ts';
import { messages } from './messages.ts';
import { columnsOf } from './profiles/layout.ts';
import type { Profile, TableName } from './profiles/profile.ts';
import { STANDARD } from './profiles/shipped.ts';
import { profileNamed } from './profiles/store.ts';
import { rowWriter } from './write/cells.ts';
import { linkedRows } from './write/linked-rows.ts';
import { transportsOf, type Period } from './write/transports.ts';

export interface ExportOptions extends Period {
  /** By default, the standard layout. */
  profile?: string;
  /** Which of a profile's two tables. */
  table?: TableName;
}

const SHEET_NAMES = { main: '事案台帳', linked: '救護者台帳' };

function sheetOf(context: Context, profile: Profile, table: TableName, period: Period): Sheet {
  const columns = columnsOf(profile, table);
  const headers = Object.values(columns).map(([header = '']) => header);
  const transports = transportsOf(context, period);
  if (profile.linked)
    return { name: SHEET_NAMES[table], headers, rows: linkedRows(transports, profile, table) };

  async function* rows(): AsyncGenerator<Cell[], void> {
    const write = rowWriter(profile, Object.keys(columns));
    for await (const transport of transports) yield write(transport);
  }
  return { name: '救急搬送', headers, rows: rows() };
}

/** Every table of the layout, or only the one asked for. Rows are fetched as they are read. */
export async function fireOaSheets(
  context: Context,
  { profile: name, table, ...period }: ExportOptions,
): Promise<[Sheet, ...Sheet[]]> {
  const profile = name === undefined ? STANDARD : await profileNamed(context, name);
  if (table === 'linked' && !profile.linked)
    throw new Failure(400, { ...messages.TABLE_INVALID(), field: ['table'] });
  const sheet = (each: TableName): Sheet => sheetOf(context, profile, each, period);
  return profile.linked && !table ? [sheet('main'), sheet('linked')] : [sheet(table ?? 'main')];
}

/** One table of the layout; by default the main one. */
export async function fireOaSheet(context: Context, options: ExportOptions = {}): Promise<Sheet> {
  return (await fireOaSheets(context, options))[0];
}
