import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import * as disabled from '@apollo/server/plugin/disabled';
import type { FormattedExecutionResult, GraphQLFormattedError, GraphQLSchema } from 'graphql';
import type { Caller } from '../platform/access/actor.ts';
import { SECOND } from '../platform/clock.ts';
import type { Endpoint } from '../platform/graph/endpoint.ts';
import { asGraphQLError } from '../platform/graph/errors.ts';
import type { Graph, Operation } from '../platform/graph/port.ts';
import type { Log } from '../platform/log.ts';
import type { Services } from '../platform/services.ts';
import { callWithin } from './timeout.ts';
import { limits } from './limits.ts';
import { plannerOf } from './planner.ts';
import { KnownPlans } from './plans/known-plans.ts';
import { requestsFirst } from './right-of-way.ts';

export type Apollo = ApolloServer<Caller>;

/** Apollo turns an enum value of a later release into null, and says so only in its notes. */
function droppedValue({
  extensions,
}: FormattedExecutionResult): GraphQLFormattedError[] | undefined {
  const notes = (extensions?.valueCompletion ?? []) as Error[];
  const dropped = notes.find(({ message }) => message.startsWith('Invalid value found'));
  return dropped && [{ message: dropped.message, extensions: { code: 'INTERNAL_SERVER_ERROR' } }];
}

/** Subgraphs word their own errors. What goes wrong in the gateway itself is masked here. */
function maskErrors(log: Log): ApolloServerPlugin<Caller> {
  function mask(error: GraphQLFormattedError, caller: Caller): GraphQLFormattedError {
    const { serviceName, ...extensions } = error.extensions ?? {};
    if (serviceName || extensions.code !== 'INTERNAL_SERVER_ERROR') return { ...error, extensions };
    return asGraphQLError(new Error(error.message), log, caller);
  }
  return {
    requestDidStart: () =>
      Promise.resolve({
        willSendResponse({ response: { body }, contextValue }) {
          if (body.kind === 'single') {
            const result = body.singleResult;
            result.errors = (result.errors ?? droppedValue(result))?.map((error) =>
              mask(error, contextValue),
            );
            // Apollo's notes on nulls, which the same answer by a known plan would lack.
            delete result.extensions;
          }
          return Promise.resolve();
        },
      }),
  };
}

export async function startApollo(
  supergraphSdl: string,
  endpoints: ReadonlyMap<string, Endpoint>,
  { settings, log }: Services,
): Promise<{ apollo: Apollo; plans: KnownPlans; publicSchema: GraphQLSchema }> {
  const report = (message: unknown): void =>
    log.warn({ error: new Error(String(message)) }, 'Apollo');
  const logger = { debug: () => undefined, info: () => undefined, warn: report, error: report };
  const timeout = settings.subgraphTimeoutSeconds * SECOND;
  const call = requestsFirst((name, caller, operation) =>
    callWithin(timeout, endpoints.get(name) as Endpoint, caller, operation).catch(
      (error: unknown) => ({ errors: [asGraphQLError(error, log, caller)] }),
    ),
  );
  const plans = new KnownPlans(call);
  const { gateway, publicSchema } = await plannerOf(supergraphSdl, {
    call,
    learn: (planned) => plans.learn(planned),
  });
  const apollo = new ApolloServer<Caller>({
    gateway,
    logger,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    persistedQueries: false,
    stopOnTerminationSignals: false,
    parseOptions: { maxTokens: limits.tokens },
    // A browser sends this header to another origin only after a preflight, as Apollo requires.
    csrfPrevention: { requestHeaders: ['authorization'] },
    plugins: [
      disabled.ApolloServerPluginUsageReportingDisabled(),
      disabled.ApolloServerPluginSchemaReportingDisabled(),
      disabled.ApolloServerPluginInlineTraceDisabled(),
      disabled.ApolloServerPluginLandingPageDisabled(),
      disabled.ApolloServerPluginCacheControlDisabled(),
      maskErrors(log),
    ],
  });
  await apollo.start();
  return { apollo, plans, publicSchema };
}

export function graphOf(apollo: Apollo, plans: KnownPlans): Graph {
  async function throughApollo(
    contextValue: Caller,
    { query, variables, operationName }: Operation,
  ): Promise<FormattedExecutionResult> {
    const { body } = await apollo.executeOperation(
      { query, variables: variables ?? undefined, operationName: operationName ?? undefined },
      { contextValue },
    );
    if (body.kind !== 'single') throw new Error('The gateway does not deliver in parts');
    return body.singleResult;
  }
  return {
    execute({ actor, language, requestId }, operation) {
      const caller = { actor, language, requestId };
      return plans.run(caller, operation) ?? throughApollo(caller, operation);
    },
  };
}
