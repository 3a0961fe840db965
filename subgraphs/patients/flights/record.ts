// A Doctor-Heli mission's effect on its patient. Only what changed since the last word is applied,
// so a crew's or a hospital's own later change stands.
import { z } from 'zod';
import { plus } from '../../../platform/clock.ts';
import { id, instant, parseInput } from '../../../platform/input.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { headedFor } from '../destination/transitions.ts';
import { Grants } from '../grants/tables.ts';
import { differences, partChange } from '../history/revisions.ts';
import type { PatientPayload } from '../models.ts';
import { savePatient, type Change } from '../record/change.ts';
import { Patients, type Patient } from '../record/tables.ts';
import type * as Schema from '../schema.generated.ts';
import { SIGHT_LASTS } from '../visibility.ts';
import { Flights, type Flight } from './tables.ts';

const rules = z.object({
  patientId: id,
  missionId: id,
  organisationIds: z.array(id),
  hospitalId: id.nullish(),
  arrivedAt: instant.nullish(),
  handedOverAt: instant.nullish(),
});

type Save = (kind: Schema.PatientEventKind, change: Change) => Promise<void>;

/** A patient who was turned to another hospital is not on the mission's way there. */
export function transportModeOf(
  { destinationId }: Patient,
  flights: Flight[],
): Schema.TransportMode {
  return (
    flights.find(({ mode, hospitalId }) => mode && hospitalId === destinationId)?.mode ??
    'AMBULANCE'
  );
}

/** An identity grant shows a name to the flight doctor and nurse, and to no other role. */
async function settleGrants(
  { db, now }: Transaction,
  save: Save,
  patientId: string,
  { had, have, others }: Record<'had' | 'have' | 'others', string[]>,
): Promise<void> {
  // An earlier mission's grant may have lapsed, so each mission makes its own.
  for (const organisationId of have.filter((each) => !had.includes(each))) {
    const grant = {
      patientId,
      organisationId,
      level: 'IDENTITY' as const,
      expiresAt: plus(now, SIGHT_LASTS),
    };
    await db.upsert(Grants, grant, ['patientId', 'organisationId']);
    await save('ACCESS_CHANGED', {
      parts: [partChange('grants.organisationId', null, organisationId)],
    });
  }
  for (const organisationId of had.filter((each) => ![...have, ...others].includes(each))) {
    await db.delete(Grants, { patientId, organisationId });
    await save('ACCESS_CHANGED', {
      parts: [partChange('grants.organisationId', organisationId, null)],
      alsoTell: organisationId,
    });
  }
}

/** The crew's own times stand, and the mission's fill the gaps where they keep the order. */
function handover(patient: Patient, arrived: Date, handedOver: Date): Partial<Patient> {
  const earlier = [patient.sceneArrivedAt, patient.contactedAt, patient.departedAt].map(Number);
  const arrivedAt = patient.arrivedAt ?? new Date(Math.max(+arrived, ...earlier));
  return { arrivedAt, handedOverAt: new Date(Math.max(+handedOver, +arrivedAt)) };
}

export function recordFlight(
  context: WriteContext,
  input: Schema.PatientFlightRecordInput,
): Promise<PatientPayload> {
  const { arrivedAt, handedOverAt, hospitalId = null, ...given } = parseInput(rules, input);
  const { patientId, missionId } = given;
  const flight = {
    ...given,
    hospitalId,
    missionVersion: input.missionVersion,
    mode: input.mode ?? null,
    handedOver: Boolean(handedOverAt),
  };

  return context.write(async (tx) => {
    // The mission checked that the patient's own keeper shared them. They may be a drill's.
    const locked = await tx.db.findOne(Patients, {
      where: { id: patientId },
      lock: { mode: 'for_no_key_update' },
    });
    const before = await tx.db.findBy(Flights, { patientId });
    const last = before.find((each) => each.missionId === missionId);
    if (!locked || locked.erasedAt || (last?.missionVersion ?? 0) >= flight.missionVersion)
      return {};
    await tx.db.upsert(Flights, flight, ['patientId', 'missionId']);
    const others = before.filter((each) => each !== last);
    const after = [flight, ...others];

    let patient = locked;
    const save: Save = async (kind, change) => {
      await savePatient(tx, patient, kind, change);
      patient = await tx.db.findOneByOrFail(Patients, { id: patientId });
    };
    await settleGrants(tx, save, patientId, {
      had: last?.organisationIds ?? [],
      have: flight.organisationIds,
      others: others.flatMap((each) => each.organisationIds),
    });

    // A hospital that withdrew is asked again when the doctor chooses it again.
    const isNewChoice =
      hospitalId !== last?.hospitalId ||
      (flight.mode && !last.mode) ||
      (input.chosenInVersion ?? 0) > last.missionVersion;
    const turns =
      hospitalId && isNewChoice && !patient.closedAt && hospitalId !== patient.destinationId;
    const columns = turns
      ? headedFor({ destinationId: hospitalId, unlistedDestination: null }, tx.now)
      : {};
    const parts = differences(
      { transportMode: transportModeOf(patient, before) },
      { transportMode: transportModeOf({ ...patient, ...columns }, after) },
    );
    const turning = patient.status === 'COORDINATING' ? 'DESTINATION_RECORDED' : 'REDIRECTED';
    await save(turns ? turning : 'UPDATED', { columns, parts });

    const isThere = hospitalId === patient.destinationId && !patient.handedOverAt;
    if (arrivedAt && handedOverAt && !last?.handedOver && isThere)
      await save('TIMES_RECORDED', { columns: handover(patient, arrivedAt, handedOverAt) });
    return { patientId };
  });
}
