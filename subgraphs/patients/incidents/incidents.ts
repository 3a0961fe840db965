import { randomUUID } from 'node:crypto';
import { IsNull } from 'typeorm';
import { z } from 'zod';
import { organisationOf } from '../../../platform/access/actor.ts';
import { insertRow, type NewRow } from '../../../platform/database/rows.ts';
import { loadOne } from '../../../platform/graph/batch.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import {
  between,
  choice,
  flag,
  id,
  instant,
  isId,
  parseInput,
  requireVersion,
  setOf,
  text,
} from '../../../platform/input.ts';
import { coordinatesOf, position } from '../../../platform/japan.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { messages, missing } from '../messages.ts';
import type { IncidentPayload } from '../models.ts';
import { requireOwnCrews } from '../ports.ts';
import { MAX_AGE } from '../record/age.ts';
import { Patients } from '../record/tables.ts';
import { requirePossibleTime } from '../record/times.ts';
import type * as Schema from '../schema.generated.ts';
import { visibleIncidents } from '../visibility.ts';
import { dispatching, saveIncident, settleCrew } from './assignment.ts';
import { announceIncident, incidentFeed } from './feed.ts';
import { Incidents, type Incident } from './tables.ts';

export const details = z.object({
  calledAt: instant.nullish(),
  callText: text(4000),
  patientAge: between(0, MAX_AGE).nullish(),
  patientSex: choice<Schema.Sex>().nullish(),
  address: text(200),
  position: position.optional(),
  massCasualty: flag,
  crewIds: setOf(id, 100)
    .nullable()
    .transform((ids) => ids ?? [])
    .optional(),
});
const target = z.object({ incidentId: id });
const correction = details.extend(target.shape).extend({ expectedVersion: z.number().nullish() });

export const loadIncident = loadOne<Incident>(
  (incident) => incident.id,
  isId,
  (context, ids) =>
    visibleIncidents(context).andWhere('incident.id = ANY(:ids)', { ids }).getMany(),
);

export async function listIncidents(
  context: Context,
  args: Schema.QueryIncidentsArgs,
): Promise<Connection<Incident> & { eventCursor: string }> {
  const query = visibleIncidents(context).andWhere('incident.drill = :drill', {
    drill: Boolean(args.drill),
  });
  if (args.open != null) query.andWhere(`incident.closed_at IS ${args.open ? '' : 'NOT '}NULL`);
  const eventCursor = await incidentFeed.currentCursor(context);
  return { ...(await page(query, args, 'newest first')), eventCursor };
}

export async function lockIncident(
  tx: Transaction,
  incidentId: string,
  among: typeof visibleIncidents = visibleIncidents,
): Promise<Incident> {
  const incident = await among(tx)
    .andWhere('incident.id = :incidentId', { incidentId })
    .setLock('for_no_key_update')
    .getOne();
  if (!incident) throw refusal(missing.incident, 'incidentId');
  if (incident.erasedAt) throw refusal(messages.ERASED(), 'incidentId');
  return incident;
}

export async function addIncident(
  tx: Transaction,
  fields: Partial<Incident> & Pick<Incident, 'crewIds'>,
): Promise<NewRow<Incident>> {
  const { db, actor, now } = tx;
  const unknown = {
    postedNumber: null,
    postedCallTime: null,
    calledAt: null,
    callText: null,
    patientAge: null,
    patientSex: null,
    address: null,
    latitude: null,
    longitude: null,
    municipalityCode: null,
    municipalityName: null,
  };
  const sent = fields.openingCrewId ? [] : fields.crewIds;
  const incident = {
    ...unknown,
    drill: false,
    massCasualty: false,
    postedCrewIds: [],
    openingCrewId: actor.crewId,
    ...fields,
    id: randomUUID(),
    departmentId: organisationOf(actor),
    prefectureCode: actor.prefectureCode,
    activeCrewIds: fields.crewIds,
    version: 1,
    openedAt: now,
    ...dispatching(tx, { crewIds: [], dispatchedAt: null }, sent),
    closedAt: null,
    erasedAt: null,
  };
  await insertRow(db, Incidents, incident);
  announceIncident(tx, 'OPENED', incident);
  return incident;
}

export async function openIncident(
  context: WriteContext,
  input: Schema.IncidentOpenInput,
): Promise<IncidentPayload> {
  const {
    position: scene,
    crewIds: named = [],
    ...call
  } = parseInput(details.extend({ drill: flag }), input);
  await requireOwnCrews(context, named);
  const { crewId } = context.actor;
  const crewIds = crewId ? [...new Set([crewId, ...named])] : named;
  return context.write(async (tx) => {
    requirePossibleTime(call.calledAt, { began: tx.now, now: tx.now }, 'calledAt');
    return {
      incidentId: (await addIncident(tx, { ...call, ...coordinatesOf(scene), crewIds })).id,
    };
  });
}

/** Refuses if a crew that is not staying still has an open patient in the incident. */
async function requireFinished(
  { db }: Transaction,
  incidentId: string,
  staying: string[],
  field: string,
): Promise<void> {
  const open = await db.find(Patients, {
    where: { incidentId, closedAt: IsNull() },
    order: { serial: 'ASC' },
  });
  const numbers = open
    .filter(({ crewId }) => !staying.includes(crewId))
    .map(({ number }) => number);
  if (numbers.length > 0) throw refusal(messages.PATIENTS_STILL_OPEN(numbers), field);
}

function assigning(incident: Incident, crewIds: string[]): Partial<Incident> {
  const finished = incident.crewIds.filter((crewId) => !incident.activeCrewIds.includes(crewId));
  const activeCrewIds = crewIds.filter((crewId) => !finished.includes(crewId));
  return { crewIds, activeCrewIds, ...(activeCrewIds.length > 0 && { closedAt: null }) };
}

export async function updateIncident(
  context: WriteContext,
  input: Schema.IncidentUpdateInput,
): Promise<IncidentPayload> {
  const {
    incidentId,
    expectedVersion,
    position: scene,
    crewIds,
    ...call
  } = parseInput(correction, input);
  await requireOwnCrews(context, crewIds);
  return context.write(async (tx) => {
    const incident = await lockIncident(tx, incidentId);
    requireVersion(incident, expectedVersion);
    requirePossibleTime(call.calledAt, { began: incident.openedAt, now: tx.now }, 'calledAt');
    if (crewIds) await requireFinished(tx, incidentId, crewIds, 'crewIds');
    await saveIncident(tx, incident, {
      ...call,
      ...coordinatesOf(scene),
      ...(crewIds && assigning(incident, crewIds)),
    });
    return { incidentId };
  });
}

export function closeIncident(
  context: WriteContext,
  input: Schema.IncidentCloseInput,
): Promise<IncidentPayload> {
  const { incidentId } = parseInput(target, input);
  return context.write(async (tx) => {
    const incident = await lockIncident(tx, incidentId);
    await requireFinished(tx, incidentId, [], 'incidentId');
    await saveIncident(tx, incident, { activeCrewIds: [], closedAt: incident.closedAt ?? tx.now });
    return { incidentId };
  });
}

export function leaveIncident(
  context: WriteContext,
  input: Schema.IncidentLeaveInput,
): Promise<IncidentPayload> {
  const { incidentId } = parseInput(target, input);
  const crewId = context.actor.crewId as string;
  return context.write(async (tx) => {
    const { crewIds } = await lockIncident(tx, incidentId);
    const others = crewIds.filter((each) => each !== crewId);
    await requireFinished(tx, incidentId, others, 'incidentId');
    await settleCrew(tx, { incidentId, crewId });
    return { incidentId };
  });
}
