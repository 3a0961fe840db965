import { z } from 'zod';
import { serviceActor } from '../../../../platform/access/actor.ts';
import { audit } from '../../../../platform/access/audit.ts';
import { flag, id, parseInput } from '../../../../platform/input.ts';
import { refusal } from '../../../../platform/problems.ts';
import { actingAs } from '../../../../platform/services.ts';
import type { Transaction, WriteContext } from '../../../../platform/writes/write.ts';
import type { UserPayload, UserSetupLinkPayload } from '../../models.ts';
import type * as Schema from '../../schema.generated.ts';
import {
  eraseCredentials,
  isSetUp,
  lockUser,
  requireRecentSignIn,
  userIdOf,
} from '../credentials.ts';
import { messages } from '../messages.ts';
import { SignInLinks } from '../tables.ts';
import { overLimit } from '../throttle.ts';
import { usableAccount } from '../tokens.ts';
import type { Visit } from '../visit.ts';
import { makeLink } from './links.ts';
import { queueMail } from './mail.ts';

const target = z.object({ userId: id });

async function withdrawLinks({ db }: Transaction, accountId: string): Promise<void> {
  await lockUser(db, accountId);
  if (!(await usableAccount(db, { id: accountId })))
    throw refusal(messages.USER_SHUT_OUT(), 'userId');
  await db.delete(SignInLinks, { accountId });
}

export function inviteUser(
  context: WriteContext,
  input: Schema.UserInviteInput,
): Promise<UserPayload> {
  const { userId: accountId } = parseInput(target, input);
  if (!context.settings.smtpUrl) throw refusal(messages.EMAIL_NOT_SET_UP());
  return context.write(async (tx) => {
    await withdrawLinks(tx, accountId);
    if (await isSetUp(tx.db, accountId)) throw refusal(messages.ALREADY_SET_UP(), 'userId');
    await queueMail(tx, 'INVITATION', accountId);
    return { accountId };
  });
}

export function issueSetupLink(
  context: WriteContext,
  input: Schema.UserSetupLinkIssueInput,
): Promise<UserSetupLinkPayload> {
  const { userId: accountId, resetCredentials } = parseInput(
    target.extend({ resetCredentials: flag }),
    input,
  );
  return context.write(async (tx) => {
    await withdrawLinks(tx, accountId);
    if (accountId === tx.actor.id) await requireRecentSignIn(tx);
    if (resetCredentials) {
      await eraseCredentials(tx.db, accountId);
      await audit(tx, 'credentialsReset', [accountId]);
    }
    const { secret, expiresAt } = await makeLink(tx, accountId, 'HANDED_OVER');
    return { accountId, secret, until: +expiresAt };
  });
}

/** A job is queued for an unknown address too, so that neither the answer nor its time tells. */
export async function requestReset(visit: Visit, { email }: { email: string }): Promise<object> {
  if (!visit.settings.smtpUrl) throw refusal(messages.EMAIL_NOT_SET_UP());
  const tooMany = await overLimit(
    visit,
    ['resetsFromNetwork', visit.network],
    ['resetsOfAccount', email],
  );
  if (tooMany) throw tooMany;
  await visit.db.transaction(async (db) => {
    const accountId = await userIdOf(db, email);
    await queueMail({ ...visit, db }, 'RESET', accountId);
    const recorder = { ...actingAs(visit, serviceActor), db, requestId: visit.requestId };
    await audit(recorder, 'passwordResetRequest', accountId ? [accountId] : []);
  });
  return {};
}
