const FNV_PRIME = 0x01000193;
const SAMPLES = 16;

/**
 * 30 bits from every character. A `Map` will not do for long texts: V8 hashes those over 16,383 characters by their
 * length alone.
 */
export function fullHash(text: string, seed: number): number {
  return hashOf(text, seed, 2);
}

/** From the length and a few characters, so that its cost does not grow with the text. */
export function sampleHash(text: string, seed: number): number {
  return hashOf(text, seed, Math.ceil(text.length / SAMPLES));
}

function hashOf(text: string, seed: number, step: number): number {
  let hash = Math.imul(seed, FNV_PRIME) ^ text.length;
  for (let at = text.length - 1; at >= 0; at -= step) {
    const pair = at === 0 ? text.charCodeAt(0) : text.charCodeAt(at) | (text.charCodeAt(at - 1) << 16);
    hash = Math.imul(hash ^ pair, FNV_PRIME);
    hash ^= hash >>> 15;
  }
  return Math.imul(hash, 0x85ebca6b) >>> 2;
}
