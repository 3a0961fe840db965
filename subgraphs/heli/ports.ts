// What this subgraph asks the others, as the caller unless it says otherwise.
import { serviceActor } from '../../platform/access/actor.ts';
import { lookup } from '../../platform/graph/lookups.ts';
import { ask } from '../../platform/graph/port.ts';
import type { Position } from '../../platform/japan.ts';
import { refusal } from '../../platform/problems.ts';
import { actingAs, type Context } from '../../platform/services.ts';
import { missing } from './messages.ts';
import type { MissionScene, Sex, Triage } from './schema.generated.ts';

export const requireDepartments = lookup(
  'organisations(ids: $keys, kind: FIRE_DEPARTMENT, first: 100)',
  'ID',
  '消防本部',
  'fire department',
);

export async function municipalityAt(
  context: Context,
  position?: Position | null,
): Promise<string | null> {
  if (!position) return null;
  const query = 'query ($at: PositionInput!) { found: municipalityAt(position: $at) { code } }';
  const at = { latitude: position.latitude, longitude: position.longitude };
  return (
    (await ask<{ found: { code: string } | null }>(context, query, { at })).found?.code ?? null
  );
}

export async function municipalitiesNamedIn(
  context: Context,
  text: string,
): Promise<{ code: string; name: string }[]> {
  const query =
    'query ($text: String!) { found: municipalitiesNamedIn(text: $text) { code name } }';
  return (await ask<{ found: { code: string; name: string }[] }>(context, query, { text })).found;
}

interface Call {
  id: string;
  massCasualty: boolean;
  calledAt: string | null;
  closedAt: string | null;
  callText: string | null;
  patientAge: number | null;
  patientSex: Sex | null;
  address: string | null;
  position: Position | null;
}

const CALL = `id massCasualty calledAt closedAt callText patientAge patientSex address
  position { latitude longitude }`;

export interface IncidentFacts extends Call {
  drill: boolean;
  fireDepartment: { id: string; prefectureCode: string };
  crews: { id: string }[];
}

const INCIDENT = `query ($id: ID!) { incident(id: $id) {
  ${CALL} drill fireDepartment { id prefectureCode } crews { id }
} }`;

export async function readIncident(context: Context, id: string): Promise<IncidentFacts | null> {
  return (await ask<{ incident: IncidentFacts | null }>(context, INCIDENT, { id })).incident;
}

export function asService(context: Context): Context {
  return { ...actingAs(context, serviceActor), requestId: context.requestId };
}

export interface FlightPatient {
  id: string;
  number: string;
  incidentId: string;
  crewId: string;
  age: number | null;
  ageIsEstimated: boolean;
  sex: Sex | null;
  triage: Triage | null;
  status: 'COORDINATING' | 'DESTINATION_RECORDED' | 'CONFIRMED' | 'CANCELLED';
  cancelReason: string | null;
  destinationId: string | null;
  contactedAt: string | null;
  closedAt: string | null;
}

export interface FlightIncident extends Call {
  crewIds: string[];
  patients: FlightPatient[];
}

const FLIGHT_PATIENT = `id number incidentId crewId age ageIsEstimated sex triage status cancelReason
  destinationId contactedAt closedAt`;
const SUBJECTS = `query ($incidentIds: [ID!]!, $patientIds: [ID!]!) {
  incidents: flightIncidents(ids: $incidentIds) { ${CALL} crewIds patients { ${FLIGHT_PATIENT} } }
  patients: flightPatients(ids: $patientIds) { ${FLIGHT_PATIENT} }
}`;

/** Asked as the service actor, so the caller's right to any of it has to be checked here. */
export async function readFlightSubjects(
  context: Context,
  incidentId: string | null,
  patientIds: readonly string[],
): Promise<{ incident?: FlightIncident; patients: FlightPatient[] }> {
  type Data = { incidents: FlightIncident[]; patients: FlightPatient[] };
  const variables = { incidentIds: incidentId ? [incidentId] : [], patientIds };
  const { incidents, patients } = await ask<Data>(asService(context), SUBJECTS, variables);
  return { incident: incidents[0], patients };
}

export type Scene = MissionScene & { id: string };

const SCENES = `query ($ids: [ID!]!) { scenes: flightIncidents(ids: $ids) {
  id address: maskedAddress callText: maskedCallText patientAge patientSex massCasualty
} }`;

/** Asked as the service actor too. */
export async function readScenes(context: Context, ids: string[]): Promise<Scene[]> {
  return (await ask<{ scenes: Scene[] }>(asService(context), SCENES, { ids })).scenes;
}

export interface PatientFacts {
  incident: Pick<IncidentFacts, 'id' | 'drill'>;
}

const PATIENT = `query ($id: ID!) { patient(id: $id) {
  incident { id drill }
} }`;

/** Only a patient's own crew and department see their incident, and only they may share them. */
export async function requireOwnPatient(context: Context, id: string): Promise<PatientFacts> {
  const { patient } = await ask<{ patient: Partial<PatientFacts> | null }>(context, PATIENT, {
    id,
  });
  if (!patient?.incident) throw refusal(missing.patient, 'patientId');
  return patient as PatientFacts;
}

export interface HospitalFacts {
  id: string;
  name: string;
  nationalListId: string | null;
  prefectureCode: string | null;
  position: Position | null;
  isMember: boolean;
}

const HOSPITAL = `query ($ids: [ID!]) { hospitals(ids: $ids) { nodes {
  id name nationalListId prefectureCode position { latitude longitude } isMember
} } }`;

export async function requireHospital(
  context: Context,
  id: string,
  field: string,
): Promise<HospitalFacts> {
  const { hospitals } = await ask<{ hospitals: { nodes: HospitalFacts[] } }>(context, HOSPITAL, {
    ids: [id],
  });
  if (!hospitals.nodes[0]) throw refusal(missing.hospital, field);
  return hospitals.nodes[0];
}
