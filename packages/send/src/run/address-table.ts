const WORDS = 3;
const FIRST_SLOTS = 16;
const FULLEST = 0.8;
const GROWTH = 1.5;

/**
 * A number for each address, in 12 bytes a slot. It keeps 64 bits of hash and not the address: among a million, the
 * chance that any two are taken for one is 1 in 37 million.
 */
export class AddressTable {
  /** By a byte of the hash. One table would be in memory twice while it grew. */
  private readonly parts: HashTable[] = [];

  /** Replaces the address's number, which starts at 0, with one above 0. Gives the earlier number. */
  update(address: string, next: (earlier: number) => number): number {
    let [low, high] = [0x811c9dc5, 0x9e3779b9];
    for (let index = 0; index < address.length; index++) {
      const code = address.charCodeAt(index);
      low = mixed(low ^ code, 0x85ebca6b);
      high = mixed(high + code, 0xc2b2ae35);
    }
    return (this.parts[high & 0xff] ??= new HashTable()).update(low, high, next);
  }
}

class HashTable {
  /** Each slot is the two halves of the hash and the number, which is 0 while the slot is free. */
  private slots = new Uint32Array(FIRST_SLOTS * WORDS);
  private size = 0;

  update(low: number, high: number, next: (earlier: number) => number): number {
    const at = this.place(low, high);
    const earlier = this.slots[at + 2] ?? 0;
    this.fill(at, low, high, next(earlier));
    if (earlier === 0 && ++this.size > (this.slots.length / WORDS) * FULLEST) this.grow();
    return earlier;
  }

  private place(low: number, high: number): number {
    const { slots } = this;
    let at = (low % (slots.length / WORDS)) * WORDS;
    while (slots[at + 2] !== 0 && (slots[at] !== low || slots[at + 1] !== high))
      at = (at + WORDS) % slots.length;
    return at;
  }

  private fill(at: number, low: number, high: number, value: number): void {
    this.slots[at] = low;
    this.slots[at + 1] = high;
    this.slots[at + 2] = value;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Uint32Array(Math.ceil((old.length / WORDS) * GROWTH) * WORDS);
    for (let at = 0; at < old.length; at += WORDS) {
      const [low = 0, high = 0, value = 0] = [old[at], old[at + 1], old[at + 2]];
      if (value !== 0) this.fill(this.place(low, high), low, high, value);
    }
  }
}

function mixed(word: number, factor: number): number {
  const product = Math.imul(word, factor);
  return (product ^ (product >>> 15)) >>> 0;
}
