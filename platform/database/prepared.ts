import pg from 'pg';

const names = new Map<string, string>();

/**
 * Has PostgreSQL parse and plan a statement once for each connection, instead of at every run.
 * They are kept for good, so the text must hold no values.
 */
export function prepared(sql: string): string {
  if (!names.has(sql)) names.set(sql, `kyukyu_hub_${names.size}`);
  return sql;
}

/** TypeORM has no way to name a statement, so its pool is given this client. */
export class PreparingClient extends pg.Client {
  override query(statement: unknown, ...rest: unknown[]): never {
    const name = typeof statement === 'string' && names.get(statement);
    const config = name ? { name, text: statement } : statement;
    return super.query(config as string, ...(rest as [])) as never;
  }
}
