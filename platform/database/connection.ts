// Connections outside the pool, for what lasts only as long as one does: a lock, a LISTEN, a snapshot.
import pg from 'pg';
import { CONNECT_TIMEOUT, KEEP_ALIVE } from './database.ts';

/** `purpose` names it in pg_stat_activity. Its next statement, or the one in progress, reports its loss. */
export async function connectFor(
  purpose: string,
  databaseUrl: string,
  answerWithin?: number,
): Promise<pg.Client> {
  const client = new pg.Client({
    ...KEEP_ALIVE,
    connectionString: databaseUrl,
    application_name: `kyukyu-hub ${purpose}`,
    connectionTimeoutMillis: CONNECT_TIMEOUT,
    query_timeout: answerWithin,
  }).on('error', () => undefined);
  await client.connect().catch((error: unknown) => {
    void client.end();
    throw error;
  });
  return client;
}

/**
 * A connection for one statement at a time, made when one needs it. After a failure its owner
 * closes it, and only then is it made anew, so what it held is never lost unnoticed.
 */
export class StandingConnection {
  private client?: pg.Client;

  constructor(
    private readonly purpose: string,
    private readonly databaseUrl: string,
    private readonly prepare?: (client: pg.Client) => unknown,
  ) {}

  async query<Row extends object>(text: string, values?: unknown[]): Promise<Row[]> {
    if (!this.client) {
      this.client = await connectFor(this.purpose, this.databaseUrl, CONNECT_TIMEOUT);
      await this.prepare?.(this.client);
    }
    return (await this.client.query<Row>(text, values)).rows;
  }

  /** Do not wait for this after a failure: one that is cut off never finishes saying goodbye. */
  async close(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    await client?.end();
  }
}
