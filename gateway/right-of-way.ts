import type { Call } from './plans/known-plans.ts';

// So that background work goes on under any load, and beside a request that takes minutes.
const LONGEST_WAIT = 50;

/** Has background work's calls wait for a moment when nobody is waiting for an answer or an event. */
export function requestsFirst(call: Call): Call {
  let requests = 0;
  let gap: Promise<void> | undefined;
  let open: (() => void) | undefined;

  function nextGap(): Promise<void> {
    return (gap ??= new Promise((resolve) => {
      const timer = setTimeout(() => open?.(), LONGEST_WAIT);
      open = () => {
        clearTimeout(timer);
        gap = open = undefined;
        resolve();
      };
    }));
  }

  return async (subgraph, caller, operation) => {
    if (caller.actor.role === 'SERVICE') {
      if (requests > 0) await nextGap();
      return call(subgraph, caller, operation);
    }
    requests++;
    try {
      return await call(subgraph, caller, operation);
    } finally {
      // A request's next call follows within this turn of the event loop.
      if (--requests === 0 && open) setImmediate(() => requests === 0 && open?.());
    }
  };
}
