import { randomUUID } from 'node:crypto';
import {
  getVariableValues,
  GraphQLError,
  OperationTypeNode,
  validate,
  type DocumentNode,
  type FormattedExecutionResult,
  type OperationDefinitionNode,
} from 'graphql';
import type { Actor, Caller } from '../../platform/access/actor.ts';
import type { Endpoint } from '../../platform/graph/endpoint.ts';
import type { Graph, Operation } from '../../platform/graph/port.ts';
import type { Language } from '../../platform/problems.ts';
import type { Admit } from '../operations/admission.ts';
import type { CountRequest } from '../rate-limit.ts';
import type { Supergraph } from '../supergraph.ts';
import { deliveries, OperationErrors } from './deliveries.ts';
import { CURSOR_VARIABLE, replayOf, type Replay } from './replay.ts';

export interface Parts {
  supergraph: Supergraph;
  endpoints: ReadonlyMap<string, Endpoint>;
  graph: Graph;
  admit: Admit;
  count: CountRequest;
}

/** The other end of a socket. */
export interface Peer {
  language: Language;
  currentActor(): Promise<Actor>;
}

export type Answer = FormattedExecutionResult | AsyncIterable<FormattedExecutionResult>;

function refuseWith(code: string, errors: readonly GraphQLError[] | undefined): void {
  if (!errors?.length) return;
  throw new OperationErrors(errors.map((error) => ({ ...error.toJSON(), extensions: { code } })));
}

async function callerOf(peer: Peer): Promise<Caller> {
  return { actor: await peer.currentActor(), language: peer.language, requestId: randomUUID() };
}

function admitted(
  { admit }: Parts,
  { query, variables, operationName }: Operation,
): ReturnType<Admit> {
  try {
    return admit(query, variables, operationName);
  } catch (error) {
    if (error instanceof GraphQLError) refuseWith('GRAPHQL_PARSE_FAILED', [error]);
    throw error;
  }
}

// Admission keeps the documents that it has seen, and thousands of clients send the same one.
const replays = new WeakMap<OperationDefinitionNode, Replay>();

function checkedReplay(
  { supergraph: { publicSchema } }: Parts,
  document: DocumentNode,
  definition: OperationDefinitionNode,
  variables: Operation['variables'],
): Replay {
  let replay = replays.get(definition);
  if (!replay) {
    refuseWith('GRAPHQL_VALIDATION_FAILED', validate(publicSchema, document));
    replay = replayOf(document, definition);
    replays.set(definition, replay);
  }
  refuseWith(
    'BAD_USER_INPUT',
    getVariableValues(publicSchema, definition.variableDefinitions ?? [], variables ?? {}).errors,
  );
  return replay;
}

/** Runs a query, mutation or subscription that came over a socket, under the limits of HTTP. */
export async function runOperation(
  parts: Parts,
  peer: Peer,
  operation: Operation,
): Promise<Answer> {
  const caller = await callerOf(peer);
  await parts.count(caller.actor.id);
  const { document, operation: definition } = admitted(parts, operation);
  if (definition.operation !== OperationTypeNode.SUBSCRIPTION) {
    const result = await parts.graph.execute(caller, operation);
    if (result.errors && result.data === undefined) throw new OperationErrors(result.errors);
    return result;
  }

  const { variables } = operation;
  const { feedField, responseName, upstream, query } = checkedReplay(
    parts,
    document,
    definition,
    variables,
  );
  const owner = parts.endpoints.get(parts.supergraph.feedOwners.get(feedField) ?? '') as Endpoint;
  const cursors = await owner.cursors(caller, { query: upstream, variables });
  return deliveries(cursors, responseName, async (cursor) =>
    parts.graph.execute(await callerOf(peer), {
      query,
      variables: { ...variables, [CURSOR_VARIABLE]: cursor },
    }),
  );
}
