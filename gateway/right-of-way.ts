import type { Call } from './plans/known-plans.ts';

// Where requests never pause, as during a long import, background work waits and runs by turns.
const TURN = 500;

/** Has background work's calls wait for a moment when nobody is waiting for an answer or an event. */
export function requestsFirst(call: Call): Call {
  const requests: string[] = [];
  let gap: Promise<void> | undefined;
  let open: (() => void) | undefined;
  let freeUntil = 0;

  function nextGap(): Promise<void> {
    return (gap ??= new Promise((resolve) => {
      const timer = setTimeout(() => {
        freeUntil = performance.now() + TURN;
        open?.();
      }, TURN);
      open = () => {
        clearTimeout(timer);
        gap = open = undefined;
        resolve();
      };
    }));
  }

  return async (subgraph, caller, operation) => {
    const { actor, requestId } = caller;
    if (actor.role === 'SERVICE' && !requests.includes(requestId)) {
      if (requests.length > 0 && performance.now() >= freeUntil) await nextGap();
      return call(subgraph, caller, operation);
    }
    requests.push(requestId);
    try {
      return await call(subgraph, caller, operation);
    } finally {
      requests.splice(requests.indexOf(requestId), 1);
      // A request's next call follows within this turn of the event loop.
      if (requests.length === 0 && open) setImmediate(() => requests.length === 0 && open?.());
    }
  };
}
