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

const SLAB_BYTES = 4 * 1024 * 1024;
const LENGTH_BYTES = 4;

/** Values to fetch in any order, kept outside the heap, which grows by a multiple of what it holds. */
export class Shelf<Item> {
  readonly #slabs: Buffer[] = [];
  #used = SLAB_BYTES;

  /** Returns the number by which `get` finds the item. */
  put(item: Item): number {
    const text = JSON.stringify(item);
    const size = LENGTH_BYTES + Buffer.byteLength(text);
    if (this.#used + size > SLAB_BYTES) {
      this.#slabs.push(Buffer.alloc(Math.max(SLAB_BYTES, size)));
      this.#used = 0;
    }
    const [slab, start] = [this.#slabs.at(-1) as Buffer, this.#used];
    slab.write(text, slab.writeUInt32LE(size, start));
    this.#used += size;
    return (this.#slabs.length - 1) * SLAB_BYTES + start;
  }

  get(number: number): Item {
    const slab = this.#slabs[Math.floor(number / SLAB_BYTES)] as Buffer;
    const start = number % SLAB_BYTES;
    const end = start + slab.readUInt32LE(start);
    return JSON.parse(slab.toString('utf8', start + LENGTH_BYTES, end)) as Item;
  }
}
