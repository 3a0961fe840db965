import { setImmediate } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { Failure } from '../../../platform/problems.ts';
import {
  ALWAYS_UNPACKED_BYTES,
  CHUNK_BYTES,
  MAX_UNPACK_RATIO,
  MAX_UNPACKED_BYTES,
  MAX_ZIP_ENTRIES,
} from '../limits.ts';
import { problems } from '../messages.ts';

export function broken(): Failure {
  return new Failure(422, problems.WORKBOOK_BROKEN());
}

export function tooLarge(): Failure {
  return new Failure(413, problems.WORKBOOK_TOO_LARGE());
}

/** The parts of a zip file, unpacked on demand against one budget of really inflated bytes. */
export class Archive {
  /** The most that has been unpacked of each part, so that a second reading costs nothing. */
  readonly #unpacked = new Map<Entry, number>();

  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
    private budget: number,
  ) {}

  static async open(file: Buffer): Promise<Archive> {
    try {
      // Sizes are checked in `read`, so that a bomb is called too large whatever it declares.
      const zip = await yauzl.fromBufferPromise(file, { validateEntrySizes: false });
      if (zip.entryCount > MAX_ZIP_ENTRIES) throw tooLarge();
      const entries = new Map<string, Entry>();
      for await (const entry of zip.eachEntry()) {
        if (entry.isEncrypted()) throw new Failure(422, problems.FILE_PASSWORD_PROTECTED());
        entries.set(entry.fileName.toLowerCase(), entry);
      }
      const plausible = Math.max(ALWAYS_UNPACKED_BYTES, file.length * MAX_UNPACK_RATIO);
      return new Archive(zip, entries, Math.min(MAX_UNPACKED_BYTES, plausible));
    } catch (error) {
      throw error instanceof Failure ? error : broken();
    }
  }

  /** The path of each part, with the size that it declares. */
  sizes(): [path: string, bytes: number][] {
    return [...this.entries].map(([path, entry]) => [path, entry.uncompressedSize]);
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  async *read(path: string, maxBytes = MAX_UNPACKED_BYTES): AsyncGenerator<Buffer, void> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw broken();
    if (entry.uncompressedSize > maxBytes) throw tooLarge();
    let size = 0;
    let checksum = 0;
    try {
      const stream: AsyncIterable<Buffer> = await this.zip.openReadStreamPromise(entry);
      for await (const bytes of stream) {
        size += bytes.length;
        this.#charge(entry, size);
        if (size > maxBytes) throw tooLarge();
        checksum = crc32(bytes, checksum);
        for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
          yield bytes.subarray(start, start + CHUNK_BYTES);
          await setImmediate();
        }
      }
    } catch (error) {
      throw error instanceof Failure ? error : broken();
    }
    if (checksum !== entry.crc32) throw broken();
  }

  #charge(entry: Entry, size: number): void {
    const paid = this.#unpacked.get(entry) ?? 0;
    if (size <= paid) return;
    this.#unpacked.set(entry, size);
    this.budget -= size - paid;
    if (this.budget < 0) throw tooLarge();
  }
}
