import { useEffect } from 'react';
import { onReturn } from '../api/on-return.ts';
import { onGesture } from './on-gesture.ts';

/** Keeps the screen on: a device whose screen is off hears of nothing, and makes no sound. */
export function useAwake(isWanted: boolean): void {
  useEffect(() => {
    if (!isWanted) return undefined;
    let isOver = false;
    let isAsking = false;
    let lock: WakeLockSentinel | undefined;
    async function hold(): Promise<void> {
      if (isAsking || (lock && !lock.released)) return;
      isAsking = true;
      // Safari refuses until the page has been touched, and any device that is saving its battery.
      lock = await navigator.wakeLock?.request().catch(() => undefined);
      isAsking = false;
      if (isOver) await lock?.release();
    }
    const again = (): void => void hold();
    again();
    const stops = [onReturn(again), onGesture(again)];
    return () => {
      isOver = true;
      for (const stop of stops) stop();
      void lock?.release();
    };
  }, [isWanted]);
}
