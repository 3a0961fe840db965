import { SECOND } from '../clock.ts';
import { StandingConnection } from '../database/connection.ts';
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
  private readonly connection: StandingConnection;
  private stopWork?: Stop;
  private checking?: Repeating;

  constructor(
    databaseUrl: string,
    private readonly log: Log,
    private readonly startWork: () => Stop,
  ) {
    this.connection = new StandingConnection('lead', databaseUrl, (client) =>
      client.query(`SET idle_session_timeout = ${GIVEN_UP_AFTER}`),
    );
  }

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
      if (this.isHeld) return void (await this.connection.query('SELECT 1'));
      const [lock] = await this.connection.query<{ taken: boolean }>(
        "SELECT pg_try_advisory_lock(hashtextextended('leading worker', 0)) AS taken",
      );
      if (!lock?.taken) return;
      this.log.debug('this worker leads');
      this.stopWork = this.startWork();
    } catch (error) {
      this.log.warn({ error }, 'cannot tell which worker leads; trying again');
      await this.resign();
    }
  }

  private async resign(): Promise<void> {
    const { stopWork } = this;
    this.stopWork = undefined;
    await stopWork?.();
    void this.connection.close();
  }
}
