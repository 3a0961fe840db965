import { z } from 'zod';
import type { Role } from '../../../platform/access/actor.ts';
import { choice, email, id, parseInput, requiredText } from '../../../platform/input.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { loadAccount } from '../loaders.ts';
import type { UserPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { addAccount, changeAccount } from './accounts.ts';
import { requireFittingRole } from './roles.ts';

const details = z.object({ name: requiredText(100), email, role: choice<Role>() });
const creation = details.extend({ organisationId: id.nullable().default(null) });
const correction = details.extend({ disabled: z.boolean() }).partial().extend({ userId: id });

export async function createUser(
  context: WriteContext,
  input: Schema.UserCreateInput,
): Promise<UserPayload> {
  const user = { kind: 'USER', ...parseInput(creation, input) } as const;
  await requireFittingRole(context, user);
  return context.write((tx) => addAccount(tx, user));
}

export async function updateUser(
  context: WriteContext,
  input: Schema.UserUpdateInput,
): Promise<UserPayload> {
  const { userId, ...changes } = parseInput(correction, input);
  const user = changes.role && (await loadAccount(context, userId));
  if (user) await requireFittingRole(context, { ...user, ...changes });
  return context.write((tx) => changeAccount(tx, { kind: 'USER', id: userId }, changes));
}

export function deleteUser(
  context: WriteContext,
  input: Schema.UserDeleteInput,
): Promise<UserPayload> {
  const { userId } = parseInput(z.object({ userId: id }), input);
  return context.write((tx) =>
    changeAccount(tx, { kind: 'USER', id: userId }, { deletedAt: tx.now }),
  );
}
