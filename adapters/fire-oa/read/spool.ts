import { deflateRawSync, inflateRawSync } from 'node:zlib';

/** One transaction: short enough for a crew's write not to queue behind it for long. */
const BATCH = 1_000;

/**
 * A file's rows, packed in batches. The file is thus read to its end before anything is written, yet
 * parsed only once, and a year of it takes some megabytes.
 */
export class Spool<Item> {
  readonly #packed: Buffer[] = [];
  #open: Item[] = [];

  add(item: Item): void {
    if (this.#open.push(item) < BATCH) return;
    // The copy lets go of zlib's larger working buffer.
    this.#packed.push(Buffer.from(deflateRawSync(JSON.stringify(this.#open), { level: 1 })));
    this.#open = [];
  }

  *batches(): Generator<Item[], void> {
    for (let packed = this.#packed.shift(); packed; packed = this.#packed.shift())
      yield JSON.parse(inflateRawSync(packed).toString()) as Item[];
    if (this.#open.length > 0) yield this.#open;
  }
}
