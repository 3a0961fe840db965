import { createHash, generateKeyPairSync, randomBytes, sign } from 'node:crypto';

const sha256 = (data) => createHash('sha256').update(data).digest();
const hex = (text) => Buffer.from(text, 'hex');
const text = (bytes) => Buffer.from(bytes).toString('base64url');
const cborText = (word) => Buffer.concat([Buffer.from([0x60 + word.length]), Buffer.from(word)]);

const [PRESENT, VERIFIED, WITH_KEY] = [0x01, 0x04, 0x40];

/** A security key in software that holds one ES256 passkey, after WebAuthn's sections 6.1 and 6.5. */
export class Authenticator {
  id = randomBytes(16);
  keys = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  counter = 0;
  verifiesUser = true;

  data(rpId, flags = 0) {
    const rest = Buffer.from([
      PRESENT | (this.verifiesUser ? VERIFIED : 0) | flags,
      0,
      0,
      0,
      ++this.counter,
    ]);
    return Buffer.concat([sha256(rpId), rest]);
  }

  answer(clientData, response) {
    const id = text(this.id);
    return JSON.stringify({
      id,
      rawId: id,
      type: 'public-key',
      response: { clientDataJSON: text(clientData), ...response },
    });
  }

  create({ challenge, rp, user }, origin) {
    this.userHandle = user.id;
    const { x, y } = this.keys.publicKey.export({ format: 'jwk' });
    const key = [
      hex('a5010203262001215820'),
      Buffer.from(x, 'base64url'),
      hex('225820'),
      Buffer.from(y, 'base64url'),
    ];
    const data = Buffer.concat([
      this.data(rp.id, WITH_KEY),
      Buffer.alloc(16),
      hex('0010'),
      this.id,
      ...key,
    ]);
    const attestation = [
      hex('a3'),
      ...['fmt', 'none', 'attStmt'].map(cborText),
      hex('a0'),
      cborText('authData'),
      Buffer.from([0x58, data.length]),
      data,
    ];
    return this.answer(JSON.stringify({ type: 'webauthn.create', challenge, origin }), {
      attestationObject: text(Buffer.concat(attestation)),
    });
  }

  get({ challenge, rpId }, origin) {
    const clientData = JSON.stringify({ type: 'webauthn.get', challenge, origin });
    const data = this.data(rpId);
    const signature = sign(
      'sha256',
      Buffer.concat([data, sha256(clientData)]),
      this.keys.privateKey,
    );
    return this.answer(clientData, {
      authenticatorData: text(data),
      signature: text(signature),
      userHandle: this.userHandle,
    });
  }

  async signIn(visitor, origin = visitor.origin) {
    return visitor.post('passkey', {
      credential: this.get(await visitor.post('passkey/start'), origin),
    });
  }

  /** Through the graph, as the account page does. */
  async addFor(visitor, name = '架空のタブレット') {
    const { options } = await visitor.mutate('passkeyStart', { origin: visitor.origin }, 'options');
    const credential = this.create(JSON.parse(options), visitor.origin);
    const { user } = await visitor.mutate(
      'passkeyAdd',
      { name, credential },
      'user { signInMethods { passkeys { id } } }',
    );
    this.passkeyId = user.signInMethods.passkeys.at(-1).id;
    return this;
  }
}
