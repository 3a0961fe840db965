import { IsNull } from 'typeorm';
import { z } from 'zod';
import { lockName } from '../../../platform/database/database.ts';
import { choice, id, parseInput, requireVersion, text } from '../../../platform/input.ts';
import { messages as platform } from '../../../platform/messages.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { requireInstructor } from '../instructors/instructors.ts';
import { messages } from '../messages.ts';
import type { GuidanceLogPayload } from '../models.ts';
import { requirePatientIn, type Incident } from '../ports.ts';
import type * as Schema from '../schema.generated.ts';
import { findings, form, isCallTimeOf, requireCoherent } from './form.ts';
import { keepRevision } from './history.ts';
import {
  addLog,
  changedFrom,
  incidentOfLog,
  lockLog,
  newLog,
  requireIncident,
  saveLog,
  signedBy,
} from './save.ts';
import { Logs, type Log } from './tables.ts';

const entry = z.object({ incidentId: id, anotherCaller: z.boolean().nullish(), form });
const correction = z.object({ logId: id, expectedVersion: z.number().nullish(), form });
const confirmation = findings.extend({
  logId: id,
  performance: choice<Schema.GuidancePerformance>(),
  crewNote: text(1000),
});

/** The department's office may write for an instructor; a dispatcher must be one. */
export async function requireWriter(context: Context, incident: Incident): Promise<void> {
  if (context.actor.role === 'DISPATCHER')
    await requireInstructor(context, context.actor.id, incident);
}

async function amend(
  tx: Transaction,
  log: Log,
  typed: Partial<Log>,
  kind: Schema.GuidanceEventKind,
  incident: Incident,
  ...field: string[]
): Promise<void> {
  requireCoherent({ ...log, ...typed }, typed, tx.now, field);
  const wasDone = typed.performance !== undefined && typed.performance !== 'NOT_DONE';
  const changes = changedFrom(log, {
    ...(wasDone && { obstacle: null, obstacleNote: null }),
    ...typed,
  });
  if (Object.keys(changes).length === 0) return;
  await keepRevision(tx, log, changes);
  const followsCall = changes.calledAt ? isCallTimeOf(incident, changes.calledAt) : log.followsCall;
  await saveLog(tx, log, { ...changes, followsCall }, { kind, audience: incident.audience });
}

export async function enterLog(
  context: WriteContext,
  input: Schema.GuidanceLogEnterInput,
): Promise<GuidanceLogPayload> {
  const { incidentId, anotherCaller, form: typed } = parseInput(entry, input);
  if (!typed.startedAt) throw refusal(platform.REQUIRED(), 'form', 'startedAt');
  if (!typed.topics?.length) throw refusal(platform.REQUIRED(), 'form', 'topics');
  const incident = await requireIncident(context, incidentId);
  await requireWriter(context, incident);
  const instructor = await requireInstructor(
    context,
    typed.instructorId ?? context.actor.id,
    incident,
    'form',
    'instructorId',
  );
  await requirePatientIn(context, incidentId, typed.patientId, 'form');
  // The incident may have reached the hub long after the call, so its arrival is no stand-in here.
  if (!typed.calledAt && !incident.calledAt) throw refusal(platform.REQUIRED(), 'form', 'calledAt');
  return context.write(async (tx) => {
    const log = newLog(tx, incident, instructor, { ...typed, state: 'ENTERED' });
    requireCoherent(log, typed, tx.now, ['form']);
    await lockName(tx.db, `guidance start ${incidentId}`);
    const earlier = anotherCaller
      ? []
      : await tx.db.findBy(Logs, { incidentId, voidedAt: IsNull() });
    const said = { ...typed, instructorId: instructor.id };
    const same = earlier.find(
      (each) => each.state === 'ENTERED' && Object.keys(changedFrom(each, said)).length === 0,
    );
    if (same) return { logId: same.id };
    if (anotherCaller === false && earlier.length > 0)
      throw refusal(messages.GUIDANCE_ALREADY_RECORDED(), 'anotherCaller');
    return addLog(tx, log);
  });
}

export async function correctLog(
  context: WriteContext,
  input: Schema.GuidanceLogCorrectInput,
): Promise<GuidanceLogPayload> {
  const { logId, expectedVersion, form: given } = parseInput(correction, input);
  const { instructorId, ...typed } = given;
  const incident = await incidentOfLog(context, logId);
  await requireWriter(context, incident);
  await requirePatientIn(context, incident.id, typed.patientId, 'form');
  const instructor = instructorId
    ? await requireInstructor(context, instructorId, incident, 'form', 'instructorId')
    : null;
  return context.write(async (tx) => {
    const log = await lockLog(tx, logId);
    requireVersion(log, expectedVersion);
    const signature = instructor && instructor.id !== log.instructorId && signedBy(instructor);
    await amend(tx, log, { ...typed, ...signature }, 'CORRECTED', incident, 'form');
    return { logId };
  });
}

export async function confirmLog(
  context: WriteContext,
  input: Schema.GuidanceLogConfirmInput,
): Promise<GuidanceLogPayload> {
  const { logId, ...found } = parseInput(confirmation, input);
  const incident = await incidentOfLog(context, logId);
  await requirePatientIn(context, incident.id, found.patientId);
  return context.write(async (tx) => {
    const log = await lockLog(tx, logId);
    const confirmedAt = log.confirmedAt ?? tx.now;
    await amend(tx, log, { ...found, confirmedAt }, 'CONFIRMED', incident);
    return { logId };
  });
}
