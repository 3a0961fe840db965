import { createPublicKey } from 'node:crypto';
import type { JSONWebKeySet } from 'jose';
import { z } from 'zod';
import { allowedUrl } from '../../../platform/allow-list.ts';
import { id, otherwise, parseInput } from '../../../platform/input.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { messages } from '../messages.ts';
import type { ClientPayload } from '../models.ts';
import type { ClientKeysSetInput } from '../schema.generated.ts';
import { changeAccount } from './accounts.ts';

/** Undefined unless every key is public, and one that RS384 or ES384 can use. */
function parseKeySet(text: string): JSONWebKeySet | undefined {
  try {
    const { keys } = JSON.parse(text) as JSONWebKeySet;
    const usable = keys.every((key) => {
      const { modulusLength = 0, namedCurve } =
        createPublicKey({ key: { ...key }, format: 'jwk' }).asymmetricKeyDetails ?? {};
      return !('d' in key) && (modulusLength >= 2048 || namedCurve === 'secp384r1');
    });
    return usable && keys.length > 0 && !text.includes('\\u') ? { keys } : undefined;
  } catch {
    return undefined;
  }
}

export function setClientKeys(
  context: WriteContext,
  input: ClientKeysSetInput,
): Promise<ClientPayload> {
  const rules = z
    .object({
      clientId: id,
      jwks: z
        .string()
        .transform(parseKeySet)
        .refine(Boolean, otherwise(messages.INVALID_KEY_SET()))
        .nullish(),
      jwksUrl: allowedUrl(context.settings.outboundAllowList).nullish(),
    })
    .refine(
      ({ jwks, jwksUrl }) => !jwks || !jwksUrl,
      otherwise(messages.ONE_KEY_SOURCE_ONLY(), 'jwksUrl'),
    );
  const { clientId, jwks = null, jwksUrl = null } = parseInput(rules, input);
  return context.write((tx) =>
    changeAccount(tx, { kind: 'CLIENT', id: clientId }, { jwks, jwksUrl }),
  );
}
