import type { Hospital } from '../tables.ts';
import type { Ranked, Reason } from './ranking.ts';

export type Candidate = Ranked<Hospital>;
export type CandidateReason = Reason;
