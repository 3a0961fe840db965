import type { Refusals } from '../../api/graph.ts';
import { HubError } from '../../api/http.ts';

/** For a mutation that is one step of several, whose refusal ends them all. */
export function accepted<Payload extends Refusals>(payload: Payload): Payload {
  const [problem] = payload.userErrors;
  if (problem) throw new HubError(problem);
  return payload;
}
