import { useEffect, useState } from 'react';
import { PATIENCE } from './outbox.ts';

/** Whether something has been awaited for so long that the screen should go on without it. */
export function useOverdue(isWaiting: boolean): boolean {
  const [isOverdue, setOverdue] = useState(false);
  useEffect(() => {
    if (!isWaiting) return undefined;
    const timer = setTimeout(() => setOverdue(true), PATIENCE);
    return () => {
      clearTimeout(timer);
      setOverdue(false);
    };
  }, [isWaiting]);
  return isWaiting && isOverdue;
}
