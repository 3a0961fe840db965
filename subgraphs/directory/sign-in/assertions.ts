// SMART Backend Services: a client proves itself with a signed, single-use assertion.
import {
  createLocalJWKSet,
  createRemoteJWKSet,
  decodeJwt,
  errors,
  jwtVerify,
  type JWTVerifyGetKey,
} from 'jose';
import { LRUCache } from 'lru-cache';
import { isAllowedUrl } from '../../../platform/allow-list.ts';
import { MINUTE, SECOND } from '../../../platform/clock.ts';
import { Failure } from '../../../platform/problems.ts';
import type { Services } from '../../../platform/services.ts';
import type { Account } from '../accounts/tables.ts';
import { oauthMessages } from '../messages.ts';

export const ASSERTION_TYPE = 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer';

const LONGEST_LIFE = 5 * MINUTE;
// Clients set the full five minutes by a clock that may run a little ahead of ours.
const CLOCK_ERROR = 30 * SECOND;
const MAX_JTI_LENGTH = 255;

const remoteKeys = new LRUCache<string, JWTVerifyGetKey>({
  max: 1000,
  memoMethod: (url) => createRemoteJWKSet(new URL(url), { cacheMaxAge: LONGEST_LIFE }),
});

function refuse(why: string): never {
  throw new Failure(401, oauthMessages.invalid_client(`The assertion is refused: ${why}.`));
}

/** Whom an assertion claims to be from, before anything is verified. */
export function claimedClientId(assertion: string): string {
  try {
    return String(decodeJwt(assertion).iss);
  } catch {
    refuse('it is not a JWT');
  }
}

function keysOf({ settings }: Services, { jwks, jwksUrl }: Account): JWTVerifyGetKey {
  if (jwks) return createLocalJWKSet(jwks);
  if (!jwksUrl) refuse('the client has no registered keys');
  if (!isAllowedUrl(settings.outboundAllowList, jwksUrl))
    refuse("the client's JWKS URL is not on the allow-list");
  return remoteKeys.memo(jwksUrl);
}

/** Verifies the assertion and uses it up. It may fetch keys, so call it outside a transaction. */
export async function spendAssertion(
  services: Services,
  client: Account,
  assertion: string,
): Promise<void> {
  const now = services.clock.now();
  const { payload, protectedHeader } = await jwtVerify(assertion, keysOf(services, client), {
    algorithms: ['RS384', 'ES384'],
    issuer: client.id,
    subject: client.id,
    audience: `${services.publicUrl()}/oauth/token`,
    requiredClaims: ['exp', 'jti'],
    currentDate: now,
    clockTolerance: CLOCK_ERROR / SECOND,
  }).catch((error: unknown) =>
    refuse(
      error instanceof errors.JOSEError
        ? error.message.replace(/[^ -~]|["\\]/g, '')
        : 'the keys could not be read',
    ),
  );
  const { jti, exp = 0 } = payload;
  if (protectedHeader.jku && protectedHeader.jku !== client.jwksUrl)
    refuse('jku is not the registered JWKS URL');
  if (exp * SECOND <= +now) refuse('it has expired');
  if (exp * SECOND > +now + LONGEST_LIFE + CLOCK_ERROR)
    refuse('it must expire within five minutes');
  if (typeof jti !== 'string' || !/^[ -~]+$/.test(jti) || jti.length > MAX_JTI_LENGTH)
    refuse('jti must be short ASCII text');

  const spent = await services.db.query<unknown[]>(
    'INSERT INTO directory.spent_assertions VALUES ($1, $2, $3) ON CONFLICT DO NOTHING RETURNING jti',
    [client.id, jti, new Date(exp * SECOND + CLOCK_ERROR)],
  );
  if (spent.length === 0) refuse('its jti has been used');
}

export async function forgetSpentAssertions({ db, clock }: Services): Promise<void> {
  await db.query('DELETE FROM directory.spent_assertions WHERE expires_at < $1', [clock.now()]);
}
