import type { Database } from '../database/database.ts';
import type { Log } from '../log.ts';
import { Failure } from '../problems.ts';
import { coalesce } from '../repeat.ts';
import type { Place } from './cursor.ts';
import { edgeOf, readAllAfter, type StoredEvent } from './feed.ts';
import type { Wakeups } from './wakeups.ts';

/** Called with each event for one of the reader's keys, in order, or with nothing when all must look. */
export type Nudge = (event?: StoredEvent) => void;

/** Follows one feed for the whole process, and nudges only the readers that an event touches. */
class FeedWatcher {
  readonly nudges = new Map<string, Set<Nudge>>();
  private seen?: Place;

  constructor(
    private readonly db: Database,
    private readonly feed: string,
  ) {}

  async catchUp(): Promise<void> {
    if (!this.seen) {
      this.seen = await edgeOf(this.db, this.feed, 'newest');
      for (const nudges of this.nudges.values()) nudges.forEach((nudge) => nudge());
    }
    try {
      for (let hasMore = true; hasMore;) {
        const page = await readAllAfter(this.db, this.seen);
        for (const event of page.events) {
          for (const key of event.audience) this.nudges.get(key)?.forEach((nudge) => nudge(event));
          this.seen = event;
        }
        hasMore = page.hasMore;
      }
    } catch (error) {
      // The database was restored under us. Each reader finds out whether its own place survived.
      if (error instanceof Failure) this.seen = undefined;
      throw error;
    }
  }
}

export class FeedWatchers {
  private readonly watchers = new Map<string, FeedWatcher>();

  constructor(
    private readonly db: Database,
    private readonly wakeups: Wakeups,
    private readonly log: Log,
  ) {}

  /** How many audience keys have a reader waiting. */
  get watchedKeys(): number {
    return [...this.watchers.values()].reduce((sum, { nudges }) => sum + nudges.size, 0);
  }

  /** Returns a function that stops watching. */
  watch(feed: string, keys: readonly string[], nudge: Nudge): () => void {
    const { nudges } = this.watchers.get(feed) ?? this.startWatching(feed);
    for (const key of keys) nudges.set(key, (nudges.get(key) ?? new Set()).add(nudge));
    return () => {
      for (const key of keys) {
        nudges.get(key)?.delete(nudge);
        if (nudges.get(key)?.size === 0) nudges.delete(key);
      }
    };
  }

  private startWatching(feed: string): FeedWatcher {
    const watcher = new FeedWatcher(this.db, feed);
    const catchUp = coalesce(() =>
      watcher
        .catchUp()
        .catch((error: unknown) => this.log.warn({ error, feed }, 'cannot follow a feed')),
    );
    this.watchers.set(feed, watcher);
    this.wakeups.on(`feed:${feed}`, catchUp);
    catchUp();
    return watcher;
  }
}
