// The two WebAuthn ceremonies. The library is slow to load, so that waits for its first use.
import { isIP } from 'node:net';
import type { AuthenticationResponseJSON, RegistrationResponseJSON } from '@simplewebauthn/server';
import { z } from 'zod';
import { MINUTE } from '../../../../platform/clock.ts';
import { requiredText } from '../../../../platform/input.ts';
import { refusal } from '../../../../platform/problems.ts';
import type { Services } from '../../../../platform/services.ts';
import type { Account } from '../../accounts/tables.ts';
import { openChallenge, spendChallenge } from '../challenges.ts';
import { messages } from '../messages.ts';
import { Passkeys, type Passkey } from '../tables.ts';

type Store = Pick<Services, 'db' | 'clock'>;
export type NewKey = Pick<Passkey, 'credentialId' | 'publicKey' | 'counter'>;

const TIME_TO_ANSWER = 5 * MINUTE;

/** A browser's answer, as JSON. */
export const credential = requiredText(12_000);

const base64url = z.string().regex(/^[\w-]{1,1400}$/);
const answerRules = z.looseObject({
  id: base64url,
  response: z.looseObject({ clientDataJSON: z.string() }),
});

export interface Answer<Response> {
  response: Response;
  challenge: string;
}

/** Undefined if it is malformed. The library checks the rest. */
export function readAnswer<Response>(json: string): Answer<Response> | undefined {
  try {
    const answer = answerRules.parse(JSON.parse(json));
    const clientData: unknown = JSON.parse(
      Buffer.from(answer.response.clientDataJSON, 'base64url').toString(),
    );
    const { challenge } = z.object({ challenge: base64url }).parse(clientData);
    return { response: answer as Response, challenge };
  } catch {
    return undefined;
  }
}

/** A passkey belongs to a host name. */
function relyingPartyAt(origin: string): string {
  const { hostname } = new URL(origin);
  if (isIP(hostname) || hostname.startsWith('[')) throw refusal(messages.PASSKEY_NEEDS_HOST_NAME());
  return hostname;
}

export async function creationOptions(
  store: Store,
  user: Account,
  origin: string,
): Promise<object> {
  const { generateRegistrationOptions } = await import('@simplewebauthn/server');
  const known = await store.db.findBy(Passkeys, { accountId: user.id });
  const options = await generateRegistrationOptions({
    rpName: '救急ハブ',
    rpID: relyingPartyAt(origin),
    // Its own handle for each user lets one ward tablet hold the passkeys of all who share it.
    userID: new TextEncoder().encode(user.id),
    userName: user.email ?? user.name,
    userDisplayName: user.name,
    timeout: TIME_TO_ANSWER,
    excludeCredentials: known.map(({ credentialId }) => ({ id: credentialId })),
    // The device's own lock is the second factor.
    authenticatorSelection: { residentKey: 'required', userVerification: 'required' },
  });
  await openChallenge(store, ['new passkey', user.id, options.challenge], TIME_TO_ANSWER, {
    origin,
  });
  return options;
}

async function verifyCreation(
  { response, challenge }: Answer<RegistrationResponseJSON>,
  origin: string,
): Promise<NewKey | undefined> {
  const { verifyRegistrationResponse } = await import('@simplewebauthn/server');
  const { decodeAttestationObject, isoBase64URL } = await import('@simplewebauthn/server/helpers');
  // No attestation is asked for, and checking a certificate would fetch whatever address it names.
  const attestation = decodeAttestationObject(
    isoBase64URL.toBuffer(response.response.attestationObject),
  );
  if (!['none', 'packed'].includes(attestation.get('fmt')) || attestation.get('attStmt').get('x5c'))
    return undefined;
  const { registrationInfo } = await verifyRegistrationResponse({
    response,
    expectedChallenge: challenge,
    expectedOrigin: origin,
    expectedRPID: relyingPartyAt(origin),
    requireUserVerification: true,
  });
  if (registrationInfo?.credential.id !== response.id) return undefined;
  const { id, publicKey, counter } = registrationInfo.credential;
  return { credentialId: id, publicKey: Buffer.from(publicKey), counter };
}

/** The key that a browser made in answer to `creationOptions` for this user. */
export async function createdKey(store: Store, accountId: string, json: string): Promise<NewKey> {
  const answer = readAnswer<RegistrationResponseJSON>(json);
  const asked =
    answer &&
    (await spendChallenge<{ origin: string }>(store, ['new passkey', accountId, answer.challenge]));
  const key = asked && (await verifyCreation(answer, asked.origin).catch(() => undefined));
  if (!key) throw refusal(messages.PASSKEY_INVALID(), 'credential');
  return key;
}

/** It names no credential, so the browser offers whichever it holds and no user name is typed. */
export async function requestOptions(store: Store, origin: string): Promise<object> {
  const { generateAuthenticationOptions } = await import('@simplewebauthn/server');
  const options = await generateAuthenticationOptions({
    rpID: relyingPartyAt(origin),
    userVerification: 'required',
    timeout: TIME_TO_ANSWER,
  });
  await openChallenge(store, ['passkey', origin, options.challenge], TIME_TO_ANSWER);
  return options;
}

/** The passkey's new counter, if it signed a challenge of `requestOptions` at this origin. */
export async function signedCounter(
  store: Store,
  origin: string,
  passkey: Passkey,
  { response, challenge }: Answer<AuthenticationResponseJSON>,
): Promise<number | undefined> {
  const { verifyAuthenticationResponse } = await import('@simplewebauthn/server');
  if (!(await spendChallenge(store, ['passkey', origin, challenge]))) return undefined;
  if (response.response.userHandle !== Buffer.from(passkey.accountId).toString('base64url'))
    return undefined;
  const result = await verifyAuthenticationResponse({
    response,
    expectedChallenge: challenge,
    expectedOrigin: origin,
    expectedRPID: relyingPartyAt(origin),
    requireUserVerification: true,
    credential: {
      id: passkey.credentialId,
      publicKey: new Uint8Array(passkey.publicKey),
      counter: passkey.counter,
    },
  }).catch(() => undefined);
  return result?.verified ? result.authenticationInfo.newCounter : undefined;
}
