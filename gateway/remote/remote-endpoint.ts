import { randomUUID } from 'node:crypto';
import type { DocumentNode, FormattedExecutionResult } from 'graphql';
import type { Caller } from '../../platform/access/actor.ts';
import { SECOND } from '../../platform/clock.ts';
import { LocalEndpoint, type Endpoint } from '../../platform/graph/endpoint.ts';
import type { Operation } from '../../platform/graph/port.ts';
import type { Subgraph } from '../../platform/graph/subgraph.ts';
import type { Services } from '../../platform/services.ts';
import { readAuthorities } from '../tls.ts';
import { unanswered } from '../unanswered.ts';
import { Assertions } from './assertions.ts';
import { callPath, type Call } from './call.ts';
import { Replica, TooLate } from './replica.ts';

/**
 * A subgraph that runs in other processes. A call that fails goes to the next replica, which is
 * harmless even for a mutation that was carried out: its `callId` serves as an idempotency key.
 */
export class RemoteEndpoint implements Endpoint {
  readonly name: string;
  readonly typeDefs: DocumentNode;
  private readonly replicas: Replica[];
  private readonly assertions: Assertions;
  private feeds?: LocalEndpoint;
  private turn = 0;

  constructor(
    private readonly subgraph: Subgraph,
    urls: readonly string[],
    private readonly services: Services,
  ) {
    this.name = subgraph.name;
    this.typeDefs = subgraph.definitions.document;
    const authorities = readAuthorities(services.settings);
    this.replicas = urls.map(
      (url) => new Replica(url, services.log.child({ subgraph: subgraph.name, url }), authorities),
    );
    this.assertions = new Assertions(services.keyring, subgraph.name);
  }

  async execute(
    caller: Caller,
    { query, variables }: Operation,
  ): Promise<FormattedExecutionResult> {
    const deadline = performance.now() + this.services.settings.subgraphTimeoutSeconds * SECOND;
    // The query planner wrote the operation, so it begins with its type.
    const callId = query.startsWith('mutation') ? randomUUID() : undefined;
    const headers = {
      authorization: `Bearer ${await this.assertions.sign(caller.actor)}`,
      'content-type': 'application/json',
      'accept-language': caller.language,
      'x-request-id': caller.requestId,
      ...this.services.tracing?.headers(),
    };
    for (const [index, replica] of this.attempts().entries()) {
      const attempt = callId && { callId, isRepeat: index > 0 };
      const body = JSON.stringify({ query, variables, attempt } satisfies Call);
      const timeLeft = Math.max(deadline - performance.now(), 1);
      try {
        const result = await replica.post(callPath(this.name), headers, body, timeLeft);
        return result as FormattedExecutionResult;
      } catch (error) {
        replica.doubt(error, caller.requestId);
        if (error instanceof TooLate) return unanswered('SUBGRAPH_TIMEOUT', this.name, caller);
      }
    }
    return unanswered('SUBGRAPH_UNAVAILABLE', this.name, caller);
  }

  /**
   * Feeds are the platform's tables, so their cursors are read here, under the subgraph's own rule.
   * A subscription then outlives any replica, and a slow one still costs no memory.
   */
  cursors(...request: Parameters<Endpoint['cursors']>): ReturnType<Endpoint['cursors']> {
    this.feeds ??= new LocalEndpoint(this.subgraph, this.services);
    return this.feeds.cursors(...request);
  }

  async close(): Promise<void> {
    await Promise.all(this.replicas.map((replica) => replica.close()));
  }

  /** The sound replicas in turn, then those in doubt; twice, for a kept-alive connection gone stale. */
  private attempts(): Replica[] {
    const sound = this.replicas.filter(({ isInDoubt }) => !isInDoubt);
    const first = sound.length > 0 ? this.turn++ % sound.length : 0;
    const round = [
      ...sound.slice(first),
      ...sound.slice(0, first),
      ...this.replicas.filter(({ isInDoubt, isHung }) => isInDoubt && !isHung),
    ];
    return [...round, ...round];
  }
}
