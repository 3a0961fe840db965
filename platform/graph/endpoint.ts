import {
  createSourceEventStream,
  parse,
  type DocumentNode,
  type FormattedExecutionResult,
  type GraphQLSchema,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Caller } from '../access/actor.ts';
import { cursorOf, type Place } from '../events/cursor.ts';
import { contextOf, type Services } from '../services.ts';
import { compile, type Runnable } from './compile.ts';
import { asGraphQLError } from './errors.ts';
import type { Operation } from './port.ts';
import { buildSchema, type Subgraph } from './subgraph.ts';

/** A subgraph as the gateway calls it. */
export interface Endpoint {
  name: string;
  typeDefs: DocumentNode;
  execute(caller: Caller, operation: Operation): Promise<FormattedExecutionResult>;
  /** The cursors of a subscription's events. Throws what the subscription is refused with. */
  cursors(caller: Caller, operation: Operation): Promise<AsyncIterator<string>>;
}

// Far more than the distinct operations of real clients; bounded for those that inline values.
const COMPILED_OPERATIONS = 500;

interface Executable {
  schema: GraphQLSchema;
  compiled: LRUCache<string, Runnable>;
}

// Nothing in one depends on a hub's services, so the hubs of one process share it.
const executables = new WeakMap<Subgraph, Executable>();

function executableOf(subgraph: Subgraph): Executable {
  const known = executables.get(subgraph);
  if (known) return known;
  const schema = buildSchema(subgraph);
  const compiled = new LRUCache<string, Runnable>({
    max: COMPILED_OPERATIONS,
    memoMethod: (query) => compile(schema, query),
  });
  executables.set(subgraph, { schema, compiled });
  return { schema, compiled };
}

/** Runs a subgraph in this process, compiling each operation once. */
export class LocalEndpoint implements Endpoint {
  readonly name: string;
  readonly typeDefs: DocumentNode;
  private readonly executable: Executable;

  constructor(
    subgraph: Subgraph,
    private readonly services: Services,
  ) {
    this.name = subgraph.name;
    this.typeDefs = subgraph.definitions.document;
    this.executable = executableOf(subgraph);
  }

  get schema(): GraphQLSchema {
    return this.executable.schema;
  }

  async execute(
    caller: Caller,
    { query, variables }: Operation,
  ): Promise<FormattedExecutionResult> {
    const context = contextOf(this.services, caller);
    const run = this.executable.compiled.memo(query);
    const { data, errors } = await run(context, variables ?? {});
    if (!errors) return { data };
    return {
      data,
      errors: errors.map((error) => ({
        ...asGraphQLError(error.originalError ?? error, this.services.log, caller),
        path: error.path,
      })),
    };
  }

  async cursors(caller: Caller, { query, variables }: Operation): Promise<AsyncIterator<string>> {
    const stream = await createSourceEventStream({
      schema: this.executable.schema,
      document: parse(query),
      variableValues: variables,
      contextValue: contextOf(this.services, caller),
    });
    if (!(Symbol.asyncIterator in stream)) {
      const [error] = stream.errors ?? [];
      throw error?.originalError ?? new Error(error?.message);
    }
    const events = (stream as AsyncIterable<Place>)[Symbol.asyncIterator]();
    return {
      async next() {
        const event = await events.next();
        return event.done ? event : { value: cursorOf(event.value) };
      },
      async return() {
        await events.return?.();
        return { done: true, value: undefined };
      },
    };
  }
}
