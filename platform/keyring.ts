import { createCipheriv, createDecipheriv, createHmac, hkdfSync, randomBytes } from 'node:crypto';

const KEY_BYTES = 32;
const FORMAT = Buffer.from([1]);
const ID_BYTES = 8;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const NONCE_AT = FORMAT.length + ID_BYTES;
const BODY_AT = NONCE_AT + NONCE_BYTES;

interface Key {
  secret: Buffer;
  id: Buffer;
  encryption: Buffer;
  digest: Buffer;
  signing: Buffer;
}

export function newKey(): string {
  return randomBytes(KEY_BYTES).toString('base64');
}

/** Base64 keys separated by commas or lines; undefined unless all are well formed. */
export function parseKeys(text: string): Buffer[] | undefined {
  const keys = text.trim().split(/[\s,]+/);
  if (!keys.every((key) => /^[\w+/-]{43}=?$/.test(key))) return undefined;
  return keys.map((key) => Buffer.from(key, 'base64'));
}

function derive(secret: Buffer): Key {
  const part = (use: string, bytes: number): Buffer =>
    Buffer.from(hkdfSync('sha256', secret, '', `kyukyu-hub ${use}`, bytes));
  return {
    secret,
    id: part('id', ID_BYTES),
    encryption: part('encryption', KEY_BYTES),
    digest: part('digest', KEY_BYTES),
    signing: part('signing', KEY_BYTES),
  };
}

/**
 * AES-256-GCM under keys kept outside the database. The first key writes and all of them read.
 * A sealed value is: format (1 byte), key id (8), nonce (12), ciphertext, tag (16).
 */
export class Keyring {
  private keys!: Key[];
  private current!: Key;

  constructor(secrets: readonly Buffer[]) {
    this.replace(secrets);
  }

  replace(secrets: readonly Buffer[]): void {
    const keys = secrets.map(derive);
    if (!keys[0]) throw new Error('A keyring needs a key');
    // A key given twice must not pass for an older one.
    this.keys = keys.filter(({ id }, at) => keys.findIndex((key) => key.id.equals(id)) === at);
    this.current = keys[0];
  }

  get secrets(): Buffer[] {
    return this.keys.map(({ secret }) => secret);
  }

  has(secret: Buffer): boolean {
    return this.keys.some((key) => key.secret.equals(secret));
  }

  /** Ids of the keys, the writing key first. An id reveals nothing of its key. */
  get ids(): string[] {
    return this.keys.map(({ id }) => id.toString('hex'));
  }

  /** The keys with which the hub's processes vouch for a caller, by id, the writing key first. */
  get signingKeys(): Map<string, Buffer> {
    return new Map(this.keys.map(({ id, signing }) => [id.toString('hex'), signing]));
  }

  /** `place` names the record and field, so that a value copied to another row will not open. */
  seal(plain: Buffer, place: string): Buffer {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.current.encryption, nonce);
    cipher.setAAD(Buffer.from(place));
    const body = [cipher.update(plain), cipher.final()];
    return Buffer.concat([FORMAT, this.current.id, nonce, ...body, cipher.getAuthTag()]);
  }

  open(sealed: Buffer, place: string): Buffer {
    if (sealed[0] !== FORMAT[0]) throw new Error('This value is sealed in an unknown format');
    const key = this.keyWithId(sealed.subarray(FORMAT.length, NONCE_AT));
    if (!key) throw new Error('The key that sealed this value is not in the keyring');
    const nonce = sealed.subarray(NONCE_AT, BODY_AT);
    const decipher = createDecipheriv('aes-256-gcm', key.encryption, nonce);
    decipher.setAAD(Buffer.from(place)).setAuthTag(sealed.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(sealed.subarray(BODY_AT, -TAG_BYTES)), decipher.final()]);
  }

  sealJson(value: unknown, place: string): Buffer {
    return this.seal(Buffer.from(JSON.stringify(value)), place);
  }

  openJson<Value>(sealed: Buffer, place: string): Value {
    return JSON.parse(this.open(sealed, place).toString()) as Value;
  }

  /** A keyed digest: a plain hash of a name and birth date could be found by trying them all. */
  digest(text: string, key: Key = this.current): Buffer {
    return Buffer.concat([key.id, createHmac('sha256', key.digest).update(text).digest()]);
  }

  isDigestOf(digest: Buffer, text: string): boolean {
    const key = this.keyWithId(digest.subarray(0, ID_BYTES));
    return key !== undefined && this.digest(text, key).equals(digest);
  }

  private keyWithId(id: Buffer): Key | undefined {
    return this.keys.find((key) => key.id.equals(id));
  }
}
