import type { DispatcherHeliFragment, MissionStatus } from '../api/graph.generated.ts';

type Match = NonNullable<DispatcherHeliFragment['heliAssessment']>['matches'][number];

export const CALLED_OFF: readonly MissionStatus[] = ['DECLINED', 'CANCELLED', 'ABORTED'];

/** The keywords that still call for a request. After one was called off, only those that it did not rest on. */
export function promptOf({ closedAt, heliAssessment, missions }: DispatcherHeliFragment): Match[] {
  if (closedAt || missions?.some(({ status }) => !CALLED_OFF.includes(status))) return [];
  const asked = missions?.flatMap(({ criteria }) => criteria) ?? [];
  return heliAssessment?.matches.filter(({ id }) => !asked.includes(id)) ?? [];
}
