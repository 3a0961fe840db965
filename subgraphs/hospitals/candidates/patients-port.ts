import { loadOne } from '../../../platform/graph/batch.ts';
import { isId } from '../../../platform/input.ts';
import type { Position } from '../../../platform/japan.ts';
import { askByPage } from '../capacity/directory-port.ts';
import { CALLS, type Calls } from '../picture/last-words.ts';
import type { PatientFacts } from './ranking.ts';

type Reference = { id: string };

export interface Patient extends Omit<PatientFacts, 'located'>, Calls {
  id: string;
  position: Position | null;
  familyDoctor: string | null;
  familyHospital: Reference | null;
  askedHospitals: Reference[];
  areas: { code: string; memberHospitals: Reference[] }[];
}

const PATIENTS = `query ($ids: [ID!]!) { patientsByIds(ids: $ids) {
  id needs age cardiacArrest complaint severity triage position { latitude longitude } ${CALLS}
  familyDoctor familyHospital { id } askedHospitals { id } areas { code memberHospitals { id } }
} }`;

/** A reference to a patient is not a permission: this is null unless their owner shows them to the caller. */
export const loadPatient = loadOne<Patient>(
  ({ id }) => id,
  isId,
  async (context, ids) => {
    const pages = await askByPage<{ patientsByIds: Patient[] }>(context, PATIENTS, ids);
    return pages.flatMap(({ patientsByIds }) => patientsByIds);
  },
);
