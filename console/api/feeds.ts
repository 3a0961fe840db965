// Events only wake the screens, which then read again. A screen therefore never merges two
// versions of a record, and catching up after a lost connection is just one more read.
import { SECOND } from '../words/durations.ts';
import { setBehind } from './connection.ts';
import * as graph from './graph.generated.ts';
import { ask, errorFrom, type Operation } from './graph.ts';
import { HubError } from './http.ts';
import { socket, socketOpen } from './socket.ts';

type Cursor = Record<string, string | { eventCursor: string }>;

const FEEDS = {
  patient: [graph.PatientCursorDocument, graph.PatientChangesDocument],
  answer: [graph.AnswerCursorDocument, graph.AnswerChangesDocument],
  incident: [graph.IncidentCursorDocument, graph.IncidentChangesDocument],
  notice: [graph.NoticeCursorDocument, graph.NoticeChangesDocument],
  capacity: [graph.CapacityCursorDocument, graph.CapacityChangesDocument],
  disaster: [graph.DisasterCursorDocument, graph.DisasterChangesDocument],
  guidance: [graph.GuidanceCursorDocument, graph.GuidanceChangesDocument],
  heli: [graph.HeliCursorDocument, graph.HeliChangesDocument],
} as const;

export type FeedName = keyof typeof FEEDS;

/** Spread, so that a hub that restarts is not met by every screen at once. */
export const retryDelay = (): number => (1 + 2 * Math.random()) * SECOND;

/** One subscription, shared by every read that follows the feed. */
class Following {
  readonly listeners = new Set<() => void>();
  private stopAttempt = (): void => undefined;
  private stopped = false;

  constructor(
    private readonly name: FeedName,
    private readonly areaCodes: readonly string[] | undefined,
  ) {
    this.start();
  }

  stop(): void {
    this.stopped = true;
    this.stopAttempt();
    setBehind(this, []);
  }

  private start(): void {
    const query: Operation<Cursor, Record<string, never>> = FEEDS[this.name][0];
    ask(query, {}).then(
      ({ data }) => {
        const [place] = Object.values(data);
        if (!this.stopped) this.subscribe(typeof place === 'string' ? place : place?.eventCursor);
      },
      (error: unknown) => this.fail(error),
    );
  }

  private subscribe(after: string | undefined): void {
    const wake = (): void => this.listeners.forEach((listener) => listener());
    const opened = (): void => void (socketOpen.get() && setBehind(this, []));
    const stops = [
      socketOpen.subscribe(opened),
      socket.subscribe(
        { query: FEEDS[this.name][1].toString(), variables: { after, areaCodes: this.areaCodes } },
        {
          next: wake,
          // graphql-ws gives an operation's errors as a list, and a lost socket as its event.
          error: (error) => this.fail(Array.isArray(error) && errorFrom(error)),
          complete: () => this.fail(),
        },
      ),
    ];
    this.stopAttempt = () => stops.splice(0).forEach((stop) => stop());
    opened();
    // Whatever was read before this cursor may have missed a change.
    wake();
  }

  private fail(error?: unknown): void {
    if (this.stopped) return;
    this.stopAttempt();
    setBehind(this, error instanceof HubError && error.silent.length > 0 ? error.silent : ['hub']);
    const retry = setTimeout(() => this.start(), retryDelay());
    this.stopAttempt = () => clearTimeout(retry);
  }
}

const followed = new Map<string, Following>();

/** Calls the listener whenever something may have changed. `areaCodes` narrows `capacity`. */
export function follow(
  name: FeedName,
  listener: () => void,
  areaCodes?: readonly string[],
): () => void {
  const areas = name === 'capacity' ? areaCodes : undefined;
  const key = JSON.stringify([name, areas]);
  const following = followed.get(key) ?? new Following(name, areas);
  followed.set(key, following);
  following.listeners.add(listener);
  return () => {
    following.listeners.delete(listener);
    if (following.listeners.size > 0) return;
    following.stop();
    followed.delete(key);
  };
}
