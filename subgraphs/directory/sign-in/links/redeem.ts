// What the holder of a link can do. Each of these signs them in, and uses up all of their links.
import type { z } from 'zod';
import { audit } from '../../../../platform/access/audit.ts';
import { refusal } from '../../../../platform/problems.ts';
import type { Account } from '../../accounts/tables.ts';
import { admit, deny, type Admission } from '../admission.ts';
import { messages } from '../messages.ts';
import { storePasskey, type newPasskey } from '../passkeys/passkeys.ts';
import { hashNewPassword, storePassword } from '../passwords/passwords.ts';
import { spendCode } from '../passwords/sign-in.ts';
import { SignInLinks } from '../tables.ts';
import { overLimit, uncount, type Tally } from '../throttle.ts';
import type { Token } from '../tokens.ts';
import type { Visit } from '../visit.ts';
import { requireLink } from './links.ts';

type Purpose = 'SET_UP' | 'RESET';

export async function readLink(
  visit: Visit,
  secret: string,
): Promise<{ purpose: Purpose; user: Account }> {
  const { kind, user } = await visit.db.transaction((db) => requireLink({ ...visit, db }, secret));
  return { purpose: kind === 'RESET' ? 'RESET' : 'SET_UP', user };
}

/** A reset link must not enrol anything, or a mailbox alone would be enough to sign in. */
export async function holderOf(visit: Visit, secret: string, needed: Purpose): Promise<Account> {
  const { purpose, user } = await readLink(visit, secret);
  if (purpose !== needed) throw refusal(messages.LINK_INVALID());
  return user;
}

async function spendLink(admission: Admission, secret: string): Promise<void> {
  await requireLink(admission, secret);
  await admission.db.delete(SignInLinks, { accountId: admission.actor.id });
}

function setUp(
  visit: Visit,
  user: Account,
  secret: string,
  store: (admission: Admission) => Promise<void>,
): Promise<Token> {
  const attempt = {
    method: 'SETUP_LINK',
    accountId: user.id,
    refusal: refusal(messages.LINK_INVALID()),
  } as const;
  return admit(visit, attempt, async (admission) => {
    await spendLink(admission, secret);
    await store(admission);
  });
}

export async function setUpPasskey(
  visit: Visit,
  { secret, ...passkey }: { secret: string } & z.output<typeof newPasskey>,
): Promise<Token> {
  const user = await holderOf(visit, secret, 'SET_UP');
  return setUp(visit, user, secret, async (admission) => {
    const { passkeyId } = await storePasskey(admission, passkey);
    await audit(admission, 'passkeyAdd', [user.id, passkeyId]);
  });
}

interface NewPassword {
  secret: string;
  password: string;
  code: string;
}

export async function setUpPassword(
  visit: Visit,
  { secret, password, ...app }: NewPassword & { totpKey: string },
): Promise<Token> {
  const user = await holderOf(visit, secret, 'SET_UP');
  const hash = await hashNewPassword(user, password);
  return setUp(visit, user, secret, async (admission) => {
    await storePassword(admission, { hash, ...app });
    await audit(admission, 'passwordSet', [user.id]);
  });
}

/** The link stands in for the password only. The enrolled app is still asked, and stays enrolled. */
export async function resetPassword(
  visit: Visit,
  { secret, password, code }: NewPassword,
): Promise<Token> {
  const user = await holderOf(visit, secret, 'RESET');
  const attempt = {
    method: 'PASSWORD_RESET',
    accountId: user.id,
    refusal: refusal(messages.CODE_WRONG(), 'code'),
  } as const;
  const hash = await hashNewPassword(user, password);
  const tally: Tally = ['codesAtReset', user.id];
  const tooMany = await overLimit(visit, tally);
  if (tooMany) return deny(visit, { ...attempt, refusal: tooMany }, 'THROTTLED');
  const token = await admit(visit, attempt, async (admission) => {
    await spendLink(admission, secret);
    await spendCode(admission, code);
    await storePassword(admission, { hash });
    await audit(admission, 'passwordReset', [user.id]);
  });
  await uncount(visit, tally);
  return token;
}
