import { useEffect } from 'react';
import { SECOND } from '../../api/clock.ts';
import { refreshReads } from '../../api/use-read.ts';

/** No feed tells a trainee that a drill has been set or finished. */
export function usePolling(isWaiting: boolean): void {
  useEffect(() => {
    if (!isWaiting) return;
    const timer = setInterval(() => void refreshReads(), 4 * SECOND);
    return () => clearInterval(timer);
  }, [isWaiting]);
}
