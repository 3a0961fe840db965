import { EventEmitter } from 'node:events';
import pg from 'pg';
import { SECOND } from '../clock.ts';
import { CONNECT_TIMEOUT, type Database } from '../database/database.ts';
import type { Log } from '../log.ts';
import { repeat, type Repeating } from '../repeat.ts';

const CHANNEL = 'kyukyu_hub';
// The longest that a reader is late when a notification, or the LISTEN connection, is lost.
const POLL_EVERY = 2 * SECOND;

/** Wakes the topic's listeners in every process once the transaction commits, with ids to look at first. */
export async function wake(db: Database, topic: string, ids?: readonly string[]): Promise<void> {
  const payloads = ids?.map((id) => `${topic} ${id}`) ?? [topic];
  await db.query('SELECT pg_notify($1, unnest($2::text[]))', [CHANNEL, payloads]);
}

/** Tells listeners that it is worth looking. A wake-up is only a hint, so losing one loses nothing. */
export class Wakeups {
  private readonly topics = new EventEmitter();
  private client?: pg.Client;
  private timers: Repeating[] = [];

  constructor(
    private readonly databaseUrl: string,
    private readonly log: Log,
  ) {}

  async start(): Promise<void> {
    await this.keepListening();
    this.timers = [
      repeat(POLL_EVERY, () => this.keepListening()),
      repeat(POLL_EVERY, () =>
        this.topics.eventNames().forEach((topic) => this.topics.emit(topic)),
      ),
    ];
  }

  /** Returns a function that stops listening. */
  on(topic: string, listener: (id?: string) => void): () => void {
    this.topics.on(topic, listener);
    return () => this.topics.off(topic, listener);
  }

  async stop(): Promise<void> {
    await Promise.all(this.timers.map((timer) => timer.stop()));
    this.topics.removeAllListeners();
    await this.client?.end();
  }

  /** LISTEN can die without an error, so repeating it serves as the heartbeat. */
  private async keepListening(): Promise<void> {
    try {
      if (!this.client) {
        this.client = new pg.Client({
          connectionString: this.databaseUrl,
          application_name: 'kyukyu-hub listener',
          connectionTimeoutMillis: CONNECT_TIMEOUT,
          query_timeout: CONNECT_TIMEOUT,
        });
        // The next heartbeat reports a lost connection.
        this.client.on('error', () => undefined);
        this.client.on('notification', ({ payload = '' }) => {
          const [topic = '', id] = payload.split(' ');
          this.topics.emit(topic, id);
        });
        await this.client.connect();
      }
      await this.client.query(`LISTEN ${CHANNEL}`);
    } catch (error) {
      this.log.warn({ error }, 'not listening for changes; polling until reconnected');
      void this.client?.end();
      this.client = undefined;
    }
  }
}
