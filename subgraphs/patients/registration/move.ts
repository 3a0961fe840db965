import { z } from 'zod';
import type { NewRow } from '../../../platform/database/rows.ts';
import { id, parseInput } from '../../../platform/input.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { describedPatient } from '../dispatch/prefill.ts';
import { lockAnyIncident, settleCrew } from '../incidents/assignment.ts';
import { addIncident, lockIncident } from '../incidents/incidents.ts';
import { sceneOf } from '../incidents/scene.ts';
import type { Incident } from '../incidents/tables.ts';
import { messages } from '../messages.ts';
import type { PatientPayload } from '../models.ts';
import { lockPatient, savePatient } from '../record/change.ts';
import { Patients, type Patient } from '../record/tables.ts';
import type { PatientMoveInput } from '../schema.generated.ts';

const rules = z.object({ patientId: id, incidentId: id.nullish() });

/** What the patient took over from the wrong call gives way to the right one's. The crew's own entries stay. */
async function inheritedAnew(
  { db }: Transaction,
  patient: Patient,
  from: Incident,
  to: NewRow<Incident>,
): Promise<Partial<Patient>> {
  const { address, latitude, longitude } = await sceneOf(db, to, patient.crewId);
  const { estimatedAge = null, sex = null } = await describedPatient(db, to);
  const isOwn = <Value>(value: Value | null, called: Value | null): boolean =>
    value !== null && value !== called;
  // The same sex is too likely a coincidence to be dropped without the same age.
  const wasDescribed = patient.estimatedAge !== null && patient.estimatedAge === from.patientAge;
  const hasOwnPosition =
    isOwn(patient.latitude, from.latitude) || isOwn(patient.longitude, from.longitude);
  return {
    ...(!isOwn(patient.address, from.address) && { address }),
    ...(!hasOwnPosition && { latitude, longitude }),
    ...(wasDescribed && { estimatedAge }),
    ...(wasDescribed && !isOwn(patient.sex, from.patientSex) && { sex }),
  };
}

/** Locks in the order of the ids, so that two opposite moves do not wait for each other. */
async function lockBoth(
  tx: Transaction,
  { incidentId: fromId, crewId, drill }: Patient,
  toId?: string | null,
): Promise<{ from: Incident; to: NewRow<Incident> }> {
  if (toId && toId < fromId) await lockIncident(tx, toId);
  const from = await lockAnyIncident(tx, fromId);
  const own = { crewIds: [crewId], openingCrewId: crewId, drill };
  return { from, to: await (toId ? lockIncident(tx, toId) : addIncident(tx, own)) };
}

export function movePatient(
  context: WriteContext,
  input: PatientMoveInput,
): Promise<PatientPayload> {
  const { patientId, incidentId } = parseInput(rules, input);
  return context.write(async (tx) => {
    const patient = await lockPatient(tx, patientId);
    if (incidentId === patient.incidentId) return { patientId };
    const { from, to } = await lockBoth(tx, patient, incidentId);
    if (to.drill !== patient.drill) throw refusal(messages.DRILL_MISMATCH(), 'incidentId');
    const columns = { incidentId: to.id, ...(await inheritedAnew(tx, patient, from, to)) };
    await savePatient(tx, patient, 'MOVED', { columns });

    const { crewId } = patient;
    await settleCrew(tx, { incidentId: to.id, crewId });
    // A call that the crew was sent to, and where it has found nobody yet, is still waiting for it.
    const isStillSent =
      from.openingCrewId !== crewId &&
      !(await tx.db.existsBy(Patients, { incidentId: from.id, crewId }));
    if (!isStillSent) await settleCrew(tx, patient);
    return { patientId };
  });
}
