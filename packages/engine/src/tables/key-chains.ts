export const END = -1;

/** A hash table from keys to the positions of rows. It holds no keys: only numbers, which threads can share. */
export interface KeyChains {
  /** By position, the hash of its key. */
  readonly hashes: Int32Array;
  /** By bucket, its first position. */
  readonly first: Int32Array;
  /** By position, the next one in its bucket. */
  readonly next: Int32Array;
}

/** Stands for a row with no key. No key has it. */
export const NO_HASH = 0;

// FNV-1a, with the high bits folded into the low ones, which choose the bucket.
export function hashOf(key: string | undefined): number {
  if (key === undefined) return NO_HASH;
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15) || 1;
}

export function chainKeys(length: number, hashAt: (position: number) => number): KeyChains {
  const buckets = 2 ** Math.ceil(Math.log2(length + 1));
  const [hashes, first, next] = [sharedInts(length), sharedInts(buckets).fill(END), sharedInts(length)];
  for (let position = 0; position < length; position++) hashes[position] = hashAt(position);
  for (let position = length - 1; position >= 0; position--) {
    const hash = hashes[position] ?? NO_HASH;
    if (hash === NO_HASH) continue;
    next[position] = first[hash & (buckets - 1)] ?? END;
    first[hash & (buckets - 1)] = position;
  }
  return { hashes, first, next };
}

/** The first position with this hash, or the first after one that has it. Its key may still be another. */
export function nextWithHash({ hashes, first, next }: KeyChains, hash: number, after = END): number {
  let position = (after === END ? first[hash & (first.length - 1)] : next[after]) ?? END;
  while (position !== END && hashes[position] !== hash) position = next[position] ?? END;
  return position;
}

export function sharedInts(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(length * Int32Array.BYTES_PER_ELEMENT));
}
