import { encodeChunks } from './encode';
import type { Chunk, StaticText } from './static-text';

const MOST_LOOSE_CHUNKS = 1 << 16;

/** What a template has printed, kept in pieces until text or bytes are asked for. */
export class Output {
  readonly chunks: Chunk[] = [];
  /** At least a third of its size in UTF-8, and at most that size. */
  size = 0;
  private packed = 0;

  writeStatic(text: StaticText): void {
    this.chunks.push(text);
    this.size += text.size;
  }

  writeText(text: string): void {
    this.chunks.push(text);
    this.size += text.length;
  }

  write(chunk: Chunk): void {
    if (typeof chunk === 'string') this.writeText(chunk);
    else this.writeStatic(chunk);
  }

  append(other: Output): void {
    for (const chunk of other.chunks) this.chunks.push(chunk);
    this.size += other.size;
  }

  /** Joins the pieces of a long output, which would otherwise take more memory than its text. */
  pack(): void {
    if (this.chunks.length - this.packed < MOST_LOOSE_CHUNKS) return;
    const loose = this.chunks.splice(this.packed);
    this.packed = this.chunks.push(loose.map(textOf).join(''));
  }

  exceeds(bytes: number): boolean {
    if (this.size * 3 <= bytes) return false;
    return this.size > bytes || Buffer.byteLength(this.toText()) > bytes;
  }

  toText(): string {
    let text = '';
    for (const chunk of this.chunks) text += textOf(chunk);
    return text;
  }

  toBytes(): Uint8Array {
    return encodeChunks(this.chunks, this.size * 3) ?? Buffer.from(this.toText());
  }
}

function textOf(chunk: Chunk): string {
  return typeof chunk === 'string' ? chunk : chunk.text;
}
