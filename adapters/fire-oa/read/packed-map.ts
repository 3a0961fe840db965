import { crc32 } from 'node:zlib';

const SLAB_BYTES = 1024 * 1024;
const LENGTH_BYTES = 4;
const FIRST_SLOTS = 1024;

/**
 * A map with an entry for each row of a year, kept outside the heap: the heap grows to several
 * times what it holds. Values pass through JSON.
 */
export class PackedMap<Value> {
  readonly #slabs: Buffer[] = [];
  #used = SLAB_BYTES;
  #size = 0;
  /** An open-addressed table: each entry's hash, and its address plus one. */
  #hashes = new Uint32Array(FIRST_SLOTS);
  #addresses = new Float64Array(FIRST_SLOTS);

  get(key: string): Value | undefined {
    const hash = crc32(key);
    for (let slot = this.#first(hash); this.#addresses[slot]; slot = this.#first(slot + 1)) {
      if (this.#hashes[slot] !== hash) continue;
      const [stored, value] = this.#read((this.#addresses[slot] as number) - 1);
      if (stored === key) return value;
    }
    return undefined;
  }

  /** For a key that is not in the map yet. */
  add(key: string, value: Value): void {
    if (++this.#size * 2 > this.#hashes.length) this.#grow();
    this.#place(crc32(key), this.#write(JSON.stringify([key, value])) + 1);
  }

  #first(hash: number): number {
    return hash & (this.#hashes.length - 1);
  }

  #place(hash: number, address: number): void {
    let slot = this.#first(hash);
    while (this.#addresses[slot]) slot = this.#first(slot + 1);
    this.#hashes[slot] = hash;
    this.#addresses[slot] = address;
  }

  #grow(): void {
    const [hashes, addresses] = [this.#hashes, this.#addresses];
    this.#hashes = new Uint32Array(hashes.length * 2);
    this.#addresses = new Float64Array(hashes.length * 2);
    addresses.forEach((address, slot) => {
      if (address) this.#place(hashes[slot] as number, address);
    });
  }

  #write(text: string): number {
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

  #read(address: number): [string, Value] {
    const slab = this.#slabs[Math.floor(address / SLAB_BYTES)] as Buffer;
    const start = address % SLAB_BYTES;
    const end = start + slab.readUInt32LE(start);
    return JSON.parse(slab.toString('utf8', start + LENGTH_BYTES, end)) as [string, Value];
  }
}
