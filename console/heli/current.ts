import type { MissionOutlineFragment } from '../api/graph.generated.ts';
import { isCommitted } from '../mission/course.ts';

type Open = Pick<MissionOutlineFragment, 'status' | 'drill'>;

/**
 * The mission that a flight crew's phone shows by itself. With two aircraft out, or two requests,
 * there is none: a guess could put a step on the wrong mission.
 */
export function currentOf<Mission extends Open>(open: readonly Mission[]): Mission | undefined {
  const ranks = [
    isCommitted,
    ({ status }: Open) => status === 'REQUESTED',
    ({ status }: Open) => status !== 'ARRANGING',
  ];
  const [first = []] = [false, true]
    .flatMap((drill) =>
      ranks.map((fits) => open.filter((each) => each.drill === drill && fits(each))),
    )
    .filter((group) => group.length > 0);
  return first.length === 1 ? first[0] : undefined;
}
