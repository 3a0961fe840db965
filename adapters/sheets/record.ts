// What the sheets read of a patient, with the caller's rights.
import { ask } from '../../platform/graph/port.ts';
import { isId } from '../../platform/input.ts';
import { messages } from '../../platform/messages.ts';
import { Failure } from '../../platform/problems.ts';
import type { Context } from '../../platform/services.ts';

export type Named = { name: string } | null;
export type Texts<Name extends string> = Record<Name, string | null>;
type Measures =
  'jcs' | 'respiratoryRate' | 'pulse' | 'systolic' | 'diastolic' | 'temperature' | 'spo2';

export type Times = Texts<
  | 'calledAt'
  | 'sceneArrivedAt'
  | 'contactedAt'
  | 'destinationDecidedAt'
  | 'departedAt'
  | 'arrivedAt'
  | 'handedOverAt'
>;
export type FreeText = Texts<
  'complaint' | 'circumstances' | 'medicalHistory' | 'medication' | 'allergies'
>;

export type Vitals = Record<Measures, number | null> & {
  measuredAt: string;
  gcs: Record<'eye' | 'verbal' | 'motor' | 'total', number> | null;
};

export interface Basics extends Texts<
  'sex' | 'triage' | 'severity' | 'vehicle' | 'unlistedDestination' | 'cancelReason' | 'erasedAt'
> {
  number: string;
  status: string;
  transportMode: string;
  closedAt: string | null;
  drill: boolean;
  registeredAt: string;
  age: number | null;
  ageIsEstimated: boolean;
  cardiacArrest: boolean;
  crew: Named;
  fireDepartment: Named;
  municipality: Named;
  destination: { id: string; name: string } | null;
  timeline: Times;
  vitals: Vitals[];
}

export const TIMES =
  'calledAt sceneArrivedAt contactedAt destinationDecidedAt departedAt arrivedAt handedOverAt';
export const FREE_TEXT = 'complaint circumstances medicalHistory medication allergies';

const BASICS = `number status closedAt drill registeredAt erasedAt age ageIsEstimated sex cardiacArrest triage severity
  transportMode vehicle crew { name } fireDepartment { name } municipality { name }
  destination { id name } unlistedDestination cancelReason timeline { ${TIMES} }
  vitals {
    measuredAt jcs gcs { eye verbal motor total } respiratoryRate pulse systolic diastolic temperature spo2
  }`;

export const notFound = (): Failure => new Failure(404, messages.NOT_FOUND('傷病者', 'patient'));

export async function readPatient<More>(
  context: Context,
  id: string,
  more: string,
): Promise<Basics & More> {
  if (!isId(id)) throw notFound();
  const query = `query ($id: ID!) { patient(id: $id) { ${BASICS} ${more} } }`;
  const { patient } = await ask<{ patient: (Basics & More) | null }>(context, query, { id });
  if (!patient) throw notFound();
  return patient;
}
