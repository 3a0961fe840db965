// Nobody watches a board all day, so it calls: by sound, and by the tab's title.
import { useEffect, useRef } from 'react';
import { Store, useStore } from '../../api/store.ts';
import { chime } from '../../ui/sound.ts';
import { useArrivals } from '../../ui/use-arrivals.ts';
import { useRinging } from '../../ui/use-ringing.ts';
import { SECOND } from '../../words/durations.ts';
import type { Alarm } from './alarms.ts';
import { isUrgent, isWaiting, newsOf, type OwnHospital, type Row } from './standing.ts';

const CALLS_EVERY = 10 * SECOND;

const looked = new Store<ReadonlySet<string>>(new Set());

/** `news` is what `newsOf` said of a patient when somebody at this device looked at them. */
export function markLooked(news: string): void {
  if (!looked.get().has(news)) looked.set(new Set(looked.get()).add(news));
}

export function useIsUnseen(own: OwnHospital): (patient: Row) => boolean {
  const seen = useStore(looked);
  return (patient) => isWaiting(patient, own) && !seen.has(newsOf(patient));
}

/** A patient who leaves the board and comes back, as after a withdrawal, has to be looked at again. */
function useForgetting(board: readonly Row[] | undefined): void {
  const last = useRef<readonly string[]>([]);
  useEffect(() => {
    if (!board) return;
    const present = board.map(newsOf);
    const left = last.current.filter((news) => !present.includes(news));
    last.current = present;
    if (left.length > 0)
      looked.set(new Set([...looked.get()].filter((news) => !left.includes(news))));
  }, [board]);
}

/** Each screen sets its own title, so the count is put back whenever that changes. */
function useCountInTitle(count: number): void {
  useEffect(() => {
    function show(): void {
      const title = `${count > 0 ? `(${count}) ` : ''}${document.title.replace(/^\(\d+\) /, '')}`;
      if (title !== document.title) document.title = title;
    }
    const observer = new MutationObserver(show);
    observer.observe(document.head, { childList: true, characterData: true, subtree: true });
    show();
    return () => observer.disconnect();
  }, [count]);
}

export interface Calls {
  waiting: Row[];
  /** The urgent among them whom nobody here has opened. The sound repeats while there is one. */
  calling: Row[];
}

export function useCalling(
  board: readonly Row[] | undefined,
  alarms: readonly Alarm[],
  own: OwnHospital,
): Calls {
  const isUnseen = useIsUnseen(own);
  const waiting = board?.filter((patient) => isWaiting(patient, own)) ?? [];
  const calling = waiting.filter((patient) => isUrgent(patient) && isUnseen(patient));
  useCountInTitle(waiting.length);

  const called = calling.map(newsOf);
  const alarming = alarms.filter(({ isCritical }) => isCritical).map(({ notice }) => notice.id);
  useRinging([...called, ...alarming].join(), CALLS_EVERY, () => chime('urgent'));
  const news = board
    ?.filter(({ status }) => status !== 'CONFIRMED')
    .map((patient) => ({ id: newsOf(patient), urgent: isUrgent(patient) }));
  useArrivals(news, (arrived) => {
    if (arrived.some(({ id }) => called.includes(id))) return;
    chime(arrived.some(({ urgent }) => urgent) ? 'urgent' : 'news');
  });
  useForgetting(board);

  return { waiting, calling };
}
