import { ask } from '../../../platform/graph/port.ts';
import type { Context } from '../../../platform/services.ts';
import type { Severity, Triage } from '../schema.generated.ts';
import { CALLS, type Calls } from './last-words.ts';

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
