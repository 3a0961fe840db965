import { retryDelay } from '../api/feeds.ts';
import { newKey, tell, type InputOf, type Mutation, type PayloadOf } from '../api/graph.ts';
import { HubError, problemOf } from '../api/http.ts';

/** Tries until the hub answers, as someone on a call cannot be asked to try again. */
export async function untilAnswered<Result>(
  attempt: () => Promise<Result>,
  onDelay?: () => void,
): Promise<Result> {
  const waiting = new AbortController();
  addEventListener('beforeunload', (event) => event.preventDefault(), { signal: waiting.signal });
  try {
    for (;;) {
      try {
        return await attempt();
      } catch (thrown) {
        const error = problemOf(thrown);
        if (!error.mayPass) throw error;
        onDelay?.();
        await new Promise((resume) => setTimeout(resume, retryDelay()));
      }
    }
  } finally {
    waiting.abort();
  }
}

/** Sends a mutation until the hub answers. It is written once. A refusal is thrown as a `HubError`. */
export function insist<M extends Mutation>(
  mutation: M,
  input: InputOf<M>,
  onDelay?: () => void,
): Promise<PayloadOf<M>> {
  const keyed = { idempotencyKey: newKey(), ...(input as object) } as InputOf<M>;
  return untilAnswered(async () => {
    const payload = await tell(mutation, keyed);
    if (payload.userErrors[0]) throw new HubError(payload.userErrors[0]);
    return payload;
  }, onDelay);
}
