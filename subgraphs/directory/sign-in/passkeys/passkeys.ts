import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { mayBeOwnOrigin } from '../../../../platform/access/cookies.ts';
import { insertRow, lockRow, whenTaken } from '../../../../platform/database/rows.ts';
import { id, parseInput, requiredText } from '../../../../platform/input.ts';
import { messages as platform } from '../../../../platform/messages.ts';
import { refusal } from '../../../../platform/problems.ts';
import type { WriteContext } from '../../../../platform/writes/write.ts';
import type { PasskeyStartPayload, UserPayload } from '../../models.ts';
import type * as Schema from '../../schema.generated.ts';
import type { Admission } from '../admission.ts';
import { changeOwnCredentials, refuseLockingOut } from '../credentials.ts';
import { messages, missing } from '../messages.ts';
import { Passkeys } from '../tables.ts';
import { createdKey, creationOptions, credential } from './webauthn.ts';

// Enough for an account that a ward shares among its devices.
const MOST_PASSKEYS = 50;

const name = requiredText(50);
const target = z.object({ passkeyId: id });
export const newPasskey = z.object({ name, credential });

/** Verifies and stores a passkey of the one who is acting, whose account is locked. */
export async function storePasskey(
  tx: Admission,
  given: z.output<typeof newPasskey>,
): Promise<{ passkeyId: string }> {
  const accountId = tx.actor.id;
  if ((await tx.db.countBy(Passkeys, { accountId })) >= MOST_PASSKEYS)
    throw refusal(platform.TOO_MANY(MOST_PASSKEYS));
  const key = await createdKey(tx, accountId, given.credential);
  const passkey = {
    ...key,
    id: randomUUID(),
    accountId,
    name: given.name,
    createdAt: tx.now,
    lastUsedAt: null,
  };
  await insertRow(tx.db, Passkeys, passkey).catch(
    whenTaken('passkeys_credential', messages.PASSKEY_INVALID(), 'credential'),
  );
  return { passkeyId: passkey.id };
}

export function startPasskey(
  context: WriteContext,
  { origin }: Schema.PasskeyStartInput,
): Promise<PasskeyStartPayload> {
  if (!mayBeOwnOrigin(origin, context))
    throw refusal(platform.FOREIGN_ORIGIN(context.publicUrl()), 'origin');
  return changeOwnCredentials(context, async (tx, user) => ({
    secret: JSON.stringify(await creationOptions(tx, user, origin)),
  }));
}

export function addPasskey(
  context: WriteContext,
  input: Schema.PasskeyAddInput,
): Promise<UserPayload> {
  const given = parseInput(newPasskey, input);
  return changeOwnCredentials(context, (tx) => storePasskey(tx, given));
}

export function renamePasskey(
  context: WriteContext,
  input: Schema.PasskeyRenameInput,
): Promise<UserPayload> {
  const { passkeyId, ...changes } = parseInput(target.extend({ name }), input);
  return context.write(async ({ db, actor }) => {
    await lockRow(
      db,
      Passkeys,
      { id: passkeyId, accountId: actor.id },
      missing.passkey,
      'passkeyId',
    );
    await db.update(Passkeys, { id: passkeyId }, changes);
    return { accountId: actor.id, passkeyId };
  });
}

export function removePasskey(
  context: WriteContext,
  input: Schema.PasskeyRemoveInput,
): Promise<UserPayload> {
  const { passkeyId } = parseInput(target, input);
  return changeOwnCredentials(context, async ({ db }, user) => {
    const { affected } = await db.delete(Passkeys, { id: passkeyId, accountId: user.id });
    if (!affected) throw refusal(missing.passkey, 'passkeyId');
    await refuseLockingOut(db, user.id);
    return { passkeyId };
  });
}
