const FNV_PRIME = 0x01000193;
const SAMPLES = 16;
/** From this length on, copying a text to read it four bytes at a time is quicker than reading its characters. */
const LONG_TEXT = 256;

const words = new Int32Array(4096);
const bytes = Buffer.from(words.buffer);

/**
 * 30 bits from every character. A `Map` will not do for long texts: V8 hashes those over 16,383 characters by their
 * length alone.
 */
export function fullHash(text: string, seed: number): number {
  if (text.length < LONG_TEXT) return hashOf(text, seed, 1);
  let hash = Math.imul(seed, FNV_PRIME) ^ text.length;
  for (let start = 0; start < text.length; start += words.length * 2) {
    const written = bytes.write(text.slice(start, start + words.length * 2), 'utf16le');
    if (written % 4 !== 0) bytes.writeUInt16LE(0, written);
    for (let at = 0; at * 4 < written; at++) hash = mixed(hash, words[at] as number);
  }
  return finished(hash);
}

/** From the length and a few characters, so that its cost does not grow with the text. */
export function sampleHash(text: string, seed: number): number {
  return hashOf(text, seed, Math.ceil(text.length / SAMPLES));
}

function hashOf(text: string, seed: number, step: number): number {
  let hash = Math.imul(seed, FNV_PRIME) ^ text.length;
  for (let at = text.length - 1; at >= 0; at -= step) hash = mixed(hash, text.charCodeAt(at));
  return finished(hash);
}

function mixed(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, FNV_PRIME);
  return product ^ (product >>> 15);
}

function finished(hash: number): number {
  return Math.imul(hash, 0x85ebca6b) >>> 2;
}
