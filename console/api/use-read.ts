import type { AnyVariables } from '@urql/core';
import { useEffect, useEffectEvent, useState } from 'react';
import { MINUTE } from '../words/durations.ts';
import { noteHeard, setBehind } from './connection.ts';
import { follow, retryDelay, type FeedName } from './feeds.ts';
import { ask, type Answer, type Operation } from './graph.ts';
import { problemOf, type HubError } from './http.ts';
import { onReturn } from './on-return.ts';

export interface Read<Data> {
  /** Undefined until the first answer. It stays while the hub cannot be reached. */
  data: Data | undefined;
  error: HubError | undefined;
}

export interface ReadOptions {
  /** The feeds whose events make this read again. */
  live?: readonly FeedName[];
  /** The medical areas whose capacity matters; without them, the whole country's does. */
  areaCodes?: readonly string[];
  skip?: boolean;
  /** Goes on showing the answer for the last variables until the new one comes, as in a search. */
  keep?: boolean;
}

// Some things change with time alone, such as a hospital's sight of a patient ending.
const LIVE_READ_EVERY = MINUTE;

const mounted = new Set<() => Promise<void>>();

/** Reads everything on the screen again, as after a write. */
export async function refreshReads(): Promise<void> {
  await Promise.all([...mounted].map((refresh) => refresh()));
}

/** One run at a time, so that an older answer never replaces a newer. Calls meanwhile share the next. */
function oneAtATime(run: () => Promise<void>): () => Promise<void> {
  let last = Promise.resolve();
  let next: Promise<void> | undefined;
  return () =>
    (next ??= last =
      last.then(() => {
        next = undefined;
        return run();
      }));
}

/** Keeps the answer of `load` current. It loads anew whenever `key` changes. */
export function useLoad<Data>(
  key: string,
  load: () => Promise<Answer<Data>>,
  { live = [], areaCodes, skip = false, keep = false }: ReadOptions = {},
): Read<Data> {
  const [read, setRead] = useState<Read<Data> & { key: string }>();

  const start = useEffectEvent(() => {
    let stopped = false;
    let timer: number | undefined;
    let data: Data | undefined;
    const refresh = oneAtATime(async () => {
      if (stopped) return;
      const answer = await load().catch((thrown: unknown) => {
        const error = problemOf(thrown);
        return { data: error.mayPass ? data : undefined, error, failed: true };
      });
      if (stopped) return;
      data = answer.data;
      setRead({ key, data, error: answer.error });
      if (live.length > 0 && !answer.error) noteHeard();
      // An answer that came in part is current, except for the parts that it names.
      const silent = answer.error?.silent.filter(
        (source) => source !== 'hub' || 'failed' in answer,
      );
      setBehind(refresh, (live.length > 0 && silent) || []);
      clearTimeout(timer);
      if (answer.error?.silent.length) timer = setTimeout(wake, retryDelay());
      else if (live.length > 0) timer = setTimeout(wake, LIVE_READ_EVERY);
    });
    const wake = (): void => void refresh();
    const stops = live.map((feed) => follow(feed, wake, areaCodes));
    // After sleep the socket may be dead without knowing it yet.
    if (live.length > 0) stops.push(onReturn(wake));
    mounted.add(refresh);
    wake();
    return () => {
      stopped = true;
      clearTimeout(timer);
      mounted.delete(refresh);
      setBehind(refresh, []);
      for (const stop of stops) stop();
    };
  });
  const following = JSON.stringify([live, areaCodes]);
  useEffect(() => (skip ? undefined : start()), [key, following, skip]);

  return read && !skip && (keep || read.key === key) ? read : { data: undefined, error: undefined };
}

export function useRead<Data, Variables extends AnyVariables>(
  query: Operation<Data, Variables>,
  variables: NoInfer<Variables>,
  options?: ReadOptions,
): Read<Data> {
  return useLoad(JSON.stringify([query, variables]), () => ask(query, variables), options);
}
