import { errors, Pool } from 'undici';
import { SECOND } from '../../platform/clock.ts';
import type { Log } from '../../platform/log.ts';
import { repeat, type Repeating } from '../../platform/repeat.ts';

// Leaves most of a call's time for the next replica, when a machine has gone without a word.
const CONNECT_TIMEOUT = 3 * SECOND;
const PROBE_EVERY = SECOND;

const HINTS: Record<number, string> = {
  401: 'Check that both processes have the same KYUKYU_ENCRYPTION_KEYS, and the right time.',
  404: 'Check KYUKYU_SUBGRAPH_URLS, and its KYUKYU_ONLY.',
};

export class TooLate extends Error {}

/** One process of a subgraph. After a failure it is in doubt until its /readyz answers. */
export class Replica {
  /** The last probe met silence, not a refusal, so a call would only wait for its timeout. */
  isHung = false;
  private readonly pool: Pool;
  private readonly basePath: string;
  private probing?: Repeating;

  constructor(
    url: string,
    private readonly log: Log,
    ca?: string,
  ) {
    const { origin, pathname } = new URL(url);
    // Connections are not limited: subgraphs that ask each other would wait for each other's.
    this.pool = new Pool(origin, { connect: { timeout: CONNECT_TIMEOUT, ca } });
    this.basePath = pathname.replace(/\/$/, '');
  }

  get isInDoubt(): boolean {
    return this.probing !== undefined;
  }

  /** Throws unless the answer is 200 and JSON. */
  async post(
    path: string,
    headers: Record<string, string>,
    body: string,
    timeout: number,
  ): Promise<unknown> {
    // undici's own timeouts may be half a second out, either way.
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(new TooLate('It did not answer in time.')), timeout);
    try {
      const response = await this.pool.request({
        method: 'POST',
        path: this.basePath + path,
        headers,
        body,
        signal: late.signal,
      });
      if (response.statusCode === 200) return await response.body.json();
      await response.body.dump();
      const hint = HINTS[response.statusCode] ?? '';
      throw new Error(`It answered with HTTP ${response.statusCode}. ${hint}`.trim());
    } finally {
      clearTimeout(timer);
    }
  }

  doubt(error: unknown, requestId: string): void {
    if (this.probing || this.pool.destroyed) return;
    this.log.warn({ error, requestId }, 'a replica of a subgraph does not answer');
    this.probing = repeat(PROBE_EVERY, () => this.probe());
  }

  async close(): Promise<void> {
    await Promise.all([this.probing?.stop(), this.pool.destroy()]);
  }

  private async probe(): Promise<void> {
    const outcome = await this.pool
      .request({ method: 'GET', path: `${this.basePath}/readyz`, headersTimeout: CONNECT_TIMEOUT })
      .then(({ statusCode, body }) => body.dump().then(() => statusCode))
      .catch((error: unknown) => error);
    this.isHung =
      outcome instanceof errors.HeadersTimeoutError ||
      outcome instanceof errors.ConnectTimeoutError;
    if (outcome !== 200) return;
    void this.probing?.stop();
    this.probing = undefined;
    this.log.info('a replica of a subgraph is ready again');
  }
}
