import type { Problem } from '../../../platform/problems.ts';
import type { Severity, Triage } from '../schema.generated.ts';
import {
  diversions,
  FACTORS,
  type Case,
  type Finding,
  type Gravity,
  type Standing,
  type Weights,
} from './factors.ts';
import { needsOf, type Signs } from './needs.ts';

export interface PatientFacts extends Signs {
  severity: Severity | null;
  triage: Triage | null;
  located: boolean;
}

export type Reason = Problem & { points: number; rulesOut: boolean };

export interface Ranked<Hospital> {
  hospital: Hospital;
  available: boolean;
  score: number;
  distanceKm: number | null;
  reasons: Reason[];
}

// Adding 0 turns -0 into 0.
const toTenth = (value: number): number => Math.round(value * 10) / 10 + 0;

/** Where the crew's entries disagree, the graver one counts. */
function gravityOf({ severity, triage, cardiacArrest }: PatientFacts): Gravity | null {
  if (cardiacArrest || triage === 'RED' || severity === 'CRITICAL' || severity === 'SEVERE')
    return 'GRAVE';
  if (triage === 'YELLOW' || severity === 'MODERATE') return 'MODERATE';
  return triage === 'GREEN' || severity === 'MILD' ? 'MILD' : null;
}

function weighed(
  standing: Standing,
  patient: Case,
  weights: Weights,
): (Finding & { points: number })[] {
  const scored = (Object.keys(FACTORS) as (keyof Weights)[]).flatMap((name) =>
    FACTORS[name](standing, patient).map((finding) => ({
      ...finding,
      points: toTenth((finding.share ?? 0) * weights[name]),
    })),
  );
  const unscored = diversions(standing, patient).map((finding) => ({ ...finding, points: 0 }));
  return [...unscored, ...scored];
}

/**
 * The available hospitals by score, then those ruled out for this patient, then those closed to
 * all. Equals keep the order in which they were given.
 */
export function rank<Hospital>(
  facts: PatientFacts,
  standings: readonly (Standing & { hospital: Hospital })[],
  weights: Weights,
  now: Date,
): Ranked<Hospital>[] {
  const patient = { needs: needsOf(facts), gravity: gravityOf(facts), located: facts.located, now };
  const judged = standings.map((standing) => {
    const findings = weighed(standing, patient, weights);
    const reasons = findings
      .map(({ problem, points, rulesOut }) => ({ ...problem, points, rulesOut: Boolean(rulesOut) }))
      .sort((a, b) => +b.rulesOut - +a.rulesOut || Math.abs(b.points) - Math.abs(a.points));
    const candidate = {
      hospital: standing.hospital,
      available: !reasons.some(({ rulesOut }) => rulesOut),
      score: toTenth(reasons.reduce((sum, { points }) => sum + points, 0)),
      distanceKm: standing.distanceKm === null ? null : toTenth(standing.distanceKm),
      reasons,
    };
    const closed = findings.some(({ rulesOut }) => rulesOut === 'CLOSED');
    return { candidate, tier: +closed + +!candidate.available };
  });
  return judged
    .sort((a, b) => a.tier - b.tier || b.candidate.score - a.candidate.score)
    .map(({ candidate }) => candidate);
}
