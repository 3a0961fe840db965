// What the browser and its authenticator do. Each resolves with the answer for the hub, as JSON.
import {
  startAuthentication,
  startRegistration,
  type PublicKeyCredentialCreationOptionsJSON,
  type PublicKeyCredentialRequestOptionsJSON,
} from '@simplewebauthn/browser';
import { HubError } from '../../api/http.ts';

const failure = (message: string): HubError => new HubError({ code: 'PASSKEY_NOT_GIVEN', message });

export async function signWithPasskey(options: object): Promise<string> {
  const optionsJSON = options as PublicKeyCredentialRequestOptionsJSON;
  try {
    return JSON.stringify(await startAuthentication({ optionsJSON }));
  } catch {
    // A browser does not tell a page whether it was cancelled or had no passkey.
    throw failure(
      'パスキーを確認できませんでした。もう一度押すか、この端末に未登録なら、下の方法でログインしてください。',
    );
  }
}

export async function makePasskey(options: object): Promise<string> {
  const optionsJSON = options as PublicKeyCredentialCreationOptionsJSON;
  try {
    return JSON.stringify(await startRegistration({ optionsJSON }));
  } catch (error) {
    throw failure(
      (error as Error).name === 'InvalidStateError'
        ? 'この端末には、あなたのパスキーが登録済みです。そのままログインに使えます。'
        : 'パスキーを作れませんでした。端末に画面ロック（指紋、顔、暗証番号）があることを確かめて、もう一度お試しください。',
    );
  }
}
