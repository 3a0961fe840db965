// What the hub has put to a browser and expects back once. Any replica may get the answer.
import { hashOf } from '../../../platform/access/secrets.ts';
import { plus } from '../../../platform/clock.ts';
import type { Services } from '../../../platform/services.ts';

type Store = Pick<Services, 'db' | 'clock'>;

/** The words say what it is for and for whom, and include its random value. */
type Words = readonly string[];

const keyOf = (words: Words): Buffer => hashOf(JSON.stringify(words));

export async function openChallenge(
  { db, clock }: Store,
  words: Words,
  lifetime: number,
  facts: object = {},
): Promise<void> {
  await db.query('INSERT INTO directory.challenges VALUES ($1, $2, $3)', [
    keyOf(words),
    JSON.stringify(facts),
    plus(clock.now(), lifetime),
  ]);
}

/** Uses a challenge up, and gives its facts. Undefined if it is unknown, spent or expired. */
export async function spendChallenge<Facts extends object>(
  { db, clock }: Store,
  words: Words,
): Promise<Facts | undefined> {
  const [spent] = await db.query<{ facts: Facts }[]>(
    `WITH spent AS (DELETE FROM directory.challenges WHERE hash = $1 RETURNING *)
     SELECT facts FROM spent WHERE expires_at > $2`,
    [keyOf(words), clock.now()],
  );
  return spent?.facts;
}

export async function forgetExpiredChallenges({ db, clock }: Store): Promise<void> {
  await db.query('DELETE FROM directory.challenges WHERE expires_at <= $1', [clock.now()]);
}
