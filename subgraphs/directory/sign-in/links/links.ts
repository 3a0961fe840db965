import { LessThanOrEqual, MoreThan } from 'typeorm';
import { hashOf, newSecret } from '../../../../platform/access/secrets.ts';
import type { AfterRestore } from '../../../../platform/backup/aftermath.ts';
import { DAY, HOUR, plus } from '../../../../platform/clock.ts';
import { insertRow } from '../../../../platform/database/rows.ts';
import { refusal } from '../../../../platform/problems.ts';
import type { Services } from '../../../../platform/services.ts';
import type { Account } from '../../accounts/tables.ts';
import { isSetUp } from '../credentials.ts';
import { messages } from '../messages.ts';
import { SignInLinks, type SignInLink } from '../tables.ts';
import { usableAccount } from '../tokens.ts';

type Store = Pick<Services, 'db' | 'clock'>;

export const LINK_LIFETIMES = {
  // Somebody on shifts may not be in for days.
  INVITATION: 7 * DAY,
  HANDED_OVER: 3 * DAY,
  RESET: HOUR,
};

/** The secret is in the fragment, which a browser sends to no server and no proxy's log. */
export function linkUrl(services: Services, secret: string): string {
  // A command does not listen, so without a public URL it goes by the port that the hub would take.
  const base = services.publicUrl() || `http://localhost:${services.settings.port}`;
  return `${base}/#/sign-in/link/${secret}`;
}

export async function makeLink(
  { db, clock }: Store,
  accountId: string,
  kind: SignInLink['kind'],
): Promise<{ secret: string; expiresAt: Date }> {
  const secret = newSecret('khl');
  const expiresAt = plus(clock.now(), LINK_LIFETIMES[kind]);
  await insertRow(db, SignInLinks, { secretHash: hashOf(secret), accountId, kind, expiresAt });
  return { secret, expiresAt };
}

/** In a transaction: the link with its user, if it is good at this moment. */
export async function requireLink(
  { db, clock }: Store,
  secret: string,
): Promise<{ kind: SignInLink['kind']; user: Account }> {
  const link = await db.findOneBy(SignInLinks, {
    secretHash: hashOf(secret),
    expiresAt: MoreThan(clock.now()),
  });
  const usable = link && (await usableAccount(db, { id: link.accountId }));
  // An invitation lies in a mailbox, and must be no way around what the user has set up since.
  if (!usable || (link.kind === 'INVITATION' && (await isSetUp(db, link.accountId)))) {
    throw refusal(messages.LINK_INVALID());
  }
  return { kind: link.kind, user: usable.account };
}

export async function forgetExpiredLinks({ db, clock }: Store): Promise<void> {
  await db.delete(SignInLinks, { expiresAt: LessThanOrEqual(clock.now()) });
}

/** They work once, and may have been used since the backup. */
export const voidLinks: AfterRestore = async (db) => {
  await db.query('DELETE FROM directory.sign_in_links; DELETE FROM directory.challenges');
};
