// A page of users' sign-in methods, read in one query for each kind.
import { In, MoreThan, Not } from 'typeorm';
import { loadMany, loadOne } from '../../../platform/graph/batch.ts';
import { isId } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import type { SignInMethodsResolvers } from '../schema.generated.ts';
import { OidcIdentities, Passkeys, Passwords, SignInLinks, type Passkey } from './tables.ts';

const ownerOf = ({ accountId }: { accountId: string }): string => accountId;

const loadPasskeys = loadMany<Passkey>(ownerOf, ({ db }, ids) =>
  db.find(Passkeys, { where: { accountId: In(ids) }, order: { serial: 'ASC' } }),
);

function timeOf<Row extends { accountId: string }>(
  fetch: (context: Context, accountIds: string[]) => Promise<Row[]>,
  pick: (row: Row) => Date,
): (user: { accountId: string }, args: unknown, context: Context) => Promise<Date | null> {
  const load = loadOne<Row>(ownerOf, isId, fetch);
  return async ({ accountId }, _, context) => {
    const row = await load(context, accountId);
    return row && pick(row);
  };
}

const passwordSetAt = timeOf(
  ({ db }, ids) => db.findBy(Passwords, { accountId: In(ids) }),
  ({ setAt }) => setAt,
);

const oidcLinkedAt = timeOf(
  ({ db }, ids) => db.findBy(OidcIdentities, { accountId: In(ids) }),
  ({ linkedAt }) => linkedAt,
);

export const signInMethods: SignInMethodsResolvers = {
  passkeys: ({ accountId }, _, context) => loadPasskeys(context, accountId),
  passwordSetAt,
  oidcLinkedAt,
  async isSetUp(user, args, context) {
    const [passkeys, ...others] = await Promise.all([
      loadPasskeys(context, user.accountId),
      passwordSetAt(user, args, context),
      oidcLinkedAt(user, args, context),
    ]);
    return passkeys.length > 0 || others.some(Boolean);
  },
  setupLinkExpiresAt: timeOf(
    ({ db, clock }, ids) =>
      db.findBy(SignInLinks, {
        accountId: In(ids),
        kind: Not('RESET' as const),
        expiresAt: MoreThan(clock.now()),
      }),
    ({ expiresAt }) => expiresAt,
  ),
  lastSignedInAt: timeOf(
    ({ db }, ids) =>
      db.query<{ accountId: string; at: Date }[]>(
        `SELECT account_id AS "accountId", max(at) AS at FROM directory.sign_ins
         WHERE account_id = ANY($1) AND outcome = 'SUCCEEDED' GROUP BY 1`,
        [ids],
      ),
    ({ at }) => at,
  ),
};
