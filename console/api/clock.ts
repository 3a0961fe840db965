import { useEffect, useState } from 'react';
import { SECOND } from '../words/durations.ts';

const KEY = 'clock-offset';
let offset = Number(localStorage.getItem(KEY));

/** The hub's time. A device's own clock may be wrong, and times go into the record. */
export function now(): Date {
  return new Date(Date.now() + offset);
}

export function setClock(hubTime: string): void {
  offset = Date.parse(hubTime) - Date.now();
  localStorage.setItem(KEY, String(offset));
}

/** The hub's time, read again at this interval. */
export function useNow(every = SECOND): Date {
  const [time, setTime] = useState(now);
  useEffect(() => {
    const timer = setInterval(() => setTime(now()), every);
    return () => clearInterval(timer);
  }, [every]);
  return time;
}
