import type { OfficeAcceptanceFragment } from '../../api/graph.generated.ts';
import { DECLINE_REASONS } from '../../words/patient.ts';
import { percentage } from './figures.ts';

export interface Answers {
  accepted: number;
  declined: number;
  unanswered: number;
  rate: number | null;
  /** The commonest first. */
  reasons: { name: string; count: number }[];
}

/** Several hospitals' answers as one. The rate is that of the sums, and not a mean of rates. */
export function sumAnswers(parts: readonly OfficeAcceptanceFragment[]): Answers {
  const sum = (field: 'accepted' | 'declined' | 'unanswered'): number =>
    parts.reduce((total, part) => total + part[field], 0);
  const counts = new Map<string, number>();
  for (const { reason, count } of parts.flatMap((part) => part.declineReasons)) {
    const name = reason ? DECLINE_REASONS[reason] : '理由の記録なし';
    counts.set(name, (counts.get(name) ?? 0) + count);
  }
  const [accepted, declined] = [sum('accepted'), sum('declined')];
  return {
    accepted,
    declined,
    unanswered: sum('unanswered'),
    rate: percentage(accepted, accepted + declined),
    reasons: [...counts]
      .map(([name, count]) => ({ name, count }))
      .sort((a, b) => b.count - a.count),
  };
}
