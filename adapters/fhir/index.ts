import type { Couriers } from '../../platform/couriers.ts';
import type { Part } from '../../platform/part.ts';
import { fhirCourier } from './push/push.ts';
import type { ReadAttachment } from './server/interactions.ts';
import { fhirRoutes } from './server/routes.ts';

/** Files are not in the graph, so their owner lends its own read, with the caller's rights. */
export function fhirAdapter(readAttachment: ReadAttachment): Part & { courier: Couriers['fhir'] } {
  return { routes: [fhirRoutes(readAttachment)], courier: fhirCourier(readAttachment) };
}
