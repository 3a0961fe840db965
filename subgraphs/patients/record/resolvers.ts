import { reference } from '../../../platform/graph/batch.ts';
import { positionOf } from '../../../platform/japan.ts';
import type { Resolvers } from '../schema.generated.ts';
import { mightIdentify } from '../visibility.ts';
import { ageIsEstimated, ageOf } from './age.ts';
import { listedWordsOf } from './complaint-words.ts';
import { loadIdentity } from './identity.ts';
import { loaderFor, loadPatient, loadPatients } from './load.ts';
import { addressFor } from './masking.ts';

export const resolvers: Resolvers = {
  Query: {
    patient: (_, { id }, context) => loadPatient(context, id),
    patientsByIds: (_, { ids }, context, info) => loadPatients(context, ids, loaderFor(info)),
  },
  Patient: {
    __resolveReference: ({ id }, context) => loadPatient(context, id),
    identity: (patient, _, context) =>
      mightIdentify(context.actor, patient) ? loadIdentity(context, patient.id) : null,
    anonymousComplaint: ({ complaint }) => complaint && listedWordsOf(complaint),
    age: ageOf,
    ageIsEstimated,
    familyHospital: ({ familyHospitalId }) => reference(familyHospitalId),
    address: (patient, _, context) => addressFor(context, patient),
    position: positionOf,
    crew: ({ crewId }) => reference(crewId),
    fireDepartment: ({ departmentId }) => reference(departmentId),
    areas: ({ areaCodes }) => areaCodes.map((code) => ({ code })),
    askedHospitals: ({ askedHospitalIds }) => askedHospitalIds.map((id) => ({ id })),
  },
  PatientPayload: { patient: ({ patientId }, _, context) => loadPatient(context, patientId) },
};
