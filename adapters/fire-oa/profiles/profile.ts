/** For each item, its header or the spellings of it, in the order in which they are exported. */
export type Columns = Record<string, string | readonly string[]>;

/** A mapping profile, which the graph has validated unless it ships with the hub. */
export interface Profile {
  name: string;
  description?: string;
  /** The era of years that are written without one. */
  era?: '令和' | '平成';
  columns: Columns;
  /** A table with a row for each patient, joined on the items that both tables have. */
  linked?: { columns: Columns };
  /** By item, the meaning of each local code. An empty list marks codes that are not known yet. */
  codes?: Record<string, Record<string, string | null>>;
  constants?: Record<string, string>;
}

export const ERA_OFFSETS = { 令和: 2018, 平成: 1988 };

export type TableName = 'main' | 'linked';

export function maps(profile: Profile, item: string): boolean {
  return item in profile.columns || item in (profile.linked?.columns ?? {});
}

function mapsClock(profile: Profile, time: string): boolean {
  return maps(profile, time) || maps(profile, `${time}.hour`);
}

export function mapsDate(profile: Profile, time: string): boolean {
  return maps(profile, `${time}.date`) || maps(profile, `${time}.year`);
}

/** The time that dates a row. A layout without the call has the dispatch to stand in for it. */
export function firstTime(profile: Profile): 'calledAt' | 'dispatchedAt' {
  return mapsClock(profile, 'calledAt') ? 'calledAt' : 'dispatchedAt';
}

export function sharedItems({ columns, linked }: Profile): string[] {
  return Object.keys(linked?.columns ?? {}).filter((item) => item in columns);
}
