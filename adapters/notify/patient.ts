// What the notifier reads from the graph. It runs as the service actor, which cannot read identity.
import { batched } from '../../platform/graph/batch.ts';
import { ask } from '../../platform/graph/port.ts';
import type { Context } from '../../platform/services.ts';
import type { Condition, Revision } from './deterioration.ts';

export interface Hospital {
  id: string;
  name: string;
}

export interface Policy {
  reach: 'WHOLE_AREA' | 'LIKELIEST';
  hospitalsAtOnce: number;
  widenAfterSeconds: number;
  includesComplaint: boolean;
}

export interface Patient {
  id: string;
  number: string;
  status: string;
  registeredAt: string;
  closedAt: string | null;
  age: number | null;
  ageIsEstimated: boolean;
  sex: string | null;
  cardiacArrest: boolean;
  timeline: { handedOverAt: string | null };
  crew: { id: string; name: string };
  fireDepartment: { id: string };
  answers: { decision: string; lapsed: boolean; answeredAt: string; hospital: { id: string } }[];
}

/** A patient, with the hospitals that may be told of them and those that have been. */
export interface Search extends Patient {
  areas: { noticePolicy: Policy; memberHospitals: Hospital[] }[];
  askedHospitals: (Hospital & { isMember: boolean })[];
  notifiedHospitals: Hospital[];
  enquiries: {
    result: string | null;
    lapsed: boolean;
    startedAt: string;
    endedAt: string | null;
    hospital: { id: string } | null;
  }[];
}

export interface Standing extends Pick<Patient, 'status' | 'closedAt'> {
  destination: { id: string } | null;
}

type Policies = { areas: { noticePolicy: Pick<Policy, 'includesComplaint'> }[] };

/** The complaint, and the areas that have a say in whether it is sent. */
export interface Complaint extends Standing, Policies {
  anonymousComplaint: string | null;
  crew: Policies;
}

/** How a patient is, with their latest revisions. */
export interface Course extends Standing, Condition {
  history: { nodes: (Revision & { version: number })[] };
}

const FACTS = `id number status registeredAt closedAt age ageIsEstimated sex cardiacArrest
  timeline { handedOverAt } crew { id name } fireDepartment { id } answers { decision lapsed answeredAt hospital { id } }`;
const PATIENT = `query ($id: ID!) { patient(id: $id) { ${FACTS} } }`;
const SEARCH = `query ($id: ID!) { patient(id: $id) { ${FACTS}
  areas { noticePolicy { reach hospitalsAtOnce widenAfterSeconds } memberHospitals { id name } }
  askedHospitals { id name isMember } notifiedHospitals { id name }
  enquiries { result lapsed startedAt endedAt hospital { id } }
} }`;

const POLICIES = 'areas { noticePolicy { includesComplaint } }';
const STANDING = 'status closedAt destination { id }';
const COMPLAINT = `${STANDING} anonymousComplaint ${POLICIES} crew { ${POLICIES} }`;
const COURSE = `query ($id: ID!) { patient(id: $id) { ${STANDING} cardiacArrest triage
  vitals { recordedAt pulse respiratoryRate } history(first: 100) { nodes { version at fields } }
} }`;
const CANDIDATES = 'query ($id: ID!) { patient(id: $id) { candidates { hospital { id } } } }';
const HOSPITAL = 'query ($id: ID!) { hospital(id: $id) { id name } }';

/** Null for a drill's patient, about whom nobody is told. */
export async function readPatient(context: Context, id: string): Promise<Patient | null> {
  return (await ask<{ patient: Patient | null }>(context, PATIENT, { id })).patient;
}

export async function readSearch(context: Context, id: string): Promise<Search | null> {
  return (await ask<{ patient: Search | null }>(context, SEARCH, { id })).patient;
}

export async function readCourse(context: Context, id: string): Promise<Course | null> {
  return (await ask<{ patient: Course | null }>(context, COURSE, { id })).patient;
}

/** The texts that go out together are about one patient, who is read once for them all. */
function readOnce<Read>(selection: string): (context: Context, id: string) => Promise<Read> {
  const query = `query ($id: ID!) { patient(id: $id) { ${selection} } }`;
  return batched<Read, string>(async (context, ids) => {
    const read = new Map<string, Read>();
    for (const id of new Set(ids))
      read.set(id, (await ask<{ patient: Read }>(context, query, { id })).patient);
    return ids.map((id) => read.get(id) as Read);
  });
}

export const readStanding = readOnce<Standing>(STANDING);
export const readComplaint = readOnce<Complaint>(COMPLAINT);

/** Hospitals' ids, best first. */
export async function readRanking(context: Context, id: string): Promise<string[]> {
  const { patient } = await ask<{ patient: { candidates: { hospital: { id: string } }[] } }>(
    context,
    CANDIDATES,
    { id },
  );
  return patient.candidates.map(({ hospital }) => hospital.id);
}

export async function readHospital(context: Context, id: string): Promise<Hospital> {
  return (await ask<{ hospital: Hospital }>(context, HOSPITAL, { id })).hospital;
}

export function isSearching({ status, closedAt }: Pick<Patient, 'status' | 'closedAt'>): boolean {
  return status === 'COORDINATING' && !closedAt;
}
