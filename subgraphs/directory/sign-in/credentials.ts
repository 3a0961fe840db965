import { IsNull } from 'typeorm';
import { endSessions, sessionOf } from '../../../platform/access/sessions.ts';
import { MINUTE, plus } from '../../../platform/clock.ts';
import type { Database } from '../../../platform/database/database.ts';
import { lockRow } from '../../../platform/database/rows.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../platform/writes/write.ts';
import { Accounts, type Account } from '../accounts/tables.ts';
import { missing } from '../messages.ts';
import { messages } from './messages.ts';
import { OidcIdentities, Passkeys, Passwords, SignInLinks } from './tables.ts';

// A board stays signed in all night, and whoever walks past it must not be able to add a key.
const PROOF_LASTS = 15 * MINUTE;
const CREDENTIALS = [Passkeys, Passwords, OidcIdentities];

type Asker = Pick<Context, 'db' | 'actor' | 'clock'>;

export async function userIdOf(db: Database, email: string): Promise<string | null> {
  return (await db.findOneBy(Accounts, { email, kind: 'USER', deletedAt: IsNull() }))?.id ?? null;
}

/** Every change to a user's credentials takes this lock, as does every sign-in. */
export function lockUser(db: Database, id: string): Promise<Account> {
  return lockRow(
    db,
    Accounts,
    { id, kind: 'USER', deletedAt: IsNull() },
    missing.account,
    'userId',
  );
}

export async function isSetUp(db: Database, accountId: string): Promise<boolean> {
  for (const table of CREDENTIALS) {
    if (await db.existsBy<{ accountId: string }>(table, { accountId })) return true;
  }
  return false;
}

export async function refuseLockingOut(db: Database, accountId: string): Promise<void> {
  if (!(await isSetUp(db, accountId))) throw refusal(messages.LAST_SIGN_IN_METHOD());
}

export async function eraseCredentials(db: Database, accountId: string): Promise<void> {
  for (const table of [...CREDENTIALS, SignInLinks]) await db.delete(table, { accountId });
  await endSessions(db, [accountId]);
}

export async function credentialsChangeableUntil({ db, actor }: Asker): Promise<Date | null> {
  const session = actor.kind === 'USER' ? await sessionOf(db, actor) : undefined;
  return session?.provenAt ? plus(session.provenAt, PROOF_LASTS) : null;
}

export function requireUser({ actor }: Asker): void {
  if (actor.kind !== 'USER') throw refusal(messages.USERS_ONLY());
}

export async function requireRecentSignIn(asker: Asker): Promise<void> {
  requireUser(asker);
  const until = await credentialsChangeableUntil(asker);
  if (!until || until <= asker.clock.now()) throw refusal(messages.RECENT_SIGN_IN_NEEDED());
}

/** A write to the caller's own credentials. The session is checked under the lock, as it may just have been ended. */
export function changeOwnCredentials<Outcome extends object>(
  context: WriteContext,
  change: (tx: Transaction, user: Account) => Promise<Outcome>,
): Promise<Outcome & { accountId: string }> {
  requireUser(context);
  return context.write(async (tx) => {
    const user = await lockUser(tx.db, tx.actor.id);
    await requireRecentSignIn(tx);
    return { ...(await change(tx, user)), accountId: user.id };
  });
}
