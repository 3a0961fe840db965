// A session is its entries: where it stands, and what form 1 takes from it, are worked out from them.
import type { Entry, Log } from '../logs/tables.ts';
import type { Definition } from '../protocols/definition.ts';
import { follow, goTo, union, type Walk } from '../protocols/walk.ts';
import type { GuidanceObstacle, GuidancePoint } from '../schema.generated.ts';

export type Facts = Pick<
  Log,
  | 'state'
  | 'topics'
  | 'firstAid'
  | 'recognisedAt'
  | 'firstCompressionAt'
  | 'endedAt'
  | 'performance'
  | 'obstacle'
>;

export interface Replay {
  walk: Walk;
  facts: Facts;
  /** What the answered steps have achieved, in order. */
  points: GuidancePoint[];
}

function obstacleOf({ reason }: Entry): GuidanceObstacle | null {
  return reason === 'CREW_ARRIVED' || reason === 'NOT_NEEDED' ? null : reason;
}

export function standing(entries: readonly Entry[]): Entry[] {
  return entries.filter(({ kind, undone }) => !undone && kind !== 'UNDO');
}

export function replay(
  definition: Definition,
  { firstStep, startedAt }: { firstStep: string; startedAt: Date },
  entries: readonly Entry[],
): Replay {
  let walk = goTo(definition, firstStep);
  let recognisedAt = walk.topic === 'CPR' ? startedAt : null;
  let firstCompressionAt: Date | null = null;
  let last: Entry | undefined;
  const points: GuidancePoint[] = [];
  const free = standing(entries).filter(({ kind }) => kind === 'INSTRUCTION');

  for (const entry of standing(entries).filter(({ kind }) => kind !== 'INSTRUCTION')) {
    if (entry.kind === 'CPR_JUMP') walk = goTo(definition, definition.cprStart, walk);
    if (entry.answerKey) {
      points.push(...walk.step.points);
      walk = follow(definition, walk, { question: entry.stepKey, answer: entry.answerKey });
    }
    if (walk.topic === 'CPR') recognisedAt ??= entry.at;
    if (walk.firstAid.includes('COMPRESSIONS')) firstCompressionAt ??= entry.at;
    last = entry;
  }

  const stop = last?.kind === 'STOP' ? last : undefined;
  const state = stop ? 'STOPPED' : walk.step.kind === 'END' ? 'COMPLETED' : 'OPEN';
  const topics = union(
    walk.topics,
    free.flatMap(({ topic }) => topic ?? []),
  );
  const done = walk.firstAid.length > 0;
  const obstacle = stop && !done ? obstacleOf(stop) : null;
  const facts: Facts = {
    state,
    topics: topics.length === 0 && free.length > 0 ? ['OTHER'] : topics,
    firstAid: walk.firstAid,
    recognisedAt,
    firstCompressionAt,
    endedAt: state === 'OPEN' ? null : (last?.at ?? startedAt),
    performance: done ? 'DONE' : obstacle && 'NOT_DONE',
    obstacle,
  };
  return { walk, facts, points };
}
