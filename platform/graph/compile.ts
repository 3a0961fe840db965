import {
  BREAK,
  execute,
  Kind,
  parse,
  visit,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLSchema,
} from 'graphql';
import { compileQuery, isCompiledQuery } from 'graphql-jit';

export type Runnable = (
  context: unknown,
  variables: Record<string, unknown>,
) => ExecutionResult | Promise<ExecutionResult>;

/**
 * graphql-jit departs from the specification in two places. It turns a variable that was left out
 * of an input object into null, which would clear the field, and it loses fields of a fragment
 * that is spread under `@skip` or `@include`.
 */
function jitIsFaithfulTo(document: DocumentNode): boolean {
  let faithful = true;
  const unfaithful = (): typeof BREAK => {
    faithful = false;
    return BREAK;
  };
  visit(document, {
    Directive: unfaithful,
    ObjectField: ({ value }) => (value.kind === Kind.VARIABLE ? unfaithful() : undefined),
  });
  return faithful;
}

export function compile(schema: GraphQLSchema, query: string): Runnable {
  const document = parse(query);
  if (!jitIsFaithfulTo(document)) {
    return (contextValue, variableValues) =>
      execute({ schema, document, contextValue, variableValues });
  }
  const compiled = compileQuery(schema, document);
  if (!isCompiledQuery(compiled)) throw new Error(compiled.errors?.[0]?.message);
  return (context, variables) => compiled.query({}, context, variables);
}
