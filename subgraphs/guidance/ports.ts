// What this subgraph asks the others, as the caller.
import { audience } from '../../platform/events/audience.ts';
import { ask, tell } from '../../platform/graph/port.ts';
import { refusal, type FieldPath } from '../../platform/problems.ts';
import type { Context } from '../../platform/services.ts';
import type { Log } from './logs/tables.ts';
import { messages, missing } from './messages.ts';
import type * as Schema from './schema.generated.ts';

export interface Incident {
  id: string;
  version: number;
  drill: boolean;
  openedAt: Date;
  calledAt: Date | null;
  dispatchedAt: Date | null;
  closedAt: Date | null;
  erasedAt: Date | null;
  /** Whether a crew is on it now. */
  hasCrew: boolean;
  /** Its department, and the crews that are on it now. */
  audience: string[];
}

type Reference = { id: string };

type IncidentAnswer = Pick<Incident, 'id' | 'version' | 'drill'> &
  Record<'calledAt' | 'dispatchedAt' | 'closedAt' | 'erasedAt', string | null> & {
    openedAt: string;
    fireDepartment: Reference;
    activeCrews: Reference[];
  };

const INCIDENT = `query ($id: ID!) { incident(id: $id) {
  id version drill openedAt calledAt dispatchedAt closedAt erasedAt fireDepartment { id } activeCrews { id }
} }`;

const dateOf = (text: string | null | undefined): Date | null => (text ? new Date(text) : null);

/** A reference to an incident is not a permission, so its owner is asked. */
export async function visibleIncident(context: Context, id: string): Promise<Incident | null> {
  const { incident } = await ask<{ incident: IncidentAnswer | null }>(context, INCIDENT, { id });
  if (!incident) return null;
  const crews = incident.activeCrews.map((crew) => audience.crew(crew.id));
  return {
    ...incident,
    openedAt: new Date(incident.openedAt),
    calledAt: dateOf(incident.calledAt),
    dispatchedAt: dateOf(incident.dispatchedAt),
    closedAt: dateOf(incident.closedAt),
    erasedAt: dateOf(incident.erasedAt),
    hasCrew: crews.length > 0,
    audience: [audience.organisation(incident.fireDepartment.id), ...crews],
  };
}

/** When a crew reached the log's patient, or else the scene. Null if the log is about nobody. */
export async function crewReachedAt(context: Context, log: Log): Promise<Date | null> {
  type Patient = Reference & {
    cancelReason: string | null;
    timeline: Record<'contactedAt' | 'sceneArrivedAt', string | null>;
  };
  const { incident } = await ask<{ incident: { patients: { nodes: Patient[] } } | null }>(
    context,
    `query ($id: ID!) { incident(id: $id) {
      patients(first: 100) { nodes { id cancelReason timeline { contactedAt sceneArrivedAt } } }
    } }`,
    { id: log.incidentId },
  );
  const [patient, ...others] = (incident?.patients.nodes ?? []).filter(({ id, cancelReason }) =>
    log.patientId ? id === log.patientId : cancelReason !== 'REGISTERED_IN_ERROR',
  );
  if (!patient || others.length > 0) return null;
  return dateOf(patient.timeline.contactedAt ?? patient.timeline.sceneArrivedAt);
}

export async function requirePatientIn(
  context: Context,
  incidentId: string,
  id: string | null | undefined,
  ...within: FieldPath
): Promise<void> {
  if (!id) return;
  const { patient } = await ask<{ patient: { incident: Reference | null } | null }>(
    context,
    'query ($id: ID!) { patient(id: $id) { incident { id } } }',
    { id },
  );
  if (patient?.incident?.id !== incidentId) throw refusal(missing.patient, ...within, 'patientId');
}

export interface PatientFacts {
  age: number | null;
  sex: Schema.Sex | null;
  outcome: { severity: Schema.Severity | null; disposition: Schema.Disposition | null } | null;
}

/** What a review may know of a log's patient. */
export async function patientFacts(context: Context, { id }: Log): Promise<PatientFacts | null> {
  const { guidanceLog } = await ask<{ guidanceLog: { patient: PatientFacts | null } | null }>(
    context,
    'query ($id: ID!) { guidanceLog(id: $id) { patient { age sex outcome { severity disposition } } } }',
    { id },
  );
  return guidanceLog?.patient ?? null;
}

/** Without the incident's patients' recorded identity, these other names, or anyone named by a title. */
export async function masked(
  context: Context,
  incidentId: string,
  text: string,
  names: string[],
): Promise<string> {
  const { incident } = await ask<{ incident: { maskedText: string | null } | null }>(
    context,
    'query ($id: ID!, $text: String!, $names: [String!]) { incident(id: $id) { maskedText(text: $text, names: $names) } }',
    { id: incidentId, text, names },
  );
  if (incident?.maskedText == null) throw refusal(messages.SUMMARY_UNCHECKED(), 'summary');
  return incident.maskedText;
}

export async function openDrillIncident(context: Context): Promise<string> {
  const { incident } = await tell<{ incident: Reference }>(
    context,
    'mutation ($input: IncidentOpenInput!) { incidentOpen(input: $input) { incident { id } userErrors { code field message } } }',
    { drill: true },
  );
  return incident.id;
}

/** All that a hospital learns of a log: codes and times, and no text. */
export function summaryOf(log: Log): object {
  const { patientId, topics, firstAid, bystanderCpr, startedAt } = log.voidedAt
    ? { ...log, topics: [], firstAid: [], bystanderCpr: false }
    : log;
  return {
    patientId,
    topics,
    firstAid: firstAid.filter((aid) => bystanderCpr || aid !== 'COMPRESSIONS'),
    bystanderCpr,
    confirmedByCrew: log.confirmedAt !== null,
    startedAt: startedAt.toISOString(),
    firstCompressionAt: bystanderCpr ? log.firstCompressionAt?.toISOString() : null,
  };
}

export async function sendSummary(context: Context, log: Log): Promise<void> {
  await tell(
    context,
    'mutation ($input: GuidanceSummarySetInput!) { guidanceSummarySet(input: $input) { userErrors { code field message } } }',
    { logId: log.id, version: log.version, incidentId: log.incidentId, ...summaryOf(log) },
  );
}
