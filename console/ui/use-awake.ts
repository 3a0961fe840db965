import { useEffect } from 'react';
import { onReturn } from '../api/on-return.ts';

/** Keeps the screen on: a device whose screen is off hears of nothing, and makes no sound. */
export function useAwake(isWanted: boolean): void {
  useEffect(() => {
    if (!isWanted) return undefined;
    let lock: Promise<WakeLockSentinel | undefined> | undefined;
    function hold(): void {
      // A device that is saving its battery refuses, as does a page that is out of sight.
      lock = navigator.wakeLock?.request().catch(() => undefined);
    }
    hold();
    const stop = onReturn(hold);
    return () => {
      stop();
      void lock?.then((held) => held?.release());
    };
  }, [isWanted]);
}
