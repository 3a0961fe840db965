// A session is its entries: where it stands, and what form 1 takes from it, are worked out from them.
import type { Entry, Log } from '../logs/tables.ts';
import type { Definition } from '../protocols/definition.ts';
import { follow, goTo, union, type Walk } from '../protocols/walk.ts';
import type { GuidanceObstacle, GuidancePoint, GuidanceTopic } from '../schema.generated.ts';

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
  const topicsDone = new Set<GuidanceTopic | null>();
  const free = standing(entries).filter(({ kind }) => kind === 'INSTRUCTION');

  for (const entry of standing(entries).filter(({ kind }) => kind !== 'INSTRUCTION')) {
    if (entry.kind === 'CPR_JUMP') walk = goTo(definition, definition.cprStart, walk);
    if (entry.answerKey) {
      points.push(...walk.step.points);
      const given = walk.step.answers.find(({ key }) => key === entry.answerKey);
      if (given?.firstAid.length) topicsDone.add(walk.topic);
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
  // Back blows do not make it done when the caller then refuses the CPR that was being taught.
  const isLastTopicDone = topicsDone.has(walk.topic) || firstCompressionAt !== null;
  const obstacle = stop && !isLastTopicDone ? obstacleOf(stop) : null;
  const facts: Facts = {
    state,
    topics: topics.length === 0 && free.length > 0 ? ['OTHER'] : topics,
    firstAid: walk.firstAid,
    recognisedAt,
    firstCompressionAt,
    endedAt: state === 'OPEN' ? null : (last?.at ?? startedAt),
    performance: obstacle ? 'NOT_DONE' : walk.firstAid.length > 0 ? 'DONE' : null,
    obstacle,
  };
  return { walk, facts, points };
}
