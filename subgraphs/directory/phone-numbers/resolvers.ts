import { reference } from '../../../platform/graph/batch.ts';
import { loadCrew, loadOrganisation, loadPhoneNumber } from '../loaders.ts';
import type { Resolvers } from '../schema.generated.ts';
import {
  createPhoneNumber,
  deletePhoneNumber,
  listPhoneNumbers,
  updatePhoneNumber,
} from './phone-numbers.ts';

export const resolvers: Resolvers = {
  Query: { phoneNumbers: (_, args, context) => listPhoneNumbers(context, args) },
  Mutation: {
    phoneNumberCreate: (_, { input }, context) => createPhoneNumber(context, input),
    phoneNumberUpdate: (_, { input }, context) => updatePhoneNumber(context, input),
    phoneNumberDelete: (_, { input }, context) => deletePhoneNumber(context, input),
  },
  PhoneNumber: {
    ownerId: ({ crewId, hospitalId, organisationId }) =>
      (crewId ?? hospitalId ?? organisationId) as string,
    crew: ({ crewId }, _, context) => loadCrew(context, crewId),
    organisation: ({ organisationId }, _, context) => loadOrganisation(context, organisationId),
    hospital: ({ hospitalId }) => reference(hospitalId),
  },
  PhoneNumberPayload: {
    phoneNumber: ({ phoneNumberId }, _, context) => loadPhoneNumber(context, phoneNumberId),
  },
};
