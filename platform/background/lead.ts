import pg from 'pg';
import { SECOND } from '../clock.ts';
import { CONNECT_TIMEOUT } from '../database/database.ts';
import type { Log } from '../log.ts';
import { repeat, type Repeating } from '../repeat.ts';

const CHECK_EVERY = SECOND;
// PostgreSQL ends the session of a worker that hangs or is cut off, which frees the lock.
const GIVEN_UP_AFTER = 15 * SECOND;

type Stop = () => Promise<void>;

/**
 * Of several workers, one leads: it holds a lock for as long as its connection lives. Reactions run
 * only there, because two workers on one feed would handle its events out of order.
 */
export class Lead {
  private client?: pg.Client;
  private stopWork?: Stop;
  private checking?: Repeating;

  constructor(
    private readonly databaseUrl: string,
    private readonly log: Log,
    private readonly startWork: () => Stop,
  ) {}

  get isHeld(): boolean {
    return this.stopWork !== undefined;
  }

  async start(): Promise<void> {
    await this.check();
    this.checking = repeat(CHECK_EVERY, () => this.check());
  }

  async stop(): Promise<void> {
    await this.checking?.stop();
    await this.resign();
  }

  private async check(): Promise<void> {
    try {
      const client = this.client ?? (await this.connect());
      if (this.isHeld) return void (await client.query('SELECT 1'));
      const { rows } = await client.query<{ taken: boolean }>(
        "SELECT pg_try_advisory_lock(hashtextextended('leading worker', 0)) AS taken",
      );
      if (!rows[0]?.taken) return;
      this.log.debug('this worker leads');
      this.stopWork = this.startWork();
    } catch (error) {
      this.log.warn({ error }, 'cannot tell which worker leads; trying again');
      await this.resign();
    }
  }

  private async connect(): Promise<pg.Client> {
    const client = new pg.Client({
      connectionString: this.databaseUrl,
      application_name: 'kyukyu-hub lead',
      connectionTimeoutMillis: CONNECT_TIMEOUT,
      query_timeout: CONNECT_TIMEOUT,
    });
    // The next check reports a lost connection.
    this.client = client.on('error', () => undefined);
    await client.connect();
    await client.query(`SET idle_session_timeout = ${GIVEN_UP_AFTER}`);
    return client;
  }

  private async resign(): Promise<void> {
    const { client, stopWork } = this;
    this.client = this.stopWork = undefined;
    await stopWork?.();
    // A connection that is cut off would never finish saying goodbye.
    void client?.end();
  }
}
