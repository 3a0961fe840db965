import { parse, type DocumentNode } from 'graphql';
import { LRUCache } from 'lru-cache';
import { MEBIBYTE } from '../../platform/http.ts';
import { Failure } from '../../platform/problems.ts';
import { limits } from '../limits.ts';
import { messages } from '../messages.ts';
import type { Supergraph } from '../supergraph.ts';
import { measure } from './measure.ts';

/** Lets a client's operation in, or throws: a `Failure` for a limit, a `GraphQLError` for syntax. */
export type Admit = (query: string, variables: unknown) => DocumentNode;

function nestsDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => nestsDeeperThan(depth - 1, inner));
}

export function admission(supergraph: Supergraph): Admit {
  const admitted = new LRUCache<string, DocumentNode>({
    max: 1000,
    maxSize: MEBIBYTE,
    sizeCalculation: (_, query) => query.length,
  });
  const tooDeep = (): Failure => new Failure(400, messages.QUERY_TOO_DEEP(limits.depth));
  return (query, variables) => {
    if (nestsDeeperThan(limits.variableDepth, variables)) throw tooDeep();
    const known = admitted.get(query);
    if (known) return known;
    try {
      const document = parse(query, { maxTokens: limits.tokens });
      measure(supergraph, document);
      admitted.set(query, document);
      return document;
    } catch (error) {
      // The parser recurses, and runs out of stack before it runs out of tokens.
      throw (error as Error).name === 'RangeError' ? tooDeep() : error;
    }
  };
}
