import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { endSessions } from '../../../../platform/access/sessions.ts';
import { activeStandings } from '../../../../platform/access/standings.ts';
import { allowedUrl, isAllowedUrl } from '../../../../platform/allow-list.ts';
import { lockName, type Database } from '../../../../platform/database/database.ts';
import { given, insertRow } from '../../../../platform/database/rows.ts';
import { page, type Connection } from '../../../../platform/graph/paging.ts';
import { flag, id, idFilter, parseInput, requiredText, text } from '../../../../platform/input.ts';
import { messages as platform } from '../../../../platform/messages.ts';
import { refusal } from '../../../../platform/problems.ts';
import type { Services } from '../../../../platform/services.ts';
import type { WriteContext } from '../../../../platform/writes/write.ts';
import { missing as absent } from '../../messages.ts';
import type { OidcProviderPayload } from '../../models.ts';
import type * as Schema from '../../schema.generated.ts';
import { messages, missing } from '../messages.ts';
import { OidcIdentities, OidcProviders, type OidcProvider } from '../tables.ts';
import { discover, secretPlace } from './discovery.ts';

type Client = Pick<OidcProvider, 'issuer' | 'clientId'>;

const target = z.object({ organisationId: id });

export const isSameClient = (one: Client, other: Client): boolean =>
  one.issuer === other.issuer && one.clientId === other.clientId;

export function listProviders(
  { db }: Services,
  args: Schema.QueryOidcProvidersArgs,
): Promise<Connection<OidcProvider>> {
  const where = given<OidcProvider>({ organisationId: idFilter(args.organisationId) });
  return page(db.createQueryBuilder(OidcProviders, 'provider').where(where), args, 'oldest first');
}

export async function findProvider(
  { db }: Services,
  id: string | undefined,
): Promise<OidcProvider | null> {
  return id ? db.findOneBy(OidcProviders, { id }) : null;
}

/** What the sign-in page offers to anyone. */
export async function offeredProviders({ db }: Services): Promise<{ id: string; name: string }[]> {
  const providers = await db.find(OidcProviders, { order: { name: 'ASC' } });
  const standings = await activeStandings(db, {
    organisationIds: providers.map((each) => each.organisationId),
  });
  const inUse = new Set(standings.map((each) => each.organisationId));
  return providers
    .filter((each) => inUse.has(each.organisationId))
    .map(({ id, name }) => ({ id, name }));
}

/** Changes to a provider and sign-ins through it take turns, until the transaction ends. */
export async function lockProviderOf(
  db: Database,
  organisationId: string,
): Promise<OidcProvider | null> {
  await lockName(db, `oidc provider ${organisationId}`);
  return db.findOneBy(OidcProviders, { organisationId });
}

async function untieUsers(db: Database, providerId: string): Promise<void> {
  const tied = await db.findBy(OidcIdentities, { providerId });
  await db.delete(OidcIdentities, { providerId });
  await endSessions(
    db,
    tied.map(({ accountId }) => accountId),
  );
}

/** A mistake is told to the administrator now, and not to a nurse at night. */
async function requireWorking(
  services: Services,
  provider: Omit<OidcProvider, 'id' | 'serial'>,
): Promise<void> {
  // Given a document's own address, the library would not check whose document it is.
  const isIssuer = !/\?|\/\.well-known\//.test(provider.issuer);
  const found = isIssuer ? await discover(services, provider).catch(() => undefined) : undefined;
  const { authorization_endpoint, token_endpoint, jwks_uri } = found?.serverMetadata() ?? {};
  if (
    ![authorization_endpoint, token_endpoint, jwks_uri].every((url) => url && URL.canParse(url))
  ) {
    throw refusal(messages.PROVIDER_NOT_DISCOVERED(), 'issuer');
  }
  const barred = [token_endpoint, jwks_uri].find(
    (url = '') => !isAllowedUrl(services.settings.outboundAllowList, url),
  );
  if (barred) throw refusal(messages.PROVIDER_ORIGIN_NOT_ALLOWED(new URL(barred).origin), 'issuer');
}

export async function setProvider(
  context: WriteContext,
  input: Schema.OidcProviderSetInput,
): Promise<OidcProviderPayload> {
  const rules = target.extend({
    name: requiredText(60),
    issuer: allowedUrl(context.settings.outboundAllowList),
    clientId: requiredText(500),
    clientSecret: text(1000),
    trustsEmail: flag,
  });
  const { clientSecret: secret, trustsEmail = false, ...fields } = parseInput(rules, input);
  const { organisationId } = fields;
  const [standing] = await activeStandings(context.db, { organisationIds: [organisationId] });
  if (!standing) throw refusal(absent.organisation, 'organisationId');

  // A stored secret is never sent to another issuer than the one that it was given for.
  const known = await context.db.findOneBy(OidcProviders, { organisationId });
  const kept = known && isSameClient(known, fields) ? known.clientSecret : undefined;
  const clientSecret = secret
    ? context.keyring.seal(Buffer.from(secret), secretPlace(organisationId))
    : kept;
  if (!clientSecret) throw refusal(platform.REQUIRED(), 'clientSecret');
  const provider = { ...fields, clientSecret, trustsEmail };
  await requireWorking(context, provider);

  return context.write(async ({ db }) => {
    const before = await lockProviderOf(db, organisationId);
    const providerId = before?.id ?? randomUUID();
    if (before) await db.update(OidcProviders, { id: providerId }, provider);
    else await insertRow(db, OidcProviders, { id: providerId, ...provider });
    if (before && !isSameClient(before, provider)) await untieUsers(db, providerId);
    return { providerId, organisationId };
  });
}

export async function updateProvider(
  context: WriteContext,
  input: Schema.OidcProviderUpdateInput,
): Promise<OidcProviderPayload> {
  const known = await context.db.findOneBy(OidcProviders, parseInput(target, input));
  if (!known) throw refusal(missing.provider, 'organisationId');
  return setProvider(context, {
    ...input,
    name: input.name ?? known.name,
    issuer: input.issuer ?? known.issuer,
    clientId: input.clientId ?? known.clientId,
    trustsEmail: input.trustsEmail ?? known.trustsEmail,
  });
}

export function removeProvider(
  context: WriteContext,
  input: Schema.OidcProviderRemoveInput,
): Promise<OidcProviderPayload> {
  const { organisationId } = parseInput(target, input);
  return context.write(async ({ db }) => {
    const provider = await lockProviderOf(db, organisationId);
    if (!provider) throw refusal(missing.provider, 'organisationId');
    await untieUsers(db, provider.id);
    await db.delete(OidcProviders, { id: provider.id });
    return { providerId: provider.id, organisationId };
  });
}
