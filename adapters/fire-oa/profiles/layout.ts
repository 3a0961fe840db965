import type { Layout } from '../../tables/index.ts';
import { HEADERS, TIMES } from '../items.ts';
import { firstTime, maps, mapsDate, sharedItems, type Profile, type TableName } from './profile.ts';

// The largest department has about a million transports a year.
export const MAX_ROWS = 1_000_000;

/** Ties a patient's row to a main row of its own, where the shared items would not. */
export const LINK = 'hub.link';

const IDENTIFYING = ['stationCode', 'dispatchNumber', 'casualtyNumber', 'patientNumber'];

/** The items that a layout cannot hold, but without which its export would not read back. */
function hubItems(profile: Profile): string[] {
  const inexact = TIMES.filter(
    (time) =>
      maps(profile, `${time}.hour`) &&
      !(mapsDate(profile, time) && maps(profile, `${time}.second`)),
  );
  return [
    ...new Set([...IDENTIFYING, ...Object.keys(profile.constants ?? {})]),
    ...(firstTime(profile) === 'calledAt' ? [] : ['calledAt']),
  ]
    .filter((item) => !maps(profile, item))
    .concat(inexact);
}

/** A table's columns. The hub's own come last, as `hub.` and their item. */
export function columnsOf(profile: Profile, table: TableName): Record<string, readonly string[]> {
  const own = (table === 'linked' && profile.linked?.columns) || profile.columns;
  const holdsPatients = table === 'linked' || !profile.linked;
  const added = holdsPatients ? hubItems(profile) : [];
  return Object.fromEntries([
    ...Object.entries(own).map(([item, headers]) => [item, [headers].flat()]),
    ...added.map((item) => [`hub.${item}`, [`ハブ${HEADERS[item as keyof typeof HEADERS]}`]]),
    ...(profile.linked ? [[LINK, ['ハブ連結キー']]] : []),
  ]) as Record<string, string[]>;
}

function requiredItems(profile: Profile, table: TableName): string[] {
  const first = firstTime(profile);
  const hasStation = maps(profile, 'stationCode') || profile.constants?.stationCode !== undefined;
  const shared = sharedItems(profile);
  const needed = [
    ...['.date', '.year', '.month', '.day', '', '.hour', '.minute'].map((part) => first + part),
    hasStation ? 'stationCode' : 'crewName',
    'dispatchNumber',
    ...shared,
  ];
  if (table === 'main') return Object.keys(profile.columns).filter((item) => needed.includes(item));
  // The main table has the shared items too, so one more tells the two apart.
  const items = Object.keys(profile.linked?.columns ?? {});
  const own = items.filter((item) => !shared.includes(item));
  const telling = own.includes('casualtyNumber') ? 'casualtyNumber' : own[0];
  return items.filter((item) => item === telling || needed.includes(item));
}

export function layoutOf(profile: Profile, table: TableName): Layout<string> {
  const required = requiredItems(profile, table);
  return { columns: columnsOf(profile, table), required, maxRows: MAX_ROWS, labelsAreNotes: true };
}
