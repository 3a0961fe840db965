import { Deliveries, Pauses } from './deliveries/tables.ts';
import { FhirEndpoints } from './fhir-endpoints/tables.ts';
import { Notices } from './notices/tables.ts';
import { Policies } from './policies/tables.ts';
import { Outbox } from './sms/tables.ts';
import { Webhooks } from './webhooks/tables.ts';

export const tables = [Deliveries, Pauses, FhirEndpoints, Notices, Policies, Outbox, Webhooks];
