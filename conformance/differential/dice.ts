/** Seeded choices, so that every machine makes the same trials. */
export class Dice {
  constructor(private state: number) {}

  /** From 0 to `limit` - 1. */
  below(limit: number): number {
    // The mixing steps of Mulberry32.
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * limit);
  }

  oneIn(times: number): boolean {
    return this.below(times) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  /** From `fewest` to `most` pieces, end to end. */
  some(fewest: number, most: number, make: () => string, separator = ''): string {
    return Array.from({ length: fewest + this.below(most - fewest + 1) }, make).join(separator);
  }
}
