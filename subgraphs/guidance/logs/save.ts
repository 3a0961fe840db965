import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { organisationOf } from '../../../platform/access/actor.ts';
import { insertRow, lockRow, updateRows, type NewRow } from '../../../platform/database/rows.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { announce } from '../events/feed.ts';
import type { Instructor } from '../instructors/tables.ts';
import { messages, missing } from '../messages.ts';
import { summaryOf, visibleIncident, type Incident } from '../ports.ts';
import { union } from '../protocols/walk.ts';
import type { GuidanceEventKind } from '../schema.generated.ts';
import { hadBystanderCpr, isCallTimeOf } from './form.ts';
import { Logs, NO_TEXT, type Log } from './tables.ts';

const BLANK = {
  ...NO_TEXT,
  patientId: null,
  erasedAt: null,
  protocolKey: null,
  protocolVersion: null,
  firstStep: null,
  dispatchedAt: null,
  recognisedAt: null,
  firstCompressionAt: null,
  endedAt: null,
  endedAutomatically: false,
  voidedAt: null,
  helper: null,
  age: null,
  sex: null,
  understanding: null,
  performance: null,
  obstacle: null,
  cprFound: null,
  confirmedAt: null,
};

export async function requireIncident(context: Context, incidentId: string): Promise<Incident> {
  const incident = await visibleIncident(context, incidentId);
  if (!incident) throw refusal(missing.incident, 'incidentId');
  if (incident.erasedAt) throw refusal(messages.GUIDANCE_ERASED(), 'incidentId');
  return incident;
}

/** The incident of a log that the caller may see. Ask before the write, and lock the log inside it. */
export async function incidentOfLog(context: Context, logId: string): Promise<Incident> {
  const log = await context.db.findOneBy(Logs, { id: logId });
  const incident = log && (await visibleIncident(context, log.incidentId));
  if (!incident) throw refusal(missing.log, 'logId');
  return incident;
}

export async function lockLog({ db }: Transaction, logId: string): Promise<Log> {
  const log = await lockRow(db, Logs, { id: logId }, missing.log, 'logId');
  if (log.erasedAt) throw refusal(messages.GUIDANCE_ERASED(), 'logId');
  if (log.voidedAt) throw refusal(messages.GUIDANCE_VOIDED(), 'logId');
  return log;
}

export function signedBy({
  id,
  name,
  qualification,
}: Instructor): Pick<Log, 'instructorId' | 'instructorName' | 'qualification'> {
  return { instructorId: id, instructorName: name, qualification };
}

export function newLog(
  { actor, now }: Transaction,
  incident: Incident,
  instructor: Instructor,
  fields: Partial<Log> & Pick<Log, 'state'>,
): NewRow<Log> {
  const log = {
    ...BLANK,
    ...signedBy(instructor),
    id: randomUUID(),
    version: 1,
    incidentId: incident.id,
    departmentId: organisationOf(actor),
    prefectureCode: actor.prefectureCode,
    drill: incident.drill,
    told: incident.audience,
    incidentVersion: incident.version,
    incidentClosedAt: incident.closedAt,
    followsCall: !fields.calledAt || isCallTimeOf(incident, fields.calledAt),
    keptSince: incident.openedAt,
    calledAt: incident.calledAt ?? incident.openedAt,
    startedAt: now,
    topics: [],
    firstAid: [],
    ...fields,
  };
  return { ...log, bystanderCpr: hadBystanderCpr(log) };
}

export async function addLog(tx: Transaction, log: NewRow<Log>): Promise<{ logId: string }> {
  await insertRow(tx.db, Logs, log);
  announce(tx, log.state === 'ENTERED' ? 'ENTERED' : 'STARTED', log, log.told, {
    summaryChanged: true,
  });
  return { logId: log.id };
}

/** Those of `changes` that differ from `before`. */
export function changedFrom<Fields extends object>(
  before: Fields,
  changes: Partial<Fields>,
): Partial<Fields> {
  const differing = Object.entries(changes).filter(
    ([name, value]) => !isDeepStrictEqual(value, before[name as keyof Fields]),
  );
  return Object.fromEntries(differing) as Partial<Fields>;
}

/** The one way a locked log changes: a new version, and its event. Gives the log as it then is. */
export async function saveLog(
  tx: Transaction,
  before: Log,
  changes: Partial<Log>,
  event: { kind: GuidanceEventKind; audience: string[]; entryNumber?: number },
): Promise<Log> {
  const written = {
    ...changes,
    version: before.version + 1,
    told: event.audience,
    bystanderCpr: hadBystanderCpr({ ...before, ...changes }),
  };
  await updateRows(tx.db, Logs, { id: before.id }, written);
  const summaryChanged = !isDeepStrictEqual(
    summaryOf(before),
    summaryOf({ ...before, ...written }),
  );
  // The crews were read before the lock, so one that was sent and briefed since is only in `told`.
  announce(tx, event.kind, before, union(event.audience, before.told), {
    summaryChanged,
    entryNumber: event.entryNumber,
  });
  return { ...before, ...written };
}
