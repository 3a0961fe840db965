import type { FormattedExecutionResult } from 'graphql';
import type { Caller } from '../access/actor.ts';
import { Failure, Refusal, type Problem } from '../problems.ts';
import type { Context } from '../services.ts';

export interface Operation {
  query: string;
  variables?: Record<string, unknown> | null;
  operationName?: string | null;
}

/** The public graph, as any part of the hub may call it. */
export interface Graph {
  execute(caller: Caller, operation: Operation): Promise<FormattedExecutionResult>;
}

export interface UserError {
  code: string;
  field: readonly string[] | null;
  message: string;
}

/** The graph has already written the message in the caller's language. */
function problemOf({ code, message, field }: UserError): Problem {
  return { code, text: { ja: message, en: message }, ...(field && { field }) };
}

const STATUS_OF: Record<string, number> = {
  FORBIDDEN: 403,
  SUBGRAPH_UNAVAILABLE: 503,
  SUBGRAPH_TIMEOUT: 504,
};

/** Asks the graph with the caller's own rights. A partial answer is no answer. */
export async function ask<Data>(
  context: Context,
  query: string,
  variables?: Record<string, unknown>,
): Promise<Data> {
  const { data, errors: [error] = [] } = await context.graph.execute(context, { query, variables });
  if (!error) return data as Data;
  const code = String(error.extensions?.code);
  throw new Failure(
    STATUS_OF[code] ?? 500,
    problemOf({ code, message: error.message, field: null }),
  );
}

/** Runs one mutation, which must select `userErrors { code field message }`, and throws them. */
export async function tell<Payload>(
  context: Context,
  mutation: string,
  input: object,
): Promise<Payload> {
  type Data = Record<string, Payload & { userErrors: UserError[] }>;
  const [payload] = Object.values(await ask<Data>(context, mutation, { input }));
  const [first, ...others] = payload?.userErrors.map(problemOf) ?? [];
  if (first) throw new Refusal([first, ...others]);
  return payload as Payload;
}
