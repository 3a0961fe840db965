import type { Ports } from '../ports.ts';
import type { Resolvers } from '../schema.generated.ts';
import { loadEndpoint, removeEndpoint, setEndpoint } from './endpoints.ts';

export const resolvers = (ports: Ports): Resolvers => ({
  Query: { fhirEndpoint: (_, __, context) => loadEndpoint(context) },
  Mutation: {
    fhirEndpointSet: (_, { input }, context) => setEndpoint(context, ports, input),
    fhirEndpointRemove: (_, { input }, context) => removeEndpoint(context, input),
  },
  FhirEndpointPayload: {
    fhirEndpoint: ({ hospitalId }, _, context) => (hospitalId ? loadEndpoint(context) : null),
  },
});
