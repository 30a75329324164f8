import { decodeHTMLAttribute } from 'entities/decode';
import { type Element, elementNamed } from './elements';
import { memoized } from './memo';

/** A start or end tag, without the address of a link or an image, which is what differs between recipients. */
export interface Tag {
  readonly element: Element;
  readonly isEnd: boolean;
  readonly closesItself: boolean;
  readonly attributes: ReadonlyMap<string, string>;
  /** Its source up to the address, or all of it. */
  readonly head: string;
  /** Its source after the address; empty when it has none. */
  readonly tail: string;
  /** A number that no other tag in use has. */
  readonly id: number;
}

const TAG = /<\/?[a-z][^>=]*(?:=\s*(?:"[^"]*"|'[^']*'|(?!["'\s])[^\s>]*(?=[\s>]))[^>=]*)*>/iy;
const NAME = /^<\/?([^\s/>]+)/;
const ATTRIBUTE = /([^\s/>=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;
/** Through the quote that opens a link's `href` or an image's `src`. */
const UP_TO_ADDRESS =
  /^<(?:a(?=\s)(?:[^"']|"[^"]*"|'[^']*')*?\shref|img(?=\s)(?:[^"']|"[^"]*"|'[^']*')*?\ssrc)=["']/i;

const elementOf = memoized(100_000, elementNamed);
let tagCount = 0;

const tagOf = memoized(1_000_000, (source): Tag => {
  const [opening = '', name = ''] = NAME.exec(source) ?? [];
  const attributes = new Map<string, string>();
  for (const [, key = '', double, single, bare] of source.slice(opening.length).matchAll(ATTRIBUTE)) {
    const attribute = key.toLowerCase();
    if (!attributes.has(attribute))
      attributes.set(attribute, decodeHTMLAttribute(double ?? single ?? bare ?? ''));
  }
  const head = UP_TO_ADDRESS.exec(source)?.[0] ?? source;
  return {
    element: elementOf(name.toLowerCase()),
    isEnd: source[1] === '/',
    closesItself: source.endsWith('/>'),
    attributes,
    head,
    tail: source.slice(head.length),
    id: tagCount++,
  };
});

const GUESSES = 4096;
const LONGEST_GUESS = 2000;
/** By the ids of two tags, the one that followed them last. Mails of one campaign nearly always agree. */
const followers = new Array<Tag | undefined>(GUESSES).fill(undefined);

/** Reads the tags of one document. Comparing a tag with a good guess is much faster than parsing it. */
export class TagReader {
  /** Where the last tag ended. */
  end = 0;
  /** The address that was left out of the last tag, as written. */
  address = '';
  private lastId = 0;
  private slot = 0;

  constructor(private readonly html: string) {}

  /** Nothing when no whole tag starts there. */
  read(start: number): Tag | undefined {
    let tag = followers[this.slot];
    if (tag === undefined || !this.matches(tag, start)) tag = this.parse(start);
    if (tag === undefined) return undefined;
    if (tag.head.length + tag.tail.length < LONGEST_GUESS) followers[this.slot] = tag;
    this.slot = (this.lastId * 61 + tag.id) & (GUESSES - 1);
    this.lastId = tag.id;
    return tag;
  }

  private matches({ head, tail }: Tag, start: number): boolean {
    const { html } = this;
    this.end = start + head.length;
    if (html.slice(start, this.end) !== head) return false;
    if (tail === '') return true;
    const quote = html.indexOf(tail.charAt(0), this.end);
    this.address = html.slice(this.end, quote);
    this.end = quote + tail.length;
    return quote >= 0 && html.slice(quote, this.end) === tail;
  }

  private parse(start: number): Tag | undefined {
    TAG.lastIndex = start;
    if (!TAG.test(this.html)) return undefined;
    this.end = TAG.lastIndex;
    const source = this.html.slice(start, this.end);
    const head = UP_TO_ADDRESS.exec(source)?.[0];
    if (head === undefined) return tagOf(source);
    const quote = source.indexOf(head.slice(-1), head.length);
    if (quote < 0) return tagOf(source);
    this.address = source.slice(head.length, quote);
    return tagOf(head + source.slice(quote));
  }
}
