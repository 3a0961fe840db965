import pg from 'pg';
import { Statement, type Rows } from './statement.ts';

const BEGUN: Rows = { command: 'START', rowCount: null, rows: [] };

/**
 * The pool's client. A write to the socket costs more than most statements do, so those that are
 * given at once go in one write, and run in the order given.
 */
export class PooledClient extends pg.Client {
  private isGathering = false;

  constructor(config?: pg.ClientConfig) {
    super({ ...config, pipeline: true });
  }

  override query(text: unknown, ...rest: unknown[]): never {
    this.gather();
    const [values, callback] = rest;
    if (text === 'START TRANSACTION') return this.begin() as never;
    if (typeof text !== 'string' || !Array.isArray(values) || values.length === 0 || callback)
      return super.query(text as string, ...(rest as [])) as never;
    return new Promise((resolve, reject) => {
      super.query(
        new Statement(text, values, (error, rows) => (error ? reject(error) : resolve(rows))),
      );
    }) as never;
  }

  /** Not waited for, so that the first statement goes with it. Should it fail, all that follow do. */
  private begin(): Promise<Rows> {
    super.query('START TRANSACTION').catch(() => this.connection.stream.destroy());
    return Promise.resolve(BEGUN);
  }

  private gather(): void {
    if (this.isGathering) return;
    const { stream } = this.connection;
    this.isGathering = true;
    stream.cork();
    process.nextTick(() => {
      this.isGathering = false;
      stream.uncork();
    });
  }
}
