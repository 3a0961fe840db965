import { IsNull } from 'typeorm';
import { organisationOf } from '../../../platform/access/actor.ts';
import type { Context } from '../../../platform/services.ts';
import { Accounts } from '../accounts/tables.ts';
import type { DispatcherAccount } from '../schema.generated.ts';

/** A department's staff keep the roster of instructors, and so have to know its dispatchers. */
export async function listDispatchers(
  { db, actor }: Context,
  organisationId: string,
): Promise<DispatcherAccount[] | null> {
  if (actor.role !== 'FIRE_DEPARTMENT' || organisationOf(actor) !== organisationId) return null;
  const accounts = await db.find(Accounts, {
    where: {
      organisationId,
      kind: 'USER',
      role: 'DISPATCHER',
      disabled: false,
      deletedAt: IsNull(),
    },
    order: { serial: 'ASC' },
  });
  return accounts.map(({ id, name }) => ({ accountId: id, name }));
}
