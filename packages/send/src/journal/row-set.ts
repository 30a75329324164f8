/** A set of row numbers at one bit a row. */
export class RowSet {
  private bits = new Uint8Array(0);

  add(row: number): void {
    const index = Math.floor(row / 8);
    if (index >= this.bits.length) {
      const grown = new Uint8Array(Math.max(1024, index * 2));
      grown.set(this.bits);
      this.bits = grown;
    }
    this.bits[index] = (this.bits[index] ?? 0) | (1 << (row % 8));
  }

  has(row: number): boolean {
    return ((this.bits[Math.floor(row / 8)] ?? 0) & (1 << (row % 8))) !== 0;
  }

  *[Symbol.iterator](): Generator<number> {
    for (let row = 0; row < this.bits.length * 8; row++) if (this.has(row)) yield row;
  }
}
