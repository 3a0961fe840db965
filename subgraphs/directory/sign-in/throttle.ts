// Counts are kept in PostgreSQL, so that more replicas give a guesser no more tries.
import { DAY, HOUR, MINUTE, plus, SECOND } from '../../../platform/clock.ts';
import { Failure } from '../../../platform/problems.ts';
import type { Services } from '../../../platform/services.ts';
import { messages } from './messages.ts';

const LIMITS = {
  // A whole hospital may be behind one address.
  guessesFromNetwork: { most: 60, within: 15 * MINUTE },
  guessesAtAccountFromNetwork: { most: 6, within: 15 * MINUTE },
  // More than one network can spend, so that one stranger cannot stop a user's password.
  guessesAtAccount: { most: 40, within: HOUR },
  // Whoever reads a user's mail has only the six digits left to guess.
  codesAtReset: { most: 10, within: DAY },
  resetsFromNetwork: { most: 20, within: 15 * MINUTE },
  resetsOfAccount: { most: 3, within: HOUR },
  // Keeps one sender from filling the disk with history.
  recordsFromNetwork: { most: 200, within: 15 * MINUTE },
};

/** A limit, and whom it is counted for. */
export type Tally = readonly [limit: keyof typeof LIMITS, ...whom: string[]];

// Keyed, because what is typed for an e-mail address is sometimes a password.
const keyOf = ({ keyring }: Services, tally: Tally): Buffer =>
  keyring.digest(JSON.stringify(tally));

/**
 * Counts an attempt before it is looked at, so that attempts made together cannot all slip under a
 * limit. Resolves with the answer to give if it is over one; the later tallies are then spared.
 */
export async function overLimit(
  services: Services,
  ...tallies: Tally[]
): Promise<Failure | undefined> {
  const now = services.clock.now();
  for (const tally of tallies) {
    const { most, within } = LIMITS[tally[0]];
    const [{ count, endsAt }] = await services.db.query<[{ count: number; endsAt: Date }]>(
      `INSERT INTO directory.throttles AS old VALUES ($1, 1, $3) ON CONFLICT (key) DO UPDATE
       SET count = CASE WHEN old.ends_at > $2 THEN old.count + 1 ELSE 1 END,
           ends_at = CASE WHEN old.ends_at > $2 THEN old.ends_at ELSE $3 END
       RETURNING count, ends_at AS "endsAt"`,
      [keyOf(services, tally), now, plus(now, within)],
    );
    if (count <= most) continue;
    const wait = +endsAt - +now;
    return new Failure(429, messages.TOO_MANY_ATTEMPTS(Math.ceil(wait / MINUTE)), {
      'retry-after': String(Math.ceil(wait / SECOND)),
    });
  }
  return undefined;
}

/** An attempt that succeeded was no guess. */
export async function uncount(services: Services, ...tallies: Tally[]): Promise<void> {
  for (const tally of tallies) {
    await services.db.query(
      'UPDATE directory.throttles SET count = count - 1 WHERE key = $1 AND count > 0',
      [keyOf(services, tally)],
    );
  }
}

export async function forgetEndedThrottles({ db, clock }: Services): Promise<void> {
  await db.query('DELETE FROM directory.throttles WHERE ends_at <= $1', [clock.now()]);
}
