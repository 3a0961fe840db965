// The authorization code flow. The PKCE verifier is kept only in a cookie and is part of the
// challenge, so a provider's answer is of use to no browser but the one that asked.
import { IsNull } from 'typeorm';
import { audit } from '../../../../platform/access/audit.ts';
import { MINUTE, SECOND } from '../../../../platform/clock.ts';
import { insertRow } from '../../../../platform/database/rows.ts';
import { Failure, refusal } from '../../../../platform/problems.ts';
import { Accounts } from '../../accounts/tables.ts';
import { admit, Denial, deny, type Admission } from '../admission.ts';
import { openChallenge, spendChallenge } from '../challenges.ts';
import { messages, missing } from '../messages.ts';
import { OidcIdentities, type OidcIdentity, type OidcProvider } from '../tables.ts';
import type { Token } from '../tokens.ts';
import type { Visit } from '../visit.ts';
import { configurationOf } from './discovery.ts';
import { findProvider, isSameClient, lockProviderOf } from './providers.ts';

export const CALLBACK_PATH = '/session/oidc/callback';
export const TIME_AT_PROVIDER = 10 * MINUTE;
const FRESH_SECONDS = MINUTE / SECOND;

export const redirectUri = (base: string): string => `${base}${CALLBACK_PATH}`;

interface Asked {
  providerId: string;
  nonce: string;
  /** The provider is to ask who it is, even if it remembers them. */
  fresh: boolean;
}

interface Start {
  providerId: string;
  fresh?: boolean;
  /** Somebody has signed out on this device, and the provider may still remember them. */
  afterSignOut?: boolean;
}

type Subject = Pick<OidcIdentity, 'providerId' | 'issuer' | 'subject'>;

/** On loopback, the browser has to come back to the name under which it holds the cookie. */
function redirectUriFor(visit: Visit): string {
  const base = visit.publicUrl();
  return redirectUri(new URL(base).origin === visit.origin ? base : visit.origin);
}

export async function startAtProvider(
  visit: Visit,
  { providerId, fresh = false, afterSignOut }: Start,
): Promise<{ url: string; verifier: string }> {
  const oidc = await import('openid-client');
  const provider = await findProvider(visit, providerId);
  if (!provider) throw refusal(missing.provider, 'providerId');
  const configuration = await configurationOf(visit, provider).catch((error: unknown) => {
    visit.log.warn({ error, providerId, requestId: visit.requestId }, 'cannot discover a provider');
    throw new Failure(502, messages.PROVIDER_UNAVAILABLE());
  });
  const [verifier, state, nonce] = [
    oidc.randomPKCECodeVerifier(),
    oidc.randomState(),
    oidc.randomNonce(),
  ];
  const asked: Asked = { providerId, nonce, fresh };
  await openChallenge(visit, ['oidc', state, verifier], TIME_AT_PROVIDER, asked);
  const url = oidc.buildAuthorizationUrl(configuration, {
    redirect_uri: redirectUriFor(visit),
    scope: 'openid email',
    code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    state,
    nonce,
    ...((fresh || afterSignOut) && { prompt: 'login' }),
    ...(fresh && { max_age: String(FRESH_SECONDS) }),
  });
  return { url: url.href, verifier };
}

const isSameUrl = (one: string, other: string): boolean =>
  new URL(one).href === new URL(other).href;

/** Whom the provider vouches for, and which user of its own organisation that is. */
async function identify(
  visit: Visit,
  provider: OidcProvider,
  asked: Asked,
  answer: URL,
  verifier: string,
): Promise<{ who: Subject; accountId?: string }> {
  const oidc = await import('openid-client');
  const configuration = await configurationOf(visit, provider);
  const tokens = await oidc.authorizationCodeGrant(configuration, answer, {
    pkceCodeVerifier: verifier,
    expectedState: answer.searchParams.get('state') ?? '',
    expectedNonce: asked.nonce,
    maxAge: asked.fresh ? FRESH_SECONDS : undefined,
  });
  const claims = tokens.claims();
  if (!claims) throw new Error('The provider gave no ID token');
  const who = { providerId: provider.id, issuer: claims.iss, subject: claims.sub };
  const tied = await visit.db.findOneBy(OidcIdentities, who);
  if (tied) return { who, accountId: tied.accountId };

  const { email, email_verified } = claims.email
    ? claims
    : await oidc.fetchUserInfo(configuration, tokens.access_token, claims.sub);
  // Under an issuer that stands for many tenants, any stranger's tenant could name any address.
  const isTrusted = provider.trustsEmail && isSameUrl(claims.iss, provider.issuer);
  if (typeof email !== 'string' || (email_verified ?? isTrusted) !== true) return { who };
  // An administrator belongs to no organisation, and so is never found.
  const user = await visit.db.findOneBy(Accounts, {
    email: email.toLowerCase(),
    organisationId: provider.organisationId,
    deletedAt: IsNull(),
  });
  return { who, accountId: user?.id };
}

/** From the first sign-in on, the subject decides: an address that passes to a successor does not. */
async function tie(admission: Admission, provider: OidcProvider, who: Subject): Promise<void> {
  const { db, actor, now } = admission;
  const current = await lockProviderOf(db, provider.organisationId);
  if (current?.id !== provider.id || !isSameClient(current, provider)) throw new Denial('REFUSED');
  if (await db.existsBy(OidcIdentities, { ...who, accountId: actor.id })) return;
  if (await db.existsBy(OidcIdentities, [who, { accountId: actor.id }]))
    throw new Denial('REFUSED');
  await insertRow(db, OidcIdentities, { ...who, accountId: actor.id, linkedAt: now });
  await audit(admission, 'oidcLink', [actor.id, provider.id]);
}

/** `query` is what the provider sent the browser back with. */
export async function signInWithProvider(
  visit: Visit,
  query: string,
  verifier = '',
): Promise<Token> {
  const broken = {
    method: 'OIDC',
    accountId: null,
    refusal: refusal(messages.PROVIDER_REFUSED()),
  } as const;
  const answer = Object.assign(new URL(redirectUriFor(visit)), { search: query });
  const asked = await spendChallenge<Asked>(visit, [
    'oidc',
    answer.searchParams.get('state') ?? '',
    verifier,
  ]);
  const provider = await findProvider(visit, asked?.providerId);
  if (!asked || !provider) return deny(visit, broken, 'REFUSED');

  const { who, accountId } = await identify(visit, provider, asked, answer, verifier).catch(
    (error: unknown) => {
      visit.log.warn(
        { error, providerId: provider.id, requestId: visit.requestId },
        "a provider's answer was not accepted",
      );
      return deny(visit, broken, 'REFUSED');
    },
  );
  const unknown = { ...broken, refusal: refusal(messages.PROVIDER_USER_UNKNOWN()) };
  if (!accountId) return deny(visit, unknown, 'REFUSED');
  return admit(visit, { ...unknown, accountId, isProven: asked.fresh }, (admission) =>
    tie(admission, provider, who),
  );
}
