// oidc-provider takes only plain objects of its own realm, so this is loaded outside Jest's sandbox.
import { generateKeyPairSync } from 'node:crypto';
import Provider from 'oidc-provider';
import MemoryAdapter from 'oidc-provider/lib/adapters/memory_adapter.js';

const LIFETIMES = ['AccessToken', 'Grant', 'IdToken', 'Interaction', 'Session'].map((kind) => [
  kind,
  600,
]);

/** A request listener. It has no page of its own, and signs in whoever `provider.person` is. */
export function providerListener(provider, redirectUri) {
  const { issuer, clientId, clientSecret } = provider;
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const oidc = new Provider(issuer, {
    adapter: class extends MemoryAdapter {},
    clients: [{ client_id: clientId, client_secret: clientSecret, redirect_uris: [redirectUri] }],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: ['invented'], long: { sameSite: 'lax' } },
    claims: { email: ['email', 'email_verified'] },
    features: { devInteractions: { enabled: false } },
    pkce: { required: () => true },
    ttl: Object.fromEntries(LIFETIMES),
    findAccount: (_, accountId) => ({ accountId, claims: () => ({ ...provider.person }) }),
    renderError: (context, details) => void (context.body = JSON.stringify(details)),
  });
  const serve = oidc.callback();

  return async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return serve(request, response);
    const accountId = provider.person.sub;
    const grant = new oidc.Grant({ accountId, clientId });
    grant.addOIDCScope('openid email');
    const consent = { grantId: await grant.save() };
    return oidc.interactionFinished(request, response, { login: { accountId }, consent });
  };
}
