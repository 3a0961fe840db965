import type { Subgraph } from '../../platform/graph/subgraph.ts';
import { readTypeDefinitions } from '../../platform/graph/type-definitions.ts';
import { deliveryTask } from './deliveries/attempt.ts';
import { unmadeDeliveries } from './deliveries/readings.ts';
import { resolvers as deliveries } from './deliveries/resolvers.ts';
import { eraseOtherNotices, eraseWithPatient } from './erasure.ts';
import { sealedLogins } from './fhir-endpoints/endpoints.ts';
import { fhirSender, pushChanges } from './fhir-endpoints/pushes.ts';
import { resolvers as fhirEndpoints } from './fhir-endpoints/resolvers.ts';
import { createMessaging } from './migrations/create-messaging.ts';
import { resolvers as notices } from './notices/resolvers.ts';
import { resolvers as policies } from './policies/resolvers.ts';
import type { Ports } from './ports.ts';
import { resolvers as sms } from './sms/resolvers.ts';
import { smsSender } from './sms/sms.ts';
import { tables } from './tables.ts';
import { resolvers as webhooks } from './webhooks/resolvers.ts';
import { webhookSender, sealedKeys } from './webhooks/webhooks.ts';

export function messaging(ports: Ports): Subgraph {
  return {
    name: 'messaging',
    definitions: readTypeDefinitions(import.meta.dirname),
    resolvers: [deliveries, fhirEndpoints(ports), notices, policies, sms, webhooks],
    tables,
    migrations: [createMessaging],
    sealed: [sealedLogins, sealedKeys],
    reactions: [pushChanges, eraseWithPatient],
    chores: [eraseOtherNotices],
    readings: [unmadeDeliveries],
    tasks: [
      deliveryTask({
        FHIR: fhirSender(ports),
        SMS: smsSender(ports),
        WEBHOOK: webhookSender(ports),
      }),
    ],
  };
}
