import type { AcceptanceAnswer } from '../answers/tables.ts';
import type { AcceptanceDecision, DeclineReason } from '../schema.generated.ts';

/** The fields of a patient that `lastWords` reads, for a port to select. */
export const CALLS = `destination { id }
  enquiries { hospital { id } startedAt endedAt result reason lapsed }`;

export interface Calls {
  destination: { id: string } | null;
  enquiries: {
    hospital: { id: string } | null;
    startedAt: string;
    endedAt: string | null;
    result: string | null;
    reason: DeclineReason | null;
    lapsed: boolean;
  }[];
}

export type Word = Pick<AcceptanceAnswer, 'hospitalId' | 'decision' | 'reason' | 'answeredAt'>;

const DECISIONS: Record<string, AcceptanceDecision> = { ACCEPTED: 'ACCEPT', DECLINED: 'DECLINE' };

/** What each hospital last said of a patient, in the hub or on the phone. */
export function lastWords(
  answers: readonly AcceptanceAnswer[],
  { destination, enquiries }: Calls,
): Word[] {
  const standing = enquiries.filter(({ lapsed }) => !lapsed);
  const spoken = standing.flatMap(({ hospital, startedAt, endedAt, result, reason }) => {
    const decision = DECISIONS[result ?? ''];
    const answeredAt = new Date(endedAt ?? startedAt);
    return hospital && decision ? { hospitalId: hospital.id, decision, reason, answeredAt } : [];
  });
  const inOrder = [...answers.filter(({ lapsed }) => !lapsed), ...spoken].sort(
    (a, b) => a.answeredAt.getTime() - b.answeredAt.getTime(),
  );
  // A hospital that declined and then took the patient has changed its mind.
  return [...new Map(inOrder.map((word) => [word.hospitalId, word])).values()].filter(
    ({ hospitalId, decision }) => decision === 'ACCEPT' || hospitalId !== destination?.id,
  );
}
