import { z } from 'zod';
import { SCOPES, type Role, type Scope } from '../../../platform/access/actor.ts';
import { hashOf, newSecret } from '../../../platform/access/secrets.ts';
import { choice, id, otherwise, parseInput, requiredText, setOf } from '../../../platform/input.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages } from '../messages.ts';
import type { ClientPayload, ClientSecretPayload } from '../models.ts';
import type * as Schema from '../schema.generated.ts';
import { addAccount, changeAccount } from './accounts.ts';
import { requireFittingRole } from './roles.ts';

const scope = z.custom<Scope>(
  (value) => SCOPES.includes(value as Scope),
  otherwise(messages.UNKNOWN_SCOPE()),
);
const details = z.object({ name: requiredText(100), scopes: setOf(scope, 50) });
const creation = details.extend({
  role: choice<Role>(),
  organisationId: id.nullable().default(null),
});
const target = z.object({ clientId: id });
const correction = details.extend({ disabled: z.boolean() }).partial().extend(target.shape);

export async function createClient(
  context: WriteContext,
  input: Schema.ClientCreateInput,
): Promise<ClientSecretPayload> {
  const client = { kind: 'CLIENT', ...parseInput(creation, input) } as const;
  await requireFittingRole(context, client);
  const secret = newSecret('khc');
  return context.write(async (tx) => ({
    ...(await addAccount(tx, { ...client, secretHash: hashOf(secret) })),
    secret,
  }));
}

export function updateClient(
  context: WriteContext,
  input: Schema.ClientUpdateInput,
): Promise<ClientPayload> {
  const { clientId, ...changes } = parseInput(correction, input);
  return context.write((tx) => changeAccount(tx, { kind: 'CLIENT', id: clientId }, changes));
}

export function rotateClientSecret(
  context: WriteContext,
  input: Schema.ClientSecretRotateInput,
): Promise<ClientSecretPayload> {
  const { clientId } = parseInput(target, input);
  const secret = newSecret('khc');
  return context.write(async (tx) => ({
    ...(await changeAccount(tx, { kind: 'CLIENT', id: clientId }, { secretHash: hashOf(secret) })),
    secret,
  }));
}

export function deleteClient(
  context: WriteContext,
  input: Schema.ClientDeleteInput,
): Promise<ClientPayload> {
  const { clientId } = parseInput(target, input);
  return context.write((tx) =>
    changeAccount(tx, { kind: 'CLIENT', id: clientId }, { deletedAt: tx.now }),
  );
}
