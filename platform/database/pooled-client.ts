import { compileFunction } from 'node:vm';
import { LRUCache } from 'lru-cache';
import pg from 'pg';
import { preparedName } from './prepared.ts';

type Parse = (text: string) => unknown;
type RowOf = (values: unknown[]) => object;

const { builtins } = pg.types;
const usualParser = (type: number): Parse => pg.types.getTypeParser(type) as Parse;

const TEXT_ARRAY = 1009;
const UUID_ARRAY = 2951;
const MODERN_INSTANT = /^2\d{3}-.*[+-]\d\d$/;
const PLAIN_ARRAY = /^\{[\w:,-]+\}$/;

/** Reads the usual text at a fraction of the cost, and leaves any other to pg. */
function shortcut(type: number, read: (text: string) => unknown): [number, Parse] {
  const parse = usualParser(type);
  return [type, (text) => read(text) ?? parse(text)];
}

function plainArray(text: string): string[] | undefined {
  if (text === '{}') return [];
  return PLAIN_ARRAY.test(text) && !text.includes('NULL')
    ? text.slice(1, -1).split(',')
    : undefined;
}

const SHORTCUTS = new Map([
  shortcut(builtins.TIMESTAMPTZ, (text) =>
    MODERN_INSTANT.test(text) ? new Date(text) : undefined,
  ),
  shortcut(TEXT_ARRAY, plainArray),
  shortcut(UUID_ARRAY, plainArray),
]);
const types = { getTypeParser: (type: number): Parse => SHORTCUTS.get(type) ?? usualParser(type) };

// V8 keeps a wide row that pg fills key by key as a hash table, several times a literal's size.
const rowMakers = new LRUCache<string, RowOf>({
  max: 1000,
  memoMethod(names) {
    const fields = (JSON.parse(names) as string[]).map(
      (name, index) => `${JSON.stringify(name)}: values[${index}]`,
    );
    return compileFunction(`return { ${fields.join(', ')} }`, ['values']) as RowOf;
  },
});

function withNamedRows(result: pg.QueryArrayResult): pg.QueryResult {
  if (result.rows.length === 0) return result;
  const rowOf = rowMakers.memo(JSON.stringify(result.fields.map(({ name }) => name)));
  return Object.assign(result, { rows: result.rows.map(rowOf) });
}

/** TypeORM can neither name a statement nor say how rows are read, so its pool is given this client. */
export class PooledClient extends pg.Client {
  override query(text: unknown, ...rest: unknown[]): never {
    const [values, callback] = rest;
    if (typeof text !== 'string' || !Array.isArray(values) || values.length === 0 || callback)
      return super.query(text as string, ...(rest as [])) as never;
    const name = preparedName(text);
    return super
      .query({ text, name, values, types, rowMode: 'array' } as pg.QueryArrayConfig)
      .then(withNamedRows) as never;
  }
}
