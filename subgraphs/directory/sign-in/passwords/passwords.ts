import { endSessions } from '../../../../platform/access/sessions.ts';
import { present } from '../../../../platform/graph/batch.ts';
import { messages as platform } from '../../../../platform/messages.ts';
import { refusal } from '../../../../platform/problems.ts';
import type { WriteContext } from '../../../../platform/writes/write.ts';
import type { Account } from '../../accounts/tables.ts';
import { loadAccount } from '../../loaders.ts';
import type { TotpStartPayload, UserPayload } from '../../models.ts';
import type * as Schema from '../../schema.generated.ts';
import type { Admission } from '../admission.ts';
import { changeOwnCredentials, refuseLockingOut, requireRecentSignIn } from '../credentials.ts';
import { Passwords, SignInLinks } from '../tables.ts';
import { hashPassword, weaknessOf } from './hash.ts';
import { finishEnrolment, startEnrolment } from './totp.ts';

/** Slow, so it is done before a transaction opens. */
export function hashNewPassword(user: Account, password: string): Promise<string> {
  const weakness = weaknessOf(password, user.email);
  if (weakness) throw refusal(weakness, 'password');
  return hashPassword(password);
}

/** Sets the password, the app or both of the one who is acting, whose account is locked. */
export async function storePassword(
  tx: Admission,
  given: { hash?: string; totpKey?: string | null; code?: string | null },
): Promise<void> {
  const { db, actor, now } = tx;
  const accountId = actor.id;
  const before = await db.findOneBy(Passwords, { accountId });
  const hash = given.hash ?? before?.hash;
  if (!hash || (!given.hash && !given.totpKey)) throw refusal(platform.REQUIRED(), 'password');
  const app = given.totpKey
    ? await finishEnrolment(tx, accountId, given.totpKey, given.code ?? '')
    : before;
  if (!app) throw refusal(platform.REQUIRED(), 'totpKey');
  await db.upsert(Passwords, { ...app, accountId, hash, setAt: now }, ['accountId']);
  await db.delete(SignInLinks, { accountId, kind: 'RESET' });
  if (before) await endSessions(db, [accountId], actor.sessionId);
}

export function startTotp(context: WriteContext): Promise<TotpStartPayload> {
  return changeOwnCredentials(context, async (tx, user) => ({
    secret: await startEnrolment(tx, user),
  }));
}

export async function setPassword(
  context: WriteContext,
  { password, totpKey, code }: Schema.PasswordSetInput,
): Promise<UserPayload> {
  await requireRecentSignIn(context);
  const user = await present(loadAccount(context, context.actor.id));
  const hash = password == null ? undefined : await hashNewPassword(user, password);
  return changeOwnCredentials(context, async (tx) => {
    await storePassword(tx, { hash, totpKey, code });
    return {};
  });
}

export function removePassword(context: WriteContext): Promise<UserPayload> {
  return changeOwnCredentials(context, async ({ db }, { id: accountId }) => {
    await db.delete(Passwords, { accountId });
    await db.delete(SignInLinks, { accountId, kind: 'RESET' });
    await refuseLockingOut(db, accountId);
    return {};
  });
}
