import { once } from 'node:events';
import { createServer } from 'node:http';

const { providerListener } = await importOutsideSandbox(
  new URL('provider-server.js', import.meta.url).href,
);

export const ALLOW_LOOPBACK = { KYUKYU_OUTBOUND_ALLOW_LIST: 'http://127.0.0.1:*' };

/** A real OpenID Connect provider on loopback for one file. It signs in whoever `person` is set to. */
export function useProvider(hub) {
  const server = createServer();
  const provider = { clientId: 'kyukyu-hub', clientSecret: 'invented+client/secret', person: {} };

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    provider.issuer = `http://127.0.0.1:${server.address().port}`;
    const callback = `${hub.url.replace('127.0.0.1', 'localhost')}/session/oidc/callback`;
    server.on('request', providerListener(provider, callback));
  });
  afterAll(() => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  });

  provider.input = (organisationId, more = {}) => {
    const { issuer, clientId, clientSecret } = provider;
    return {
      organisationId,
      name: '架空病院の職員アカウント',
      issuer,
      clientId,
      clientSecret,
      ...more,
    };
  };
  provider.giveTo = async (organisationId, more?) =>
    (
      await hub.admin.mutate(
        'oidcProviderSet',
        provider.input(organisationId, more),
        'oidcProvider { id }',
      )
    ).oidcProvider.id;

  /** Follows the redirects as a browser would, and gives what the hub's page is handed at the end. */
  provider.answerTo = async (start, person) => {
    provider.person = person;
    const cookies = [];
    let url = new URL(start);
    while (!url.hash) {
      const response = await fetch(url, {
        redirect: 'manual',
        headers: { cookie: cookies.join('; ') },
      });
      if (!response.headers.has('location')) throw new Error(await response.text());
      cookies.unshift(...response.headers.getSetCookie().map((line) => line.split(';')[0]));
      url = new URL(response.headers.get('location'), url);
    }
    return url.hash.replace('#/sign-in/provider/', '');
  };
  return provider;
}
