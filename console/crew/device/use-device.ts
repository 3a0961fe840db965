import { useEffect } from 'react';
import { now } from '../../api/clock.ts';
import { HubError } from '../../api/http.ts';
import { beforeSignOut } from '../../shell/viewer.ts';
import { MINUTE } from '../../words/durations.ts';
import { startSending } from './outbox.ts';
import { aged } from './schedule.ts';
import { change, eraseHoldings, holdings, openHoldings, sweep } from './storage.ts';

const UNSENT = {
  code: 'UNSENT',
  message:
    '未送信のものがあります。送信を待つか、「傷病者」の画面で消してからログアウトしてください。',
};

/** Opens the crew's holdings, sends its outbox, and erases what is old or signed out. */
export function useDevice(crewId: string): void {
  useEffect(() => {
    openHoldings(crewId);
    // Where the browser stores nothing, nothing is left to erase either.
    sweep().catch(() => undefined);
    const timer = setInterval(() => void change(aged(now())), MINUTE);
    const stopSending = startSending();
    beforeSignOut.set(async () => {
      if (holdings.get().outbox.length > 0) throw new HubError(UNSENT);
      await eraseHoldings();
    });
    return () => {
      clearInterval(timer);
      stopSending();
    };
  }, [crewId]);
}
