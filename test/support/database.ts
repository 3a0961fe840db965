import { randomUUID } from 'node:crypto';
import pg from 'pg';

export async function connect(url) {
  const client = new pg.Client(url);
  client.on('error', () => undefined);
  await client.connect();
  return client;
}

export function openPool(url) {
  return new pg.Pool({ connectionString: url }).on('error', () => undefined);
}

export async function sql(url, text, values?) {
  const client = await connect(url);
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** A new database: empty, or a copy of one that nobody is connected to. */
export async function createDatabase(copyOf?) {
  const url = new URL(process.env.KYUKYU_TEST_DATABASE_URL);
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const template = copyOf ? new URL(copyOf).pathname.slice(1) : 'template0';
  await sql(url.href, `CREATE DATABASE ${name} TEMPLATE ${template}`);
  url.pathname = name;
  return url.href;
}

/** Every row of every table as text, with binary columns also read as UTF-8. */
export async function dump(url) {
  const tables = await sql(
    url,
    `SELECT schemaname || '.' || tablename AS name FROM pg_tables
     WHERE schemaname NOT IN ('pg_catalog', 'information_schema') ORDER BY 1`,
  );
  const union = tables
    .map(({ name }) => `SELECT '${name} ' || t::text AS line FROM ${name} t`)
    .join(' UNION ALL ');
  const text = (await sql(url, union)).map(({ line }) => line).join('\n');
  return text.replace(/\\\\x([0-9a-f]+)/g, (_, hex) => Buffer.from(hex, 'hex').toString());
}
