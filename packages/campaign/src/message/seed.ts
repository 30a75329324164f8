/** Neighbouring rows and neighbouring seeds give unrelated seeds. */
export function seedFor(row: number, seed = Math.floor(Math.random() * 2 ** 32)): number {
  return scramble(scramble(scramble(seed) ^ Math.floor(seed / 2 ** 32)) + row);
}

// The 32-bit finaliser of MurmurHash3.
function scramble(number: number): number {
  const first = Math.imul(number ^ (number >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}
