/** Texts as UTF-8, end to end, outside the JavaScript heap. Threads that are handed this share its memory. */
export interface PackedTexts {
  length: number;
  /** Each has `PAGE_TEXTS` texts, but for the last. */
  readonly pages: Page[];
}

interface Page {
  readonly bytes: Uint8Array;
  /** Where each text ends in `bytes`. */
  readonly ends: Uint32Array;
}

const PAGE_TEXTS = 1024;

export class TextPacker {
  private readonly packed: PackedTexts = { length: 0, pages: [] };
  private waiting: string[] = [];

  get length(): number {
    return this.packed.length + this.waiting.length;
  }

  add(text: string): void {
    if (this.waiting.push(text) === PAGE_TEXTS) this.addPage();
  }

  at(position: number): string {
    return this.waiting[position - this.packed.length] ?? textAt(this.packed, position);
  }

  finish(): PackedTexts {
    if (this.waiting.length > 0) this.addPage();
    return this.packed;
  }

  private addPage(): void {
    const texts = this.waiting;
    const all = texts.join('');
    const size = Buffer.byteLength(all);
    const memory = new SharedArrayBuffer(texts.length * Uint32Array.BYTES_PER_ELEMENT + size);
    const ends = new Uint32Array(memory, 0, texts.length);
    const bytes = Buffer.from(memory, ends.byteLength);
    bytes.write(all);
    let end = 0;
    const isAscii = size === all.length;
    texts.forEach((text, index) => (ends[index] = end += isAscii ? text.length : Buffer.byteLength(text)));
    this.packed.pages.push({ bytes, ends });
    this.packed.length += texts.length;
    this.waiting = [];
  }
}

export function textAt({ pages }: PackedTexts, position: number): string {
  const page = pages[Math.floor(position / PAGE_TEXTS)];
  const index = position % PAGE_TEXTS;
  return page ? asBuffer(page.bytes).toString('utf8', page.ends[index - 1] ?? 0, page.ends[index]) : '';
}

/** A `Buffer` reaches another thread as a plain array. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
