import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { IsNull } from 'typeorm';
import { endSessions } from '../../../platform/access/sessions.ts';
import {
  given,
  insertRow,
  lockRow,
  updateRows,
  whenTaken,
} from '../../../platform/database/rows.ts';
import { page, type Connection } from '../../../platform/graph/paging.ts';
import { idFilter } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import type { Transaction } from '../../../platform/writes/write.ts';
import { messages, missing } from '../messages.ts';
import type { QueryUsersArgs } from '../schema.generated.ts';
import { eraseCredentials } from '../sign-in/credentials.ts';
import { SignInLinks } from '../sign-in/tables.ts';
import { Accounts, type Account } from './tables.ts';

const emailTaken = whenTaken('accounts_email', messages.EMAIL_TAKEN(), 'email');

/** A session carries these as they were when it opened, so a change to one ends it. */
const RIGHTS = [
  'role',
  'scopes',
  'secretHash',
  'jwks',
  'jwksUrl',
  'disabled',
  'deletedAt',
] as const;

export function listAccounts(
  { db }: Context,
  kind: Account['kind'],
  args: QueryUsersArgs,
): Promise<Connection<Account>> {
  const where = given<Account>({
    kind,
    organisationId: idFilter(args.organisationId),
    deletedAt: IsNull(),
  });
  return page(db.createQueryBuilder(Accounts, 'account').where(where), args, 'oldest first');
}

export async function addAccount(
  { db, now }: Transaction,
  fields: Pick<Account, 'kind' | 'role' | 'name' | 'organisationId'> & Partial<Account>,
): Promise<{ accountId: string }> {
  const blank = {
    email: null,
    scopes: null,
    secretHash: null,
    jwks: null,
    jwksUrl: null,
    disabled: false,
    deletedAt: null,
  };
  const account = { ...blank, ...fields, id: randomUUID(), createdAt: now };
  await insertRow(db, Accounts, account).catch(emailTaken);
  return { accountId: account.id };
}

export async function changeAccount(
  { db }: Transaction,
  { kind, id }: Pick<Account, 'kind' | 'id'>,
  changes: Partial<Account>,
): Promise<{ accountId: string }> {
  const field = kind === 'USER' ? 'userId' : 'clientId';
  const before = await lockRow(
    db,
    Accounts,
    { id, kind, deletedAt: IsNull() },
    missing.account,
    field,
  );
  await updateRows(db, Accounts, { id }, changes).catch(emailTaken);
  const after = { ...before, ...changes };
  if (RIGHTS.some((right) => !isDeepStrictEqual(before[right], after[right])))
    await endSessions(db, [id]);
  // A link may have gone to the wrong address, or be the reason for disabling the user.
  if (after.disabled || after.email !== before.email)
    await db.delete(SignInLinks, { accountId: id });
  if (after.deletedAt) await eraseCredentials(db, id);
  return { accountId: id };
}
