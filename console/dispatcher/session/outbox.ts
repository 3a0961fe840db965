// A session's moves on their way to the hub: in order, once each, and through a lost connection or a reload.
import { now } from '../../api/clock.ts';
import * as graph from '../../api/graph.generated.ts';
import { newKey } from '../../api/graph.ts';
import { problemOf } from '../../api/http.ts';
import { Store } from '../../api/store.ts';
import { refreshReads } from '../../api/use-read.ts';
import { toast } from '../../ui/toasts.tsx';
import { insist } from '../insist.ts';
import { Kept } from '../../ui/kept.ts';
import { standing, type Move, type TimedMove } from './position.ts';

type Session = graph.DispatcherSessionFragment;

type Unsent = TimedMove & { idempotencyKey: string };

interface State {
  /** As the hub had it before the first of `unsent`. */
  session: Session;
  unsent: readonly Unsent[];
  isDelayed: boolean;
}

const OVERTAKEN = ['NOT_THE_CURRENT_QUESTION', 'GUIDANCE_ENDED'];

function send(
  { id: logId, entries }: Session,
  move: Unsent,
  onDelay: () => void,
): Promise<{ log: Session | null }> {
  const to = { logId, at: move.at, idempotencyKey: move.idempotencyKey };
  switch (move.kind) {
    case 'ANSWER':
      return insist(
        graph.DispatcherAnswerDocument,
        { ...to, question: move.question, answer: move.answer },
        onDelay,
      );
    case 'UNDO':
      return insist(
        graph.DispatcherUndoDocument,
        { ...to, number: standing(entries).at(-1)?.number ?? 0 },
        onDelay,
      );
    case 'CPR_JUMP':
      return insist(graph.DispatcherJumpDocument, to, onDelay);
    case 'INSTRUCTION':
      return insist(graph.DispatcherInstructDocument, { ...to, text: move.text }, onDelay);
    case 'STOP':
      return insist(
        graph.DispatcherStopDocument,
        { ...to, reason: move.reason, note: move.note },
        onDelay,
      );
  }
}

/** A live read may already hold a move that is still unanswered, so it counts only once none is. */
export function currentOf({ session, unsent }: State, read: Session): Session {
  return unsent.length === 0 && read.version > session.version ? read : session;
}

const kept = new Kept<State>('steps');

class Outbox extends Store<State> {
  constructor(state: State) {
    super(state);
    this.subscribe(() => kept.set(state.session.id, this.get().unsent[0] && this.get()));
    void this.drain();
  }

  add(read: Session, move: Move): void {
    const state = this.get();
    const unsent = [
      ...state.unsent,
      { ...move, at: now().toISOString(), idempotencyKey: newKey() },
    ];
    this.set({ ...state, session: currentOf(state, read), unsent });
    if (unsent.length === 1) void this.drain();
  }

  private async drain(): Promise<void> {
    try {
      for (let move; (move = this.get().unsent[0]);) {
        const { session } = this.get();
        const { log } = await send(session, move, () =>
          this.set({ ...this.get(), isDelayed: true }),
        );
        if (!log) throw new Error('The hub did not return the session');
        this.set({ session: log, unsent: this.get().unsent.slice(1), isDelayed: false });
      }
    } catch (thrown) {
      // The later moves were answers to what this one would have led to.
      this.set({ ...this.get(), unsent: [], isDelayed: false });
      const { code, message } = problemOf(thrown);
      const why = OVERTAKEN.includes(code)
        ? 'ほかの指令員が先に進めています。いまの手順を確かめてください。'
        : message;
      toast(`直前の操作は記録されていません。${why}`, 'bad');
      await refreshReads();
    }
  }
}

// They outlive the screen, so that looking at another page loses nothing.
const outboxes = new Map(kept.all().map((state) => [state.session.id, new Outbox(state)]));

export function outboxOf(session: Session): Outbox {
  const outbox = outboxes.get(session.id) ?? new Outbox({ session, unsent: [], isDelayed: false });
  outboxes.set(session.id, outbox);
  return outbox;
}
