import type { FormattedExecutionResult } from 'graphql';
import { SECOND } from '../../platform/clock.ts';
import type { Endpoint } from '../../platform/graph/endpoint.ts';
import type { EndSpan } from '../../platform/monitoring/tracing.ts';
import type { Services } from '../../platform/services.ts';

const OUR_FAULT: unknown[] = ['INTERNAL_SERVER_ERROR', 'SUBGRAPH_UNAVAILABLE'];

function outcomeOf({ errors }: FormattedExecutionResult): string {
  if (!errors) return 'ok';
  return errors.some(({ extensions }) => OUR_FAULT.includes(extensions?.code))
    ? 'failed'
    : 'refused';
}

/** Has the endpoint's calls timed and traced. Neither the operation nor its variables are noted. */
export function observeCalls(endpoint: Endpoint, { metrics, tracing }: Services): void {
  const subgraph = endpoint.name;
  const execute = endpoint.execute.bind(endpoint);

  async function timed(
    call: Parameters<Endpoint['execute']>,
    end?: EndSpan,
  ): Promise<FormattedExecutionResult> {
    const start = performance.now();
    let outcome = 'failed';
    try {
      const result = await execute(...call);
      outcome = outcomeOf(result);
      return result;
    } finally {
      metrics.calls.observe({ subgraph, outcome }, (performance.now() - start) / SECOND);
      end?.(outcome === 'failed', {
        'kyukyu.subgraph': subgraph,
        'kyukyu.outcome': outcome,
        'kyukyu.request_id': call[0].requestId,
      });
    }
  }

  endpoint.execute = tracing
    ? (...call) => tracing.call(`subgraph ${subgraph}`, (end) => timed(call, end))
    : (...call) => timed(call);
}
