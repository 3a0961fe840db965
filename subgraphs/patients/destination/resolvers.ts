import { reference } from '../../../platform/graph/batch.ts';
import { loadIncidentSummary } from '../incidents/summary.ts';
import type { Resolvers } from '../schema.generated.ts';
import { confirmPatient, withdrawConfirmation } from './confirm.ts';
import {
  askHospitals,
  cancelPatient,
  recordDestination,
  redirectPatient,
  reopenPatient,
} from './steer.ts';
import { recordTimes } from './timeline.ts';

export const resolvers: Resolvers = {
  Mutation: {
    patientConfirm: (_, { input }, context) => confirmPatient(context, input),
    patientConfirmationWithdraw: (_, { input }, context) => withdrawConfirmation(context, input),
    patientHospitalsAsk: (_, { input }, context) => askHospitals(context, input),
    patientDestinationRecord: (_, { input }, context) => recordDestination(context, input),
    patientRedirect: (_, { input }, context) => redirectPatient(context, input),
    patientCancel: (_, { input }, context) => cancelPatient(context, input),
    patientReopen: (_, { input }, context) => reopenPatient(context, input),
    patientTimesRecord: (_, { input }, context) => recordTimes(context, input),
  },
  Patient: {
    destination: ({ destinationId }) => reference(destinationId),
    timeline: (patient) => patient,
  },
  Timeline: {
    calledAt: async (patient, _, context) => (await loadIncidentSummary(context, patient)).calledAt,
  },
};
