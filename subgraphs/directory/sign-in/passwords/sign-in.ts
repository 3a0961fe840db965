import { refusal } from '../../../../platform/problems.ts';
import { admit, Denial, deny, type Admission } from '../admission.ts';
import { messages } from '../messages.ts';
import { Passwords, type Password } from '../tables.ts';
import { overLimit, uncount, type Tally } from '../throttle.ts';
import type { Token } from '../tokens.ts';
import type { Visit } from '../visit.ts';
import { isPasswordOf } from './hash.ts';
import { unusedStep } from './totp.ts';

/** Uses up a code of the app of the one who is being admitted. */
export async function spendCode(
  { db, keyring, actor, now }: Admission,
  code: string,
): Promise<Password> {
  const stored = await db.findOneBy(Passwords, { accountId: actor.id });
  if (!stored) throw new Denial('REFUSED');
  const totpStep = await unusedStep(keyring, stored, code, now);
  if (totpStep === undefined) throw new Denial('WRONG_CODE');
  await db.update(Passwords, { accountId: actor.id }, { totpStep });
  return stored;
}

/**
 * Both factors come in one request and fail with one answer, so a guesser is not told that the
 * password was right. An unknown address meets the same statements, hash and limits as a known one.
 */
export async function signInWithPassword(
  visit: Visit,
  { email, password, code }: { email: string; password: string; code: string },
): Promise<Token> {
  const [user] = await visit.db.query<{ id: string; hash: string | null }[]>(
    `SELECT id, hash FROM directory.accounts LEFT JOIN directory.passwords ON account_id = id
     WHERE email = $1 AND deleted_at IS NULL`,
    [email],
  );
  const attempt = {
    method: 'PASSWORD',
    accountId: user?.id ?? null,
    refusal: refusal(messages.SIGN_IN_REFUSED()),
  } as const;
  const tallies: Tally[] = [
    ['guessesAtAccountFromNetwork', email, visit.network],
    ['guessesFromNetwork', visit.network],
    ['guessesAtAccount', email],
  ];
  const tooMany = await overLimit(visit, ...tallies);
  if (tooMany) return deny(visit, { ...attempt, refusal: tooMany }, 'THROTTLED');

  const isRight = await isPasswordOf(user?.hash ?? undefined, password);
  if (!user || !isRight) return deny(visit, attempt, 'REFUSED');
  const token = await admit(visit, { ...attempt, accountId: user.id }, async (admission) => {
    const { hash } = await spendCode(admission, code);
    if (hash !== user.hash) throw new Denial('REFUSED');
  });
  await uncount(visit, ...tallies);
  return token;
}
