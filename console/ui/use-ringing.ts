import { useEffect, useEffectEvent } from 'react';
import { useStore } from '../api/store.ts';
import { soundReady } from './sound.ts';

/**
 * Rings at this interval for as long as there is something to ring about. It begins anew when
 * that changes, and as soon as the browser allows sound.
 */
export function useRinging(about: string | undefined, every: number, ring: () => void): void {
  const isAudible = useStore(soundReady);
  const once = useEffectEvent(ring);
  useEffect(() => {
    if (!about) return undefined;
    once();
    const timer = setInterval(() => once(), every);
    return () => clearInterval(timer);
  }, [about, every, isAudible]);
}
