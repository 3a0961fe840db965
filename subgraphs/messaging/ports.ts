import type { Actor } from '../../platform/access/actor.ts';
import type { Couriers } from '../../platform/couriers.ts';
import type { Services } from '../../platform/services.ts';

/** What this subgraph is lent by the parts that it may not import. */
export interface Ports {
  couriers: Couriers;
  /** A client with its rights of this moment; null if it has been shut out. */
  actorOfClient(services: Services, clientId: string): Promise<Actor | null>;
}
