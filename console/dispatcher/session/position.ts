// The screen walks the protocol itself, so the next words never wait for the hub.
import type {
  DispatchAdvice,
  DispatcherProtocolFragment,
  DispatcherSessionFragment,
  GuidanceStopReason,
} from '../../api/graph.generated.ts';

type Protocol = DispatcherProtocolFragment;
type Entry = DispatcherSessionFragment['entries'][number];
export type Step = Protocol['steps'][number];

export type Move =
  | { kind: 'ANSWER'; question: string; answer: string }
  | { kind: 'CPR_JUMP' | 'UNDO' }
  | { kind: 'INSTRUCTION'; text: string }
  | { kind: 'STOP'; reason: GuidanceStopReason; note?: string };

export type TimedMove = Move & { at: string };

export interface Position {
  step: Step;
  cautions: string[];
  advice: DispatchAdvice[];
  /** The answers that led here. */
  trail: string[];
  stopped: GuidanceStopReason | null;
  isOpen: boolean;
  recognisedAt: string | null;
  firstCompressionAt: string | null;
}

/** The entries that decide where a session stands. An undo takes back the last. */
export function standing(entries: readonly Entry[]): Entry[] {
  return entries.filter(({ kind, undone }) => !undone && kind !== 'UNDO' && kind !== 'INSTRUCTION');
}

function movesOf(entries: readonly Entry[], unsent: readonly TimedMove[]): TimedMove[] {
  const moves = standing(entries).map(({ at, step, answer, reason }): TimedMove => {
    if (answer) return { kind: 'ANSWER', question: step.key, answer: answer.key, at };
    return reason ? { kind: 'STOP', reason, at } : { kind: 'CPR_JUMP', at };
  });
  for (const move of unsent) {
    if (move.kind === 'UNDO') moves.pop();
    else if (move.kind !== 'INSTRUCTION') moves.push(move);
  }
  return moves;
}

/** Where the hub's entries, and then the moves that it does not have yet, lead. */
export function positionOf(
  protocol: Protocol,
  { entries, route }: DispatcherSessionFragment,
  unsent: readonly TimedMove[],
): Position {
  function stepOf(key: string | undefined): Step {
    const step = protocol.steps.find((each) => each.key === key);
    if (!step) throw new Error(`The protocol has no step ${key}`);
    return step;
  }
  let step = stepOf((entries[0] ?? route)?.step.key);
  let { cautions } = step;
  const advice = [...step.advice];
  const trail: string[] = [];
  let stopped: Position['stopped'] = null;
  let recognisedAt: string | null = null;
  let firstCompressionAt: string | null = null;

  for (const move of movesOf(entries, unsent)) {
    stopped = move.kind === 'STOP' ? move.reason : null;
    if (stopped) continue;
    const answer = step.answers.find(({ key }) => move.kind === 'ANSWER' && key === move.answer);
    // A colleague's step came between, and the hub is about to refuse this one.
    if (move.kind === 'ANSWER' && (!answer || move.question !== step.key)) break;
    step = stepOf(answer?.next ?? protocol.cprStart);
    cautions = [...new Set([...(answer?.cautions ?? []), ...step.cautions])];
    advice.push(...(answer?.advice ?? []), ...step.advice);
    trail.push(answer?.label ?? '心肺蘇生へ');
    if (step.topic === 'CPR') recognisedAt ??= move.at;
    if (answer?.firstAid.includes('COMPRESSIONS')) firstCompressionAt ??= move.at;
  }
  const isOpen = !stopped && step.kind !== 'END';
  return {
    step,
    cautions,
    advice: [...new Set(advice)],
    trail,
    stopped,
    isOpen,
    recognisedAt,
    firstCompressionAt,
  };
}
