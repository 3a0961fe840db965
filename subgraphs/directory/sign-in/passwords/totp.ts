// RFC 6238 with the parameters that every authenticator app takes: SHA-1, six digits, 30 seconds.
import { MINUTE, SECOND } from '../../../../platform/clock.ts';
import type { Keyring } from '../../../../platform/keyring.ts';
import type { SealedColumn } from '../../../../platform/keys/sealed-columns.ts';
import { refusal } from '../../../../platform/problems.ts';
import type { Services } from '../../../../platform/services.ts';
import type { Account } from '../../accounts/tables.ts';
import { qrPicture } from '../../qr-picture.ts';
import type { TotpEnrolment } from '../../schema.generated.ts';
import { openChallenge, spendChallenge } from '../challenges.ts';
import { messages } from '../messages.ts';
import type { Password } from '../tables.ts';

type Store = Pick<Services, 'db' | 'clock' | 'keyring'>;

const STEP = 30 * SECOND;
// Time to install an app.
const TIME_TO_ENROL = 30 * MINUTE;

const placeOf = (accountId: string): string => `account ${accountId} totp`;

export const sealedTotpKeys: SealedColumn = {
  table: 'directory.passwords',
  column: 'totp_key',
  keys: ['account_id'],
  placeOf,
};

/** The time step whose code this is. The steps on either side of now count, for a slow hand or clock. */
export async function stepOf(key: string, typed: string, now: Date): Promise<number | undefined> {
  const { Secret, TOTP } = await import('otpauth');
  const token = typed.normalize('NFKC').replace(/[\s-]/g, '');
  if (!/^\d{6}$/.test(token)) return undefined;
  const delta = TOTP.validate({
    token,
    secret: Secret.fromBase32(key),
    timestamp: +now,
    window: 1,
  });
  return delta === null ? undefined : Math.floor(+now / STEP) + delta;
}

/** The step of a code from the enrolled app, unless that or a later one has been used. */
export async function unusedStep(
  keyring: Keyring,
  stored: Password,
  code: string,
  now: Date,
): Promise<number | undefined> {
  const key = keyring.open(stored.totpKey, placeOf(stored.accountId)).toString();
  const step = await stepOf(key, code, now);
  return step !== undefined && step > stored.totpStep ? step : undefined;
}

export async function startEnrolment(store: Store, user: Account): Promise<TotpEnrolment> {
  const { Secret, TOTP } = await import('otpauth');
  const secret = new Secret({ size: 20 });
  await openChallenge(store, ['totp', user.id, secret.base32], TIME_TO_ENROL);
  const uri = new TOTP({ issuer: '救急ハブ', label: user.email ?? user.name, secret }).toString();
  return { key: secret.base32, uri, svg: qrPicture(uri, 'screen') };
}

/** In a transaction, so that a mistyped code leaves the key good for another try. */
export async function finishEnrolment(
  store: Store,
  accountId: string,
  key: string,
  code: string,
): Promise<Pick<Password, 'totpKey' | 'totpStep'>> {
  if (!(await spendChallenge(store, ['totp', accountId, key])))
    throw refusal(messages.TOTP_KEY_EXPIRED(), 'totpKey');
  const totpStep = await stepOf(key, code, store.clock.now());
  if (totpStep === undefined) throw refusal(messages.CODE_WRONG(), 'code');
  return { totpKey: store.keyring.seal(Buffer.from(key), placeOf(accountId)), totpStep };
}
