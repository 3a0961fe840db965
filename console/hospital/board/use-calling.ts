// Nobody watches a board all day, so it calls: by sound, and by the tab's title.
import { useEffect } from 'react';
import { SECOND } from '../../api/clock.ts';
import { Store, useStore } from '../../api/store.ts';
import { chime } from '../../ui/sound.ts';
import { useArrivals } from '../../ui/use-arrivals.ts';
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

export function useCalling(board: readonly Row[] | undefined, own: OwnHospital): Calls {
  const isUnseen = useIsUnseen(own);
  const waiting = board?.filter((patient) => isWaiting(patient, own)) ?? [];
  const calling = waiting.filter((patient) => isUrgent(patient) && isUnseen(patient));
  useCountInTitle(waiting.length);

  useArrivals(
    board
      ?.filter(({ status }) => status !== 'CONFIRMED')
      .map((patient) => ({ id: newsOf(patient), urgent: isUrgent(patient) })),
    (arrived) => chime(arrived.some(({ urgent }) => urgent) ? 'urgent' : 'news'),
  );

  const isCalling = calling.length > 0;
  useEffect(() => {
    if (!isCalling) return;
    const timer = setInterval(() => chime('urgent'), CALLS_EVERY);
    return () => clearInterval(timer);
  }, [isCalling]);

  return { waiting, calling };
}
