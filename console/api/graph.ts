import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
import {
  Client,
  createRequest,
  fetchExchange,
  type AnyVariables,
  type OperationResult,
} from '@urql/core';
import type { GraphQLFormattedError } from 'graphql';
import { SECOND } from '../words/durations.ts';
import type { MutationInputs } from './graph.generated.ts';
import { HubError, mayPass, reach, unreachable, type Problem } from './http.ts';
import { OUTAGES, partOf } from './parts.ts';

export type Operation<Data, Variables> = DocumentTypeDecoration<Data, Variables> & {
  toString(): string;
};

// Longer than the gateway waits for a subgraph.
const GIVE_UP_AFTER = 20 * SECOND;
const MAY_PASS = ['SUBGRAPH_TIMEOUT', 'SUBGRAPH_UNAVAILABLE', 'INTERNAL_SERVER_ERROR'];

/** GraphQL itself refuses with these codes, in English and by the names of its fields. */
const IN_ENGLISH: Record<string, string> = {
  BAD_USER_INPUT: '入力した値を受け付けられません。数値の桁や小数点、日時を確かめてください。',
  GRAPHQL_VALIDATION_FAILED: '画面とハブの版が合っていません。再読み込みしてください。',
};

// There is no cache: what a screen shows is what the hub lets its user see now.
const client = new Client({
  url: new URL('graphql', location.href).href,
  exchanges: [fetchExchange],
  preferGetMethod: false,
  fetch: (url, options) => reach(url, { ...options, signal: AbortSignal.timeout(GIVE_UP_AFTER) }),
});

export function errorFrom(errors: readonly GraphQLFormattedError[], status = 200): HubError {
  const [first] = errors;
  if (!first) return unreachable();
  const passes = ({ extensions }: GraphQLFormattedError): boolean =>
    mayPass(status) || MAY_PASS.includes(String(extensions?.code));
  const { code = '', field } = (first.extensions ?? {}) as Partial<Problem>;
  const part = partOf(first.extensions);
  return new HubError(
    { code, field, message: part ? OUTAGES[part] : (IN_ENGLISH[code] ?? first.message) },
    passes(first),
    errors.filter(passes).map(({ extensions }) => partOf(extensions) ?? 'hub'),
  );
}

function errorOf({ error }: OperationResult): HubError {
  return errorFrom(error?.graphQLErrors ?? [], (error?.response as Response | undefined)?.status);
}

export interface Answer<Data> {
  data: Data;
  /** Why some fields are null, as when one subgraph is down. */
  error?: HubError;
}

let asked = 0;

/** Runs a query, and throws a `HubError` if none of it is answered. */
export async function ask<Data, Variables extends AnyVariables>(
  query: Operation<Data, Variables>,
  variables: Variables,
): Promise<Answer<Data>> {
  // urql would join this to the same query in flight, whose answer may be from before a change.
  const operation = client.createRequestOperation('query', {
    ...createRequest<Data, Variables>(query.toString(), variables),
    key: ++asked,
  });
  const result = await client.executeRequestOperation(operation).toPromise();
  const error = result.error && errorOf(result);
  const isEmpty = Object.values(result.data ?? {}).every((field) => field === null);
  if (!result.data || (error && isEmpty)) throw error ?? unreachable();
  return { data: result.data, error };
}

export interface Refusals {
  userErrors: readonly Problem[];
}

/** A mutation by its name, when only its refusals are wanted, or by a document that selects more. */
export type Mutation = keyof MutationInputs | Operation<Record<string, Refusals | null>, never>;

export type InputOf<M> = M extends keyof MutationInputs
  ? MutationInputs[M]
  : M extends DocumentTypeDecoration<unknown, { input: infer Input }>
    ? Input
    : never;

export type PayloadOf<M> = M extends keyof MutationInputs
  ? Refusals
  : M extends DocumentTypeDecoration<infer Data, never>
    ? NonNullable<Data[keyof Data]> & Refusals
    : never;

function documentOf(mutation: Mutation): string {
  if (typeof mutation !== 'string') return mutation.toString();
  const input = `${mutation.charAt(0).toUpperCase()}${mutation.slice(1)}Input`;
  return `mutation ($input: ${input}!) { ${mutation}(input: $input) { userErrors { code field message } } }`;
}

/** Runs a mutation. A refusal is in the payload; anything else that goes wrong is a `HubError`. */
export async function tell<M extends Mutation>(
  mutation: M,
  input: InputOf<M>,
): Promise<PayloadOf<M>> {
  const result = await client
    .mutation<Record<string, PayloadOf<M> | null>>(documentOf(mutation), { input })
    .toPromise();
  const [payload] = Object.values(result.data ?? {});
  if (!payload) throw errorOf(result);
  return payload;
}

/** Unlike `crypto.randomUUID`, this also works on a page that came over plain HTTP. */
export function newKey(): string {
  return [...crypto.getRandomValues(new Uint32Array(4))].map((n) => n.toString(36)).join('-');
}
