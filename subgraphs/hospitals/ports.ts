// What this subgraph asks the others, as the caller.
import { audience } from '../../platform/events/audience.ts';
import { batched, loadOne } from '../../platform/graph/batch.ts';
import { askByPage, membersAmong } from '../../platform/graph/lookups.ts';
import { ask } from '../../platform/graph/port.ts';
import { isId } from '../../platform/input.ts';
import type { Position } from '../../platform/japan.ts';
import type { Context } from '../../platform/services.ts';
import type { PatientFacts } from './candidates/ranking.ts';
import { CALLS, type Calls } from './picture/last-words.ts';
import type { Severity, Triage } from './schema.generated.ts';

type Reference = { id: string };

interface Asked {
  number: string;
  status: string;
  crew: Reference;
  fireDepartment: Reference;
  destination: Reference | null;
  areas: { code: string }[];
  askedHospitals: Reference[];
}

const PATIENT = `query ($id: ID!) { patient(id: $id) {
  number status crew { id } fireDepartment { id } destination { id } areas { code } askedHospitals { id }
} }`;

/** What an answer needs to know of a patient that the caller sees, with those who should hear of it. */
export async function patientToAnswer(
  context: Context,
  id: string,
): Promise<{ number: string; confirmed: boolean; offered: boolean; audience: string[] } | null> {
  const { patient } = await ask<{ patient: Asked | null }>(context, PATIENT, { id });
  if (!patient) return null;
  const { number, status, crew, fireDepartment, destination, areas, askedHospitals } = patient;
  const { organisationId, areaCode } = context.actor;
  const isAsked =
    askedHospitals.some((each) => each.id === organisationId) ||
    areas.some(({ code }) => code === areaCode);
  const organisations = [fireDepartment, ...(destination ? [destination] : askedHospitals)];
  return {
    number,
    confirmed: status === 'CONFIRMED',
    // A transfer's sending hospital sees its patient too, but has not been asked to take them.
    offered: destination?.id === organisationId || (status === 'COORDINATING' && isAsked),
    audience: [
      audience.crew(crew.id),
      ...organisations.map((organisation) => audience.organisation(organisation.id)),
      ...(destination ? [] : areas.map(({ code }) => audience.area(code))),
    ],
  };
}

export const loadIsMember = batched<boolean, string>(async (context, ids) => {
  const members = new Set(await membersAmong(context, ids));
  return ids.map((id) => members.has(id));
});

export interface Patient extends Omit<PatientFacts, 'located'>, Calls {
  id: string;
  position: Position | null;
  familyDoctor: string | null;
  familyHospital: Reference | null;
  askedHospitals: Reference[];
  areas: { code: string; memberHospitals: Reference[] }[];
}

const PATIENTS = `query ($keys: [ID!]!) { patientsByIds(ids: $keys) {
  id needs age cardiacArrest complaint severity triage position { latitude longitude } ${CALLS}
  familyDoctor familyHospital { id } askedHospitals { id } areas { code memberHospitals { id } }
} }`;

/** A reference to a patient is not a permission: this is null unless their owner shows them to the caller. */
export const loadPatient = loadOne<Patient>(
  ({ id }) => id,
  isId,
  (context, ids) =>
    askByPage(context, PATIENTS, ids, (data: { patientsByIds: Patient[] }) => data.patientsByIds),
);

/** A patient's course: codes and times only. */
export interface Course extends Calls {
  version: number;
  status: string;
  closedAt: string | null;
  severity: Severity | null;
  triage: Triage | null;
  outcome: { severity: Severity | null } | null;
  timeline: Record<
    'destinationDecidedAt' | 'departedAt' | 'arrivedAt' | 'handedOverAt',
    string | null
  >;
}

const COURSE = `query ($id: ID!) { patient(id: $id) {
  version status closedAt severity triage outcome { severity } ${CALLS}
  timeline { destinationDecidedAt departedAt arrivedAt handedOverAt }
} }`;

/** Null for a drill's patient, whom the service actor does not see. */
export async function courseOf(context: Context, id: string): Promise<Course | null> {
  return (await ask<{ patient: Course | null }>(context, COURSE, { id })).patient;
}
