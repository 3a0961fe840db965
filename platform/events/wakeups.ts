import { EventEmitter } from 'node:events';
import { SECOND } from '../clock.ts';
import { StandingConnection } from '../database/connection.ts';
import type { Database } from '../database/database.ts';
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
  private readonly connection: StandingConnection;
  private timers: Repeating[] = [];

  constructor(
    databaseUrl: string,
    private readonly log: Log,
  ) {
    this.connection = new StandingConnection('listener', databaseUrl, (client) =>
      client.on('notification', ({ payload = '' }) => {
        const [topic = '', id] = payload.split(' ');
        this.topics.emit(topic, id);
      }),
    );
  }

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
    await this.connection.close();
  }

  /** LISTEN can die without an error, so repeating it serves as the heartbeat. */
  private async keepListening(): Promise<void> {
    try {
      await this.connection.query(`LISTEN ${CHANNEL}`);
    } catch (error) {
      this.log.warn({ error }, 'not listening for changes; polling until reconnected');
      void this.connection.close();
    }
  }
}
