import { LRUCache } from 'lru-cache';

const names = new Map<string, string>();

/**
 * Has PostgreSQL parse and plan a statement once for each connection, instead of at every run.
 * They are kept for good, so the text must hold no values.
 */
export function prepared(sql: string): string {
  if (!names.has(sql)) names.set(sql, `kyukyu_hub_${names.size}`);
  return sql;
}

const FREQUENT = 20;
// Each connection keeps a plan for each.
const MOST_STATEMENTS = 300;
const LONGEST = 8000;
// One plan does not suit every range or join, and a migration would change what `*` gives.
const UNSUITED = /[<*]|(?<!@)>|\b(BETWEEN|I?LIKE|JOIN)\b/;

const runs = new LRUCache<string, number>({ max: 500 });

/** TypeORM's own statements are prepared too, once they prove frequent, if they go by keys alone. */
export function preparedName(sql: string): string | undefined {
  if (!names.has(sql) && names.size < MOST_STATEMENTS && sql.length <= LONGEST) {
    const count = (runs.get(sql) ?? 0) + 1;
    runs.set(sql, count);
    if (count === FREQUENT && !UNSUITED.test(sql)) prepared(sql);
  }
  return names.get(sql);
}
