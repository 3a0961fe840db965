// A signature cannot be guessed, so nothing here is throttled: no stranger can stop a passkey.
import type { AuthenticationResponseJSON } from '@simplewebauthn/server';
import { refusal } from '../../../../platform/problems.ts';
import { admit, Denial, deny } from '../admission.ts';
import { messages } from '../messages.ts';
import { Passkeys } from '../tables.ts';
import type { Token } from '../tokens.ts';
import type { Visit } from '../visit.ts';
import { readAnswer, requestOptions, signedCounter } from './webauthn.ts';

export function startPasskeySignIn(visit: Visit): Promise<object> {
  return requestOptions(visit, visit.origin);
}

export async function signInWithPasskey(
  visit: Visit,
  { credential }: { credential: string },
): Promise<Token> {
  const base = { method: 'PASSKEY', refusal: refusal(messages.PASSKEY_REFUSED()) } as const;
  const answer = readAnswer<AuthenticationResponseJSON>(credential);
  const passkey =
    answer && (await visit.db.findOneBy(Passkeys, { credentialId: answer.response.id }));
  if (!passkey) return deny(visit, { ...base, accountId: null }, 'REFUSED');

  const attempt = { ...base, accountId: passkey.accountId };
  const counter = await signedCounter(visit, visit.origin, passkey, answer);
  if (counter === undefined) return deny(visit, attempt, 'REFUSED');
  return admit(visit, attempt, async ({ db, now }) => {
    const unchanged = { id: passkey.id, counter: passkey.counter };
    const { affected } = await db.update(Passkeys, unchanged, { counter, lastUsedAt: now });
    if (!affected) throw new Denial('REFUSED');
  });
}
