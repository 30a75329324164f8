import type { Place } from '../observe/observer';

/** Text of the template itself. It is encoded once, and not for each recipient. */
export class StaticText {
  readonly bytes: Uint8Array;
  /** In bytes. Reading the length of `bytes` is slower. */
  readonly size: number;

  constructor(
    readonly text: string /** Known only to an observed render. */,
    readonly place?: Place,
  ) {
    this.bytes = Buffer.from(text);
    this.size = this.bytes.length;
  }
}

export type Chunk = string | StaticText;

/** Wraps a function of text so that it runs once for each static text. */
export function onceForStaticText<T>(
  derive: (text: string, keep: (text: string) => Chunk) => T,
): (chunk: Chunk) => T {
  const derived = new WeakMap<StaticText, T>();
  const asIs = (text: string): Chunk => text;
  return (chunk) => {
    if (typeof chunk === 'string') return derive(chunk, asIs);
    const known = derived.get(chunk);
    if (known !== undefined) return known;
    const result = derive(chunk.text, (text) => new StaticText(text, chunk.place));
    derived.set(chunk, result);
    return result;
  };
}
