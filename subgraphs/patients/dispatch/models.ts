import type { Incident } from '../tables.ts';

export type Dispatch = Incident;
export type IncidentDispatchPayload = { incidentId?: string; created?: boolean };
