import type { DispatcherHeliFragment } from '../api/graph.generated.ts';
import { isCalledOff } from '../mission/course.ts';

type Match = NonNullable<DispatcherHeliFragment['heliAssessment']>['matches'][number];

/** The keywords that still call for a request. After one was called off, only those that it did not rest on. */
export function promptOf({ closedAt, heliAssessment, missions }: DispatcherHeliFragment): Match[] {
  if (closedAt || missions?.some((mission) => !isCalledOff(mission))) return [];
  const asked = missions?.flatMap(({ criteria }) => criteria) ?? [];
  return heliAssessment?.matches.filter(({ id }) => !asked.includes(id)) ?? [];
}
