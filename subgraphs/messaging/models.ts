// What resolvers hand on for each GraphQL type of the same name.
export type { Delivery, FhirEndpoint } from './tables.ts';
export type DeliveryPayload = { deliveryId?: string };
export type FhirEndpointPayload = { hospitalId?: string };
