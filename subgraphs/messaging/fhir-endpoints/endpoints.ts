import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { hasScope, organisationOf } from '../../../platform/access/actor.ts';
import { allowedUrl } from '../../../platform/allow-list.ts';
import type { FhirCredentials } from '../../../platform/couriers.ts';
import { lockName } from '../../../platform/database/database.ts';
import {
  formatted,
  id,
  otherwise,
  parseInput,
  requiredText,
  text,
} from '../../../platform/input.ts';
import type { SealedColumn } from '../../../platform/keys/sealed-columns.ts';
import { refusal } from '../../../platform/problems.ts';
import type { Context } from '../../../platform/services.ts';
import type { WriteContext } from '../../../platform/writes/write.ts';
import { revive, UNFINISHED } from '../deliveries/deliveries.ts';
import { Deliveries } from '../deliveries/tables.ts';
import { messages, missing } from '../messages.ts';
import type { FhirEndpointPayload } from '../models.ts';
import type { Ports } from '../ports.ts';
import type * as Schema from '../schema.generated.ts';
import { FhirEndpoints, type FhirEndpoint } from './tables.ts';

export const placeOf = (endpointId: string): string => `fhir endpoint ${endpointId}`;

export const sealedLogins: SealedColumn = {
  table: 'messaging.fhir_endpoints',
  column: 'sealed_credentials',
  keys: ['id'],
  placeOf,
};

const secret = requiredText(4000);
const withoutFinalSlash = (url: string): string => url.replace(/\/+$/, '');

function parseEndpoint(
  { settings }: Context,
  input: Schema.FhirEndpointSetInput,
): { url: string; clientId?: string | null; credentials: FhirCredentials } {
  const url = allowedUrl(settings.outboundAllowList);
  const rules = z.object({
    url: url
      .refine((base) => !base.includes('?'), otherwise(messages.BASE_URL_NEEDED()))
      .transform(withoutFinalSlash),
    clientId: id.nullish(),
    bearerToken: formatted(
      /^[!-~]{1,4000}$/,
      '空白を含まない ASCII のトークン',
      'a token of ASCII without spaces',
    ).nullish(),
    basic: z.object({ username: secret, password: secret }).nullish(),
    oauth: z
      .object({ tokenUrl: url, clientId: secret, clientSecret: secret, scope: text(1000) })
      .nullish(),
  });
  const { bearerToken: token, basic, oauth, ...endpoint } = parseInput(rules, input);
  const [credentials = { kind: 'NONE' }, another]: FhirCredentials[] = [
    ...(token ? [{ kind: 'BEARER', token } as const] : []),
    ...(basic ? [{ kind: 'BASIC', ...basic } as const] : []),
    ...(oauth ? [{ kind: 'OAUTH', ...oauth } as const] : []),
  ];
  if (another) throw refusal(messages.ONE_CREDENTIAL_ONLY(), oauth ? 'oauth' : 'basic');
  return { ...endpoint, credentials };
}

export function loadEndpoint({ db, actor }: Context): Promise<FhirEndpoint | null> {
  return db.findOneBy(FhirEndpoints, { hospitalId: organisationOf(actor) });
}

/** A caller must not send to itself what it may not read, through a client with wider rights. */
async function requireLendable(context: Context, ports: Ports, clientId: string): Promise<void> {
  const { actor } = context;
  const client = await ports.actorOfClient(context, clientId);
  const isOwn = client?.role === 'EMR' && client.organisationId === actor.organisationId;
  const mayLend = actor.kind === 'USER' || actor.id === clientId;
  if (
    !isOwn ||
    !mayLend ||
    (hasScope(client, 'identity:read') && !hasScope(actor, 'identity:read'))
  ) {
    throw refusal(missing.emrClient, 'clientId');
  }
}

export async function setEndpoint(
  context: WriteContext,
  ports: Ports,
  input: Schema.FhirEndpointSetInput,
): Promise<FhirEndpointPayload> {
  const { url, credentials, ...named } = parseEndpoint(context, input);
  const clientId = named.clientId ?? context.actor.id;
  const hospitalId = organisationOf(context.actor);
  await requireLendable(context, ports, clientId);

  return context.write(async ({ db, keyring, now }) => {
    await lockName(db, `fhir endpoint ${hospitalId}`);
    const endpointId = (await db.findOneBy(FhirEndpoints, { hospitalId }))?.id ?? randomUUID();
    const sealedCredentials = keyring.sealJson(credentials, placeOf(endpointId));
    const endpoint = {
      id: endpointId,
      hospitalId,
      clientId,
      url,
      authentication: credentials.kind,
      sealedCredentials,
      updatedAt: now,
    };
    await db.upsert(FhirEndpoints, endpoint, ['id']);
    for (const delivery of await db.findBy(Deliveries, {
      receiverId: endpointId,
      state: UNFINISHED,
    }))
      await revive(db, now, delivery);
    return { hospitalId, clientId };
  });
}

export function removeEndpoint(
  context: WriteContext,
  { url }: Schema.FhirEndpointRemoveInput,
): Promise<FhirEndpointPayload> {
  const hospitalId = organisationOf(context.actor);
  return context.write(async ({ db }) => {
    const { affected } = await db.delete(FhirEndpoints, {
      hospitalId,
      url: withoutFinalSlash(url),
    });
    if (!affected) throw refusal(missing.endpoint, 'url');
    return { hospitalId };
  });
}
