const names = new Map<string, string>();

/**
 * Has PostgreSQL parse and plan a statement once for each connection, instead of at every run.
 * They are kept for good, so the text must hold no values.
 */
export function prepared(sql: string): string {
  if (!names.has(sql)) names.set(sql, `kyukyu_hub_${names.size}`);
  return sql;
}

export function preparedName(sql: string): string | undefined {
  return names.get(sql);
}
