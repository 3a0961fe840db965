import { parse, validate, type GraphQLFormattedError, type GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import { MEBIBYTE } from '../../platform/http.ts';

/** What is wrong with a query that parses. Each is validated once. */
export function validator(schema: GraphQLSchema): (query: string) => GraphQLFormattedError[] {
  const known = new LRUCache<string, GraphQLFormattedError[]>({
    max: 1000,
    maxSize: 4 * MEBIBYTE,
    sizeCalculation: (_, query) => query.length,
    memoMethod: (query) =>
      validate(schema, parse(query)).map((error) => ({
        ...error.toJSON(),
        extensions: { code: 'GRAPHQL_VALIDATION_FAILED' },
      })),
  });
  return (query) => known.memo(query);
}
