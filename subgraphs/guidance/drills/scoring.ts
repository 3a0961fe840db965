import type * as Schema from '../schema.generated.ts';
import type { SessionView } from '../sessions/view.ts';

function inOrder(wanted: readonly Schema.GuidancePoint[], made: Schema.GuidancePoint[]): boolean {
  let from = 0;
  return wanted.every((point) => (from = made.indexOf(point, from)) >= 0);
}

/** Null where the steps cannot show it: the checkpoint names no point, or the protocol has no such step. */
function shownIn(sessions: SessionView[], { shownBy }: Schema.GuidanceCheckpoint): boolean | null {
  const able = sessions.filter(({ definition }) =>
    shownBy.every((point) => definition.steps.some(({ points }) => points.includes(point))),
  );
  if (shownBy.length === 0 || able.length === 0) return null;
  return able.some(({ points }) => inOrder(shownBy, points));
}

/** The trainer heard the call, so their score outweighs the steps. */
export function resultsOf(
  checkpoints: readonly Schema.GuidanceCheckpoint[],
  sessions: SessionView[],
  scores: Record<string, boolean>,
): Schema.GuidanceCheckpointResult[] {
  return checkpoints.map((checkpoint) => {
    const scored = scores[checkpoint.key];
    if (scored !== undefined) return { checkpoint, met: scored, scoredBy: 'TRAINER' };
    const met = shownIn(sessions, checkpoint);
    return { checkpoint, met, scoredBy: met === null ? null : 'STEPS' };
  });
}
