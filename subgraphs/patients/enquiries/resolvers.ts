import { reference } from '../../../platform/graph/batch.ts';
import { loadPatient } from '../record/load.ts';
import type { Resolvers } from '../schema.generated.ts';
import {
  deleteEnquiry,
  loadEnquiries,
  loadEnquiry,
  logEnquiry,
  updateEnquiry,
} from './enquiries.ts';

export const resolvers: Resolvers = {
  Mutation: {
    enquiryLog: (_, { input }, context) => logEnquiry(context, input),
    enquiryUpdate: (_, { input }, context) => updateEnquiry(context, input),
    enquiryDelete: (_, { input }, context) => deleteEnquiry(context, input),
  },
  Patient: { enquiries: ({ id }, _, context) => loadEnquiries(context, id) },
  Enquiry: { hospital: ({ hospitalId }) => reference(hospitalId) },
  EnquiryPayload: {
    enquiry: (ids, _, context) => loadEnquiry(context, ids),
    patient: ({ patientId }, _, context) => loadPatient(context, patientId),
  },
};
