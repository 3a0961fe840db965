import { ApolloGateway } from '@apollo/gateway';
import type { ApolloServerOptionsWithGateway } from '@apollo/server';
import type { GraphQLSchema } from 'graphql';
import type { Caller } from '../platform/access/actor.ts';
import { introspect, withoutIntrospection } from './introspection.ts';
import type { Planned } from './plans/fetching.ts';
import type { Call } from './plans/known-plans.ts';

/** All that Apollo's gateway needs of one hub. */
interface Hooks {
  call: Call;
  learn(planned: Planned): void;
}

interface Asking extends Hooks {
  caller: Caller;
}

type Loaded = Awaited<ReturnType<ApolloGateway['load']>>;

function load(supergraphSdl: string): Promise<Loaded> {
  return new ApolloGateway({
    supergraphSdl,
    // Composition has validated it.
    validateSupergraph: false,
    buildService: ({ name }) => ({
      process({ request: { query = '', variables }, context }) {
        const { call, caller } = context as Asking;
        return call(name, caller, { query, variables });
      },
    }),
    experimental_didResolveQueryPlan: (planned) =>
      (planned.requestContext.context as Asking).learn(planned),
  }).load();
}

// Loading is the slowest step of a start and depends on no hub, so the hubs of one process share it.
const loaded = new Map<string, Promise<Loaded>>();

/** Apollo's gateway over a supergraph, as one hub's Apollo Server uses it. */
export async function plannerOf(
  supergraphSdl: string,
  hooks: Hooks,
): Promise<{
  gateway: ApolloServerOptionsWithGateway<Caller>['gateway'];
  publicSchema: GraphQLSchema;
}> {
  // Without this, building a gateway probes cloud metadata services and reports to Apollo.
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
  const loading = loaded.get(supergraphSdl) ?? load(supergraphSdl);
  loaded.set(supergraphSdl, loading);
  const { schema, executor } = await loading;
  const execute: typeof executor = async (asked) => {
    const document = withoutIntrospection(asked.document);
    const result = await executor({
      ...asked,
      document,
      context: { ...hooks, caller: asked.context },
    });
    if (document === asked.document || !result.data) return result;
    const introspected = introspect(schema, asked.document, asked.request);
    return { ...result, data: { ...result.data, ...introspected } };
  };
  return {
    publicSchema: schema,
    gateway: {
      onSchemaLoadOrUpdate(use) {
        use({ apiSchema: schema, coreSupergraphSdl: supergraphSdl });
        return () => undefined;
      },
      load: () => Promise.resolve({ executor: execute }),
      stop: () => Promise.resolve(),
    },
  };
}
