import { getOperationAST, parse, type DocumentNode, type OperationDefinitionNode } from 'graphql';
import { LRUCache } from 'lru-cache';
import { MEBIBYTE } from '../../platform/http.ts';
import { nestsDeeperThan } from '../../platform/input.ts';
import { limits } from '../limits.ts';
import { messages } from '../messages.ts';
import type { Supergraph } from '../supergraph.ts';
import { measure } from './measure.ts';
import { checkRoots, checkValues, refuse } from './pitfalls.ts';

/** Lets a client's operation in, or throws: a `GraphQLError` for its syntax, else a `Failure`. */
export type Admit = (
  query: string,
  variables: unknown,
  operationName: unknown,
) => { document: DocumentNode; operation: OperationDefinitionNode };

function parseWithinLimits(query: string): DocumentNode {
  try {
    return parse(query, { maxTokens: limits.tokens });
  } catch (error) {
    // The parser recurses, and runs out of stack before it runs out of tokens.
    if ((error as Error).name === 'RangeError') refuse(messages.QUERY_TOO_DEEP(limits.depth));
    throw error;
  }
}

/** All that `measure` reads of variables: a page's size, and the length of a list. */
function sizesIn(values: Record<string, unknown>): string {
  const sizes = Object.entries(values).flatMap<unknown>(([name, value]) =>
    typeof value === 'number' ? [name, value] : Array.isArray(value) ? [name, [value.length]] : [],
  );
  return JSON.stringify(sizes);
}

interface Known {
  document: DocumentNode;
  required: string[];
  /** Those with which it last kept within the limits. */
  sizes?: string;
}

export function admission(supergraph: Supergraph): Admit {
  const known = new LRUCache<string, Known>({
    max: 1000,
    maxSize: MEBIBYTE,
    sizeCalculation: (_, query) => query.length,
  });
  return (query, variables, operationName) => {
    if (nestsDeeperThan(limits.variableDepth, variables))
      refuse(messages.QUERY_TOO_DEEP(limits.depth));
    const values = Object(variables) as Record<string, unknown>;
    let entry = known.get(query);
    const document = entry?.document ?? parseWithinLimits(query);
    const sizes = sizesIn(values);
    if (sizes !== entry?.sizes) measure(supergraph, document, values);
    if (!entry) {
      checkRoots(document);
      entry = { document, required: checkValues(supergraph.publicSchema, document) };
      known.set(query, entry);
    }
    entry.sizes = sizes;

    const operation = getOperationAST(
      document,
      typeof operationName === 'string' ? operationName : undefined,
    );
    if (!operation) refuse(messages.OPERATION_NOT_FOUND());
    // A variable with a default may be declared nullable, and a null then fails only in execution.
    const nulled = operation.variableDefinitions?.find(
      ({ variable: { name }, defaultValue }) =>
        defaultValue && values[name.value] === null && entry.required.includes(name.value),
    );
    if (nulled) refuse(messages.VARIABLE_NULL(nulled.variable.name.value));
    return { document, operation };
  };
}
