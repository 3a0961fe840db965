import { useEffect } from 'react';
import { refreshReads } from '../../api/use-read.ts';
import { SECOND } from '../../words/durations.ts';

/** No feed tells a trainee that a drill has been set or finished. */
export function usePolling(isWaiting: boolean): void {
  useEffect(() => {
    if (!isWaiting) return;
    const timer = setInterval(() => void refreshReads(), 4 * SECOND);
    return () => clearInterval(timer);
  }, [isWaiting]);
}
