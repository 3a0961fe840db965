// What this subgraph asks the others, as the caller.
import { lookup } from '../../platform/graph/lookups.ts';
import { ask } from '../../platform/graph/port.ts';
import type { Position } from '../../platform/japan.ts';
import { refusal } from '../../platform/problems.ts';
import type { Context } from '../../platform/services.ts';
import { missing } from './messages.ts';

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

export interface IncidentFacts {
  id: string;
  drill: boolean;
  calledAt: string | null;
  closedAt: string | null;
  callText: string | null;
  patientAge: number | null;
  position: Position | null;
  municipalityCode: string | null;
  fireDepartment: { id: string; prefectureCode: string };
  crews: { id: string }[];
}

const INCIDENT = `query ($id: ID!) { incident(id: $id) {
  id drill calledAt closedAt callText patientAge position { latitude longitude }
  fireDepartment { id prefectureCode } crews { id }
} }`;

export async function readIncident(context: Context, id: string): Promise<IncidentFacts | null> {
  const { incident } = await ask<{ incident: IncidentFacts | null }>(context, INCIDENT, { id });
  return (
    incident && { ...incident, municipalityCode: await municipalityAt(context, incident.position) }
  );
}

export interface PatientFacts {
  id: string;
  crew: { id: string };
  fireDepartment: { id: string };
  incident: Pick<IncidentFacts, 'id' | 'drill' | 'calledAt'>;
}

const PATIENT = `query ($id: ID!) { patient(id: $id) {
  id crew { id } fireDepartment { id } incident { id drill calledAt }
} }`;

/** Only a patient's own crew and department see their incident, and only they may share them. */
export async function requireOwnPatient(context: Context, id: string): Promise<PatientFacts> {
  const { patient } = await ask<{ patient: Partial<PatientFacts> | null }>(context, PATIENT, {
    id,
  });
  if (!patient?.incident) throw refusal(missing.patient, 'patientId');
  return patient as PatientFacts;
}

export async function crewIdOf(context: Context, id: string): Promise<string | null> {
  const query = 'query ($id: ID!) { patient(id: $id) { crew { id } } }';
  const { patient } = await ask<{ patient: Partial<PatientFacts> | null }>(context, query, { id });
  return patient?.crew?.id ?? null;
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
