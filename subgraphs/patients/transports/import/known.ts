import { findErasedKeys } from '../erasure.ts';
import { PLAIN_FIELDS } from '../fields.ts';
import { findFitting, findWaiting, type Run } from '../fit.ts';
import { findHubSides, type HubSide } from '../hub-side.ts';
import { findRecords, type OaRecord, type Reader } from '../records.ts';
import { runOf, type Line } from './lines.ts';
import type { Names } from './names.ts';

/** A row, with what is stored about it. */
export interface Entry {
  line: Line;
  stored: OaRecord | undefined;
  /** The patient to whom `stored` is joined. */
  joined: HubSide | undefined;
  /** The patient whose number the row gives. */
  numbered: HubSide | undefined;
  /** The row, completed from `stored`. */
  run: Run;
  fitting: HubSide[];
}

/** All that a batch needs from the database. */
export interface Known {
  entries: Entry[];
  /** The record that is joined to each patient. */
  holders: Map<string, OaRecord>;
  /** The patients whom a waiting record outside this batch fits. */
  contested: Set<string>;
  /** The keys of records that were erased and then deleted. */
  erasedKeys: Set<string>;
}

function indexed<Item>(items: Item[], keyOf: (item: Item) => string | null): Map<string, Item> {
  return new Map(items.map((item) => [keyOf(item) as string, item]));
}

function completed({ given }: Line, stored: OaRecord | undefined, { crews }: Names): Run {
  const { calledAt, crewName } = given;
  const named = crewName && crews.get(crewName)?.id;
  const run: Run = { calledAt, crewId: crewName === undefined ? stored?.crewId : named };
  for (const field of PLAIN_FIELDS)
    (run[field] as unknown) = given[field] === undefined ? stored?.[field] : given[field];
  return run;
}

export async function loadKnown(reader: Reader, lines: Line[], names: Names): Promise<Known> {
  const keys = lines.flatMap(({ key }) => key ?? []);
  const numbers = lines.flatMap(({ number }) => number ?? []);
  const records = await findRecords(reader, 'key', keys);
  const byKey = indexed(records, ({ key }) => key);
  const patients = await findHubSides(reader, 'number', numbers);
  const byNumber = indexed(patients, ({ number }) => number);
  const byId = indexed(patients, ({ id }) => id);
  const joined = records.filter(({ patientId }) => patientId);
  const holders = indexed(joined, ({ patientId }) => patientId);
  const unread = [...holders.keys()].filter((id) => !byId.has(id));
  for (const side of await findHubSides(reader, 'patient_id', unread)) byId.set(side.id, side);

  async function loadHolders(sides: HubSide[]): Promise<void> {
    const ids = sides.map(({ id }) => id).filter((id) => !holders.has(id));
    for (const record of await findRecords(reader, 'patient_id', ids))
      holders.set(record.patientId as string, record);
  }
  await loadHolders(patients);

  const entries = lines.map((line): Entry => {
    const numbered = byNumber.get(line.number ?? '');
    const holder = holders.get(numbered?.id ?? '');
    // With the same patient and the same run, a call that was corrected into another month is no new one.
    const isOwn = holder && (!line.key || runOf(holder) === line.run);
    const stored = byKey.get(line.key ?? '') ?? (isOwn ? holder : undefined);
    const run = completed(line, stored, names);
    return { line, stored, joined: byId.get(stored?.patientId ?? ''), numbered, run, fitting: [] };
  });

  const open = entries.filter(({ stored, numbered }) => !stored?.link && !numbered);
  const runs = open.map(({ run }) => run);
  const fitting = await findFitting(reader, runs);
  for (const entry of open) entry.fitting = fitting.get(entry.run) ?? [];
  const candidates = [...new Set([...fitting.values()].flat())];
  await loadHolders(candidates);
  const inBatch = new Set(entries.map(({ stored }) => stored?.id));
  const waiting = await findWaiting(reader, candidates);
  const rivals = waiting.filter(({ record }) => !inBatch.has(record.id));
  const contested = new Set(rivals.map(({ patient }) => patient.id));
  return { entries, holders, contested, erasedKeys: await findErasedKeys(reader.db, keys) };
}
