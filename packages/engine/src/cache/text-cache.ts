import type { ByteCache } from './byte-cache';
import { fullHash, sampleHash } from './hash';
import { textBytes } from './sizes';

const GUESS_SLOTS = 1 << 10;
const SEEN_SLOTS = 1 << 16;
const SCRATCH_BYTES = 32 * 1024 * 1024;

interface Entry<T> {
  readonly owner: object;
  readonly text: string;
  readonly value: T;
}

/** How to make the value of a text that is not in the cache. */
export interface Recipe<T> {
  /**
   * The host's own copy of the text, when every recipient is likely to bring it again, as with a library document.
   * It is then kept at first sight.
   */
  readonly lastingText: string | undefined;
  /** `isKept` says whether the value will outlive the render. */
  make(text: string, isKept: boolean): T;
  bytesOf(value: T): number;
}

/** What one render has made for itself alone, so that its loops and later passes do not make it again. */
export class Scratch {
  entries: Map<number, Entry<unknown>> | undefined = undefined;
  bytes = 0;
  /** The last text that was hashed in full. A miss is followed by `add`, which need not read it all again. */
  hashed: { readonly seed: number; readonly text: string; readonly hash: number } | undefined = undefined;
}

let cachesMade = 0;

/**
 * Values that are made from a text alone. A text is kept only when a second render brings it, so that what belongs to
 * one recipient neither pushes out what they all share nor makes memory grow.
 */
export class TextCache<T> {
  private readonly seed = ++cachesMade;
  /** By sample hash, the full hash last found there. A right guess saves reading the whole of a long text. */
  private guesses: Int32Array | undefined = undefined;
  private seen: Int32Array | undefined = undefined;

  constructor(private readonly cache: ByteCache) {}

  find(text: string, scratch: Scratch): T | undefined {
    const guesses = (this.guesses ??= new Int32Array(GUESS_SLOTS));
    const slot = sampleHash(text, this.seed) % GUESS_SLOTS;
    const guessed = this.valueOf(this.cache.get(guesses[slot] ?? 0), text);
    if (guessed !== undefined) return guessed;

    const hash = this.hashOf(text, scratch);
    const kept = this.valueOf(this.cache.get(hash), text);
    if (kept !== undefined) guesses[slot] = hash;
    return kept ?? this.valueOf(scratch.entries?.get(hash), text);
  }

  /** Makes the value, and keeps it for the engine or for this render. */
  add(given: string, scratch: Scratch, recipe: Recipe<T>): T {
    const hash = this.hashOf(given, scratch);
    const isKept = recipe.lastingText !== undefined || this.seenBefore(hash);
    // What is kept is made from a copy, because a slice of a string keeps the whole of that string alive.
    const text = recipe.lastingText ?? (isKept ? structuredClone(given) : given);
    const value = recipe.make(text, isKept);
    const entry = { owner: this, text, value };
    const bytes = textBytes(text) + recipe.bytesOf(value);
    if (!isKept || !this.cache.set(hash, entry, bytes)) keepForRender(scratch, hash, entry, bytes);
    // Only now, as `make` is started again when it has had to wait for a document.
    this.markSeen(hash);
    return value;
  }

  private hashOf(text: string, scratch: Scratch): number {
    const { seed } = this;
    if (scratch.hashed?.seed !== seed || scratch.hashed.text !== text)
      scratch.hashed = { seed, text, hash: fullHash(text, seed) };
    return scratch.hashed.hash;
  }

  private valueOf(found: object | undefined, text: string): T | undefined {
    const entry = found as Entry<T> | undefined;
    return entry?.owner === this && entry.text === text ? entry.value : undefined;
  }

  // Two slots to a hash, or two texts that take turns and share one would never be seen twice.
  private seenBefore(hash: number): boolean {
    const slot = (hash % SEEN_SLOTS) & ~1;
    return this.seen?.[slot] === hash || this.seen?.[slot + 1] === hash;
  }

  private markSeen(hash: number): void {
    if (this.seenBefore(hash)) return;
    const slot = (hash % SEEN_SLOTS) & ~1;
    this.seen ??= new Int32Array(SEEN_SLOTS);
    this.seen.copyWithin(slot + 1, slot, slot + 1)[slot] = hash;
  }
}

function keepForRender(scratch: Scratch, hash: number, entry: Entry<unknown>, bytes: number): void {
  if (!scratch.entries || scratch.bytes > SCRATCH_BYTES) {
    scratch.entries = new Map();
    scratch.bytes = 0;
  }
  scratch.entries.set(hash, entry);
  scratch.bytes += bytes;
}
