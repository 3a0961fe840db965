import { In, IsNull } from 'typeorm';
import { activeStandings, type Standing } from '../../../platform/access/standings.ts';
import { loadMany, loadOne } from '../../../platform/graph/batch.ts';
import { isId } from '../../../platform/input.ts';
import type { Context } from '../../../platform/services.ts';
import { Accounts } from './tables.ts';

/** A hospital is a member while it is in use and has an account that can sign in. */
async function members(
  { db }: Context,
  filter: Parameters<typeof activeStandings>[1],
): Promise<Standing[]> {
  const standings = await activeStandings(db, filter);
  const accounts = await db.find(Accounts, {
    select: { organisationId: true },
    where: {
      organisationId: In(standings.map((standing) => standing.organisationId)),
      disabled: false,
      deletedAt: IsNull(),
    },
  });
  const withAccount = new Set(accounts.map((account) => account.organisationId));
  return standings.filter((standing) => withAccount.has(standing.organisationId));
}

const loadMember = loadOne<Standing>(
  ({ organisationId }) => organisationId,
  isId,
  (context, organisationIds) => members(context, { organisationIds }),
);

const loadMembersIn = loadMany<Standing>(
  ({ areaCode }) => areaCode,
  (context, areaCodes) => members(context, { areaCodes }),
);

export async function isMember(context: Context, hospitalId: string): Promise<boolean> {
  return (await loadMember(context, hospitalId)) !== null;
}

export async function memberHospitals(
  context: Context,
  areaCode: string,
): Promise<{ id: string }[]> {
  return (await loadMembersIn(context, areaCode)).map(({ organisationId }) => ({
    id: organisationId,
  }));
}
