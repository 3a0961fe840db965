import { z } from 'zod';
import { requireAccess } from '../../../platform/access/actor.ts';
import { id, parseInput, requireVersion } from '../../../platform/input.ts';
import { coordinatesOf } from '../../../platform/japan.ts';
import { messages } from '../../../platform/messages.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { differences } from '../history/revisions.ts';
import type { PatientPayload } from '../models.ts';
import { changePatient, type Change } from '../record/change.ts';
import { storedIdentity, storeIdentity, UNIDENTIFIED, type Identity } from '../record/identity.ts';
import type { Patient } from '../record/tables.ts';
import type { PatientUpdateInput } from '../schema.generated.ts';
import { addVitals } from '../vitals/vitals.ts';
import { details, exactAgeOf, requireNamedToExist } from './details.ts';

const rules = details.extend({ patientId: id, expectedVersion: z.number().nullish() });

async function correctIdentity(
  tx: Transaction,
  patient: Patient,
  given?: Partial<Identity> | null,
): Promise<Change> {
  if (given === undefined) return {};
  // Whether a correction changes anything would confirm a guess at the name.
  requireAccess(tx.actor, { roles: [tx.actor.role], scope: 'identity:read' });
  const before = await storedIdentity(tx, patient.id);
  const after = given ? { ...before, ...given } : UNIDENTIFIED;
  await storeIdentity(tx, patient.id, after);
  return {
    columns: exactAgeOf(after, patient.registeredAt, tx.now),
    parts: differences(before, after, 'identity.'),
  };
}

export async function correctPatient(
  context: WriteContext,
  input: PatientUpdateInput,
): Promise<PatientPayload> {
  const given = parseInput(rules, input);
  const {
    patientId,
    expectedVersion,
    areaCodes,
    askedHospitalIds,
    identity,
    position,
    vitals,
    ...clinical
  } = given;
  await requireNamedToExist(context, given);

  return changePatient(context, patientId, 'UPDATED', async (tx, patient) => {
    requireVersion(patient, expectedVersion);
    const addressees = {
      areaCodes: areaCodes === undefined ? patient.areaCodes : (areaCodes ?? []),
      askedHospitalIds:
        askedHospitalIds === undefined ? patient.askedHospitalIds : (askedHospitalIds ?? []),
    };
    if (Object.values(addressees).flat().length === 0)
      throw refusal(messages.REQUIRED(), 'areaCodes');
    const { columns, parts = [] } = await correctIdentity(tx, patient, identity);
    return {
      columns: { ...clinical, ...coordinatesOf(position), ...addressees, ...columns },
      parts: [...parts, ...(await addVitals(tx, patient, vitals))],
    };
  });
}
