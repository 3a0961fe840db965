// A Doctor-Heli mission's effect on its patient. Only what changed since the last word is applied,
// so a crew's or a hospital's own later change stands.
import { In } from 'typeorm';
import { z } from 'zod';
import { choice, id, instant, parseInput } from '../../../platform/input.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { differences } from '../history/revisions.ts';
import { Revisions } from '../history/tables.ts';
import type { PatientPayload } from '../models.ts';
import { savePatient } from '../record/change.ts';
import { Patients, type Patient } from '../record/tables.ts';
import type * as Schema from '../schema.generated.ts';
import { onEnding, towards, type Turn } from './course.ts';
import { settleGrants, type Save } from './grants.ts';
import { Flights, type Flight } from './tables.ts';
import { flownTimes, NO_TIMES } from './times.ts';

const time = instant.nullable().default(null);
const rules = z.object({
  patientId: id,
  missionId: id,
  missionVersion: z.number(),
  organisationIds: z.array(id),
  hospitalId: id.nullable().default(null),
  chosenInVersion: z.number().nullish(),
  chosenAt: time,
  mode: choice<Schema.TransportMode>().nullable().default(null),
  ending: choice<Schema.FlightEnding>().nullable().default(null),
  departedAt: time,
  arrivedAt: time,
  handedOverAt: time,
});
type Word = z.output<typeof rules>;

/** A patient who was turned to another hospital is not on the mission's way there. */
export function transportModeOf(
  { destinationId }: Patient,
  flights: Pick<Flight, 'mode' | 'hospitalId'>[],
): Schema.TransportMode {
  return (
    flights.find(({ mode, hospitalId }) => mode && hospitalId === destinationId)?.mode ??
    'AMBULANCE'
  );
}

/** Whether they have no destination because a hospital withdrew, and not by the crew's choice. */
async function lostHospital({ db }: Transaction, { id, status }: Patient): Promise<boolean> {
  if (status !== 'COORDINATING') return false;
  const latest = await db.findOne(Revisions, {
    where: { patientId: id, kind: In(['CONFIRMATION_WITHDRAWN', 'REDIRECTED', 'REOPENED']) },
    order: { version: 'DESC' },
  });
  return latest?.kind === 'CONFIRMATION_WITHDRAWN';
}

async function turnOf(
  tx: Transaction,
  patient: Patient,
  last: Flight,
  word: Word,
): Promise<Turn | null> {
  const { ending, hospitalId } = word;
  if (ending) return ending === last.ending ? null : onEnding(patient, last, ending);
  if (!hospitalId) return null;
  // A hospital that withdrew is asked again when the doctor chooses it again.
  const isNewChoice =
    hospitalId !== last.hospitalId ||
    (word.mode && !last.mode) ||
    (word.chosenInVersion ?? 0) > last.missionVersion;
  const isDelivered = word.handedOverAt && !last.handedOver && (await lostHospital(tx, patient));
  return isNewChoice || isDelivered ? towards(patient, hospitalId, word.chosenAt ?? tx.now) : null;
}

const UNFLOWN = {
  ...{ missionVersion: 0, organisationIds: [], hospitalId: null, mode: null, ending: null },
  ...{ gaveDestination: false, handedOver: false, ...NO_TIMES },
};

export function recordFlight(
  context: WriteContext,
  input: Schema.PatientFlightRecordInput,
): Promise<PatientPayload> {
  const word = parseInput(rules, input);
  const { patientId, missionId, missionVersion, organisationIds, hospitalId, mode, ending } = word;

  return context.write(async (tx) => {
    // The mission checked that the patient may be shared with it. They may be a drill's.
    const locked = await tx.db.findOne(Patients, {
      where: { id: patientId },
      lock: { mode: 'for_no_key_update' },
    });
    const before = await tx.db.findBy(Flights, { patientId });
    const others = before.filter((each) => each.missionId !== missionId);
    const known = before.find((each) => each.missionId === missionId);
    const last: Flight = known ?? { ...UNFLOWN, patientId, missionId };
    if (!locked || locked.erasedAt || last.missionVersion >= missionVersion) return {};

    let patient = locked;
    const save: Save = async (kind, change) => {
      await savePatient(tx, patient, kind, change);
      patient = await tx.db.findOneByOrFail(Patients, { id: patientId });
    };
    await settleGrants(tx, save, patientId, {
      had: last.organisationIds,
      have: organisationIds,
      others: others.flatMap((each) => each.organisationIds),
    });

    const turn = await turnOf(tx, patient, last, word);
    const parts = differences(
      { transportMode: transportModeOf(patient, before) },
      { transportMode: transportModeOf({ ...patient, ...turn?.columns }, [word, ...others]) },
    );
    await save(turn?.kind ?? 'UPDATED', { columns: turn?.columns, parts });

    const isThere = hospitalId !== null && hospitalId === patient.destinationId;
    // A handover that the crew recorded and then took back is not the mission's to fill in again.
    const flown = last.handedOver && !last.handedOverAt ? { ...word, handedOverAt: null } : word;
    const times = isThere ? flownTimes(patient, last, flown) : {};
    await save('TIMES_RECORDED', { columns: times });

    const flight: Flight = {
      ...last,
      ...{ missionVersion, organisationIds, hospitalId, mode, ending },
      gaveDestination:
        isThere && (turn !== null || (last.gaveDestination && last.hospitalId === hospitalId)),
      handedOver: word.handedOverAt !== null,
      ...(ending ? NO_TIMES : times),
    };
    await tx.db.upsert(Flights, flight, ['patientId', 'missionId']);
    return { patientId };
  });
}
