import { DAY, plus } from '../clock.ts';
import { lockName, type Database } from '../database/database.ts';
import { prepared } from '../database/prepared.ts';
import { messages } from '../messages.ts';
import { refusal, type Problem } from '../problems.ts';
import type { Context, Services } from '../services.ts';

// Long enough for a phone that was left without signal over a weekend.
const KEPT_FOR = 7 * DAY;
const MAX_KEY_LENGTH = 200;

export type Result = { outcome: object } | { problems: readonly [Problem, ...Problem[]] };

function canonical(value: unknown): string {
  return JSON.stringify(value, (_, inner: unknown) =>
    typeof inner === 'object' && inner !== null && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  );
}

/** What one crew, user or client has done under one idempotency key. */
export class IdempotencyRecord {
  private readonly identifier: [ownerId: string, key: string];
  private readonly request: string;

  constructor(
    private readonly context: Context,
    key: string,
    request: unknown,
  ) {
    if (key.length > MAX_KEY_LENGTH) {
      throw refusal(messages.TOO_LONG(MAX_KEY_LENGTH), 'idempotencyKey');
    }
    // A crew's phones share their keys, so that a spare phone can repeat what a dead one sent.
    this.identifier = [context.actor.crewId ?? context.actor.id, key];
    this.request = canonical(request);
  }

  /** Makes requests with this key take turns, until the transaction ends. */
  async recallInTurn(db: Database): Promise<Result | undefined> {
    const turn = lockName(db, `idempotency ${this.identifier.join(' ')}`);
    const [, earlier] = await Promise.all([turn, this.recall(db)]);
    return earlier;
  }

  /** What to answer instead of doing the work, if the key has been used. */
  async recall(db: Database): Promise<Result | undefined> {
    const [earlier] = await db.query<{ digest: Buffer; result: Result }[]>(
      prepared(`SELECT request_digest AS digest, result FROM platform.idempotency_records
       WHERE owner_id = $1 AND key = $2`),
      this.identifier,
    );
    if (!earlier) return undefined;
    if (this.context.keyring.isDigestOf(earlier.digest, this.request)) return earlier.result;
    // A refused request wrote nothing, so its key is still good for the corrected one.
    if ('problems' in earlier.result) return undefined;
    return refusal(messages.IDEMPOTENCY_KEY_REUSED(), 'idempotencyKey');
  }

  /** An outcome's `secret` is shown once and never stored. */
  async remember(db: Database, result: Result): Promise<void> {
    const { keyring, clock } = this.context;
    const stored =
      'outcome' in result
        ? { outcome: { ...result.outcome, secret: undefined } }
        : { problems: result.problems };
    await db.query(
      prepared(`INSERT INTO platform.idempotency_records VALUES ($1, $2, $3, $4, $5)
       ON CONFLICT (owner_id, key) DO UPDATE SET request_digest = $3, result = $4, created_at = $5`),
      [...this.identifier, keyring.digest(this.request), JSON.stringify(stored), clock.now()],
    );
  }
}

export async function forgetOldIdempotencyKeys({ db, clock }: Services): Promise<void> {
  await db.query('DELETE FROM platform.idempotency_records WHERE created_at < $1', [
    plus(clock.now(), -KEPT_FOR),
  ]);
}

/** Until when a retry would be compared with a digest made by one of these keys. */
export async function retriesDependUntil(
  db: Database,
  keyIds: readonly string[],
): Promise<Date | undefined> {
  const [{ latest }] = await db.query<[{ latest: Date | null }]>(
    `SELECT max(created_at) AS latest FROM platform.idempotency_records
     WHERE encode(substring(request_digest FOR 8), 'hex') = ANY($1)`,
    [keyIds],
  );
  return latest ? plus(latest, KEPT_FOR) : undefined;
}
