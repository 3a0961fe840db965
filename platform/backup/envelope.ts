// A backup file, format 1. Every later release must open it, so a change here is a new format.
//   header: "kyukyu-hub backup\n", the format (1 byte), a salt (16)
//   record: its length (4, big-endian), then raw deflate under AES-256-GCM, then the tag (16)
// The key is scrypt of the passphrase. A record's nonce is its number and its associated data the
// header, so records cannot be dropped, moved or taken from another file.
import { createCipheriv, createDecipheriv, randomBytes, scryptSync } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { OperatorError } from '../problems.ts';

const MAGIC = Buffer.from('kyukyu-hub backup\n');
const FORMAT = 1;
const SALT_BYTES = 16;
const HEADER_BYTES = MAGIC.length + 1 + SALT_BYTES;
const LENGTH_BYTES = 4;
const TAG_BYTES = 16;
// A damaged length must not be believed; records are written at about a mebibyte.
const LONGEST_RECORD = 64 * 2 ** 20;
// OWASP's figures, which take 128 MiB.
const SCRYPT = { N: 2 ** 17, r: 8, p: 1, maxmem: 2 ** 28 };

function keyOf(passphrase: string, header: Buffer): Buffer {
  return scryptSync(passphrase.normalize('NFKC'), header.subarray(-SALT_BYTES), 32, SCRYPT);
}

function nonceOf(count: number): Buffer {
  const nonce = Buffer.alloc(12);
  nonce.writeUIntBE(count, 6, 6);
  return nonce;
}

/** The bytes of a file that holds these records. */
export async function* envelop(
  records: AsyncIterable<Buffer>,
  passphrase: string,
): AsyncGenerator<Buffer> {
  const header = Buffer.concat([MAGIC, Buffer.from([FORMAT]), randomBytes(SALT_BYTES)]);
  const key = keyOf(passphrase, header);
  yield header;
  let count = 0;
  for await (const record of records) {
    const cipher = createCipheriv('aes-256-gcm', key, nonceOf(count++)).setAAD(header);
    const body = cipher.update(deflateRawSync(record, { level: 1 }));
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32BE(body.length);
    yield Buffer.concat([length, body, cipher.final(), cipher.getAuthTag()]);
  }
}

async function readUpTo(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const bytes = Buffer.alloc(length);
  let filled = 0;
  while (filled < length) {
    const { bytesRead } = await file.read(bytes, filled, length - filled, position + filled);
    if (bytesRead === 0) break;
    filled += bytesRead;
  }
  return bytes.subarray(0, filled);
}

/** Gives a file's records in order, each only once it has proved genuine. */
export class Envelope {
  private count = 0;
  private position = HEADER_BYTES;

  private constructor(
    private readonly file: FileHandle,
    private readonly name: string,
    private readonly header: Buffer,
    private readonly key: Buffer,
  ) {}

  static async open(file: FileHandle, name: string, passphrase: string): Promise<Envelope> {
    const header = await readUpTo(file, 0, HEADER_BYTES);
    const format = header[MAGIC.length];
    if (!format || !header.subarray(0, MAGIC.length).equals(MAGIC))
      throw new OperatorError(`${name} is not a backup of kyukyu-hub.`);
    if (format > FORMAT) {
      throw new OperatorError(
        `${name} is in backup format ${format}, from a newer release. Upgrade kyukyu-hub to restore it.`,
      );
    }
    return new Envelope(file, name, header, keyOf(passphrase, header));
  }

  async next(): Promise<Buffer> {
    const length = (await this.take(LENGTH_BYTES)).readUInt32BE();
    if (length > LONGEST_RECORD) throw this.altered();
    const [body, tag] = [await this.take(length), await this.take(TAG_BYTES)];
    const decipher = createDecipheriv('aes-256-gcm', this.key, nonceOf(this.count++));
    const packed = decipher.setAAD(this.header).setAuthTag(tag).update(body);
    try {
      decipher.final();
    } catch {
      if (this.count > 1) throw this.altered();
      throw new OperatorError(
        `the passphrase does not open ${this.name}, or its start is damaged.`,
      );
    }
    return inflateRawSync(packed);
  }

  /** The records up to the next empty one. */
  async *run(): AsyncGenerator<Buffer> {
    for (let record = await this.next(); record.length > 0; record = await this.next())
      yield record;
  }

  /** Proves that so many runs follow, and then the end, without moving on. */
  async requireRuns(runs: number): Promise<void> {
    const { count, position } = this;
    for (let ended = 0; ended < runs;) if ((await this.next()).length === 0) ended++;
    await this.requireEnd();
    Object.assign(this, { count, position });
  }

  async requireEnd(): Promise<void> {
    if ((await readUpTo(this.file, this.position, 1)).length > 0) throw this.altered();
  }

  private async take(length: number): Promise<Buffer> {
    const bytes = await readUpTo(this.file, this.position, length);
    this.position += length;
    if (bytes.length === length) return bytes;
    throw new OperatorError(`${this.name} is cut short or damaged.`);
  }

  private altered(): OperatorError {
    return new OperatorError(`${this.name} is damaged, or has been altered.`);
  }
}
