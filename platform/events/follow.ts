import { setTimeout as pause } from 'node:timers/promises';
import { SECOND } from '../clock.ts';
import { Failure } from '../problems.ts';
import type { Services } from '../services.ts';
import type { Place } from './cursor.ts';
import { readAfter, type StoredEvent } from './feed.ts';

const BATCH = 100;
const RETRY_AFTER = SECOND;

/**
 * Every event for the keys after a place, in order, for as long as the reader asks. A reader that
 * has read everything is handed new events by the process's watcher. Beyond one batch they stay in
 * the database until it asks, so a slow reader costs no memory. This is no async generator,
 * because a generator that is waiting does not hear `return()`.
 */
export function follow(
  { db, watchers, log }: Services,
  start: Place,
  keys: readonly string[],
): AsyncIterableIterator<StoredEvent> {
  let place = start;
  let waiting: StoredEvent[] = [];
  let mustRead = true;
  let reading = false;
  let ended = false;
  let resume: (() => void) | undefined;

  const unwatch = watchers.watch(start.feed, keys, (event) => {
    if (event?.id === place.id) return;
    const isCurrent = !mustRead && !reading && waiting.length < BATCH;
    if (event && isCurrent && event.position > place.position) {
      waiting.push(event);
      place = event;
    } else mustRead = true;
    wakeUp();
  });

  function wakeUp(): void {
    resume?.();
    resume = undefined;
  }

  function end(): Promise<IteratorResult<StoredEvent>> {
    ended = true;
    unwatch();
    wakeUp();
    return Promise.resolve({ done: true, value: undefined });
  }

  async function read(): Promise<void> {
    mustRead = false;
    reading = true;
    try {
      const page = await readAfter(db, place, keys, BATCH);
      waiting = page.events;
      place = page.end;
      if (page.hasMore) mustRead = true;
    } catch (error) {
      if (error instanceof Failure) {
        await end();
        throw error;
      }
      log.warn({ error, feed: start.feed }, 'cannot read a feed; trying again');
      mustRead = true;
      await pause(RETRY_AFTER);
    } finally {
      reading = false;
    }
  }

  return {
    async next() {
      while (!ended) {
        const value = waiting.shift();
        if (value) return { done: false, value };
        await (mustRead ? read() : new Promise<void>((resolve) => (resume = resolve)));
      }
      return end();
    },
    return: end,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
