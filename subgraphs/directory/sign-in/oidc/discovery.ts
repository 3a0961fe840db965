import { LRUCache } from 'lru-cache';
import type { ClientAuth, Configuration, CustomFetch } from 'openid-client';
import { MINUTE } from '../../../../platform/clock.ts';
import type { SealedColumn } from '../../../../platform/keys/sealed-columns.ts';
import { requireAllowed } from '../../../../platform/outbound.ts';
import type { Services } from '../../../../platform/services.ts';
import type { OidcProvider } from '../tables.ts';

type Registration = Pick<OidcProvider, 'organisationId' | 'issuer' | 'clientId' | 'clientSecret'>;

export const secretPlace = (organisationId: string): string =>
  `organisation ${organisationId} oidc`;

export const sealedClientSecrets: SealedColumn = {
  table: 'directory.oidc_providers',
  column: 'client_secret',
  keys: ['organisation_id'],
  placeOf: secretPlace,
};

/** Reads a provider's discovery document. Every call made through the result keeps to the allow-list. */
export async function discover(
  { settings, keyring }: Services,
  provider: Registration,
): Promise<Configuration> {
  const oidc = await import('openid-client');
  const secret = keyring
    .open(provider.clientSecret, secretPlace(provider.organisationId))
    .toString();
  const authenticate: ClientAuth = (server, ...request) => {
    // Some providers do not undo the form-encoding that Basic asks for, so the body is preferred.
    const takesBody = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    return (takesBody ? oidc.ClientSecretPost : oidc.ClientSecretBasic)(secret)(server, ...request);
  };
  const allowedFetch: CustomFetch = (url, options) => {
    requireAllowed({ settings }, url);
    return fetch(url, { ...(options as RequestInit), redirect: 'manual' });
  };
  const issuer = new URL(provider.issuer);
  return oidc.discovery(issuer, provider.clientId, undefined, authenticate, {
    [oidc.customFetch]: allowedFetch,
    timeout: settings.outboundTimeoutSeconds,
    // Plain HTTP gets this far only if the operator has put it on the allow-list.
    execute: [
      oidc.enableNonRepudiationChecks,
      ...(issuer.protocol === 'http:' ? [oidc.allowInsecureRequests] : []),
    ],
  });
}

// Anyone can start a sign-in, and must not make the hub call a provider each time.
const discovered = new LRUCache<string, Configuration>({ max: 1000, ttl: 5 * MINUTE });

export async function configurationOf(
  services: Services,
  provider: Registration,
): Promise<Configuration> {
  const key = JSON.stringify([
    provider.issuer,
    provider.clientId,
    provider.clientSecret.toString('base64'),
  ]);
  const known = discovered.get(key);
  if (known) return known;
  const configuration = await discover(services, provider);
  discovered.set(key, configuration);
  return configuration;
}
