// Most feeds are plain: ASCII names, no DTD, no instructions. Those are read here in one short pass, which is several
// times faster than xmldom. It reports nothing: at anything unusual, and at every fault, it leaves the document to xmldom.
import { sharedName } from '../model/names';
import type { XmlNode } from '../model/node';
import { TreeBuilder } from '../model/tree-builder';
import { XmlError } from '../xml-error';
import { isXmlCharacter } from './characters';
import { type Attribute, ElementBuilder } from './element-builder';
import type { Reading } from './reading';
import { PREDEFINED_ENTITIES } from './references';

const DECLARATION =
  /<\?xml version=(["'])1\.0\1(?: encoding=(["'])[\w-]+\2)?(?: standalone=(["'])(?:yes|no)\3)? ?\?>/y;
const NAME = /^[A-Za-z_][\w.-]{0,200}(?::[A-Za-z_][\w.-]{0,200})?$/;
const CHARACTER_REFERENCE = /^#(?:x[\dA-Fa-f]{1,6}|\d{1,7})$/;
const NOT_PLAIN_IN_ATTRIBUTE = /[<\t\n]/;
const MOST_ATTRIBUTES = 64;

const SLASH = '/'.charCodeAt(0);
const BANG = '!'.charCodeAt(0);
const TAG_START = '<'.charCodeAt(0);
const TAG_END = '>'.charCodeAt(0);
const EQUALS = '='.charCodeAt(0);

/** By a hash of their letters. A feed repeats a few names, and one that is found here needs no check and no copy. */
const recentNames = new Array<string | undefined>(256);

/** The document node, or nothing if the text is not plain and well formed. */
export function readPlainDocument(reading: Reading): XmlNode | undefined {
  try {
    return new PlainReader(reading).read();
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    reading.failure = undefined;
    return undefined;
  }
}

/** Each step moves past what it reads, and says whether that was plain. */
class PlainReader {
  private readonly text: string;
  private readonly builder: TreeBuilder;
  private readonly elements: ElementBuilder;
  private offset = 0;
  // Text that ends before these offsets is taken as it stands.
  private nextReference = -1;
  private nextCdataEnd = -1;

  constructor(private readonly reading: Reading) {
    this.text = reading.text;
    this.builder = new TreeBuilder(reading.name, reading.original);
    this.elements = new ElementBuilder(this.builder, reading, undefined);
  }

  read(): XmlNode | undefined {
    DECLARATION.lastIndex = 0;
    if (DECLARATION.test(this.text)) this.offset = DECLARATION.lastIndex;
    if (!this.readAsides() || !this.readStartTag()) return undefined;
    while (this.elements.depth > 0) {
      this.reading.countNode();
      if (!this.readContent()) return undefined;
    }
    return this.readAsides() && this.offset === this.text.length ? this.builder.finish() : undefined;
  }

  /** White space and comments, around the root element. */
  private readAsides(): boolean {
    for (this.skipSpace(); this.sees('<!--'); this.skipSpace()) {
      this.reading.countNode();
      if (!this.readComment()) return false;
    }
    return true;
  }

  private readContent(): boolean {
    if (!this.isAt(TAG_START)) return this.readText();
    const second = this.text.charCodeAt(this.offset + 1);
    if (second === SLASH) return this.readEndTag();
    if (second !== BANG) return this.readStartTag();
    return this.sees('<!--') ? this.readComment() : this.readCdata();
  }

  private readText(): boolean {
    if (this.nextReference < this.offset) this.nextReference = this.next('&');
    if (this.nextCdataEnd < this.offset) this.nextCdataEnd = this.next(']]>');
    let text = this.readUpTo('<');
    if (text === undefined || this.nextCdataEnd < this.offset) return false;
    if (this.nextReference < this.offset) text = withoutReferences(text);
    if (text !== undefined) this.builder.text(text);
    return text !== undefined;
  }

  private readStartTag(): boolean {
    const start = this.offset;
    const name = this.take(TAG_START) ? this.readName() : undefined;
    if (name === undefined || name === 'xmlns') return false;
    const attributes: Attribute[] = [];
    while (this.skipSpace() && !this.isAt(TAG_END) && !this.isAt(SLASH)) {
      if (!this.readAttribute(attributes)) return false;
    }
    const isEmpty = this.take(SLASH);
    if (!this.take(TAG_END)) return false;
    this.elements.start(name, attributes, start);
    if (isEmpty) this.elements.end();
    return true;
  }

  private readAttribute(attributes: Attribute[]): boolean {
    const name = this.readName();
    if (name === undefined || !this.take(EQUALS)) return false;
    if (attributes.length === MOST_ATTRIBUTES || attributes.some((other) => other.name === name))
      return false;
    const quote = this.text.charAt(this.offset++);
    const written = quote === '"' || quote === "'" ? this.readUpTo(quote) : undefined;
    if (written === undefined || NOT_PLAIN_IN_ATTRIBUTE.test(written)) return false;
    const value = withoutReferences(written);
    if (value === undefined) return false;
    attributes.push({ name, value, writtenIndex: attributes.length });
    this.offset++;
    return true;
  }

  private readEndTag(): boolean {
    const { name } = this.builder.open;
    this.offset += '</'.length;
    if (!this.sees(name)) return false;
    this.offset += name.length;
    this.elements.end();
    return this.take(TAG_END);
  }

  private readComment(): boolean {
    this.offset += '<!--'.length;
    const comment = this.readUpTo('--');
    if (comment === undefined) return false;
    this.builder.comment(comment);
    this.offset += '--'.length;
    return this.take(TAG_END);
  }

  private readCdata(): boolean {
    if (!this.sees('<![CDATA[')) return false;
    this.offset += '<![CDATA['.length;
    const text = this.readUpTo(']]>');
    if (text === undefined) return false;
    this.builder.text(text);
    this.offset += ']]>'.length;
    return true;
  }

  private readName(): string | undefined {
    const { text, offset: start } = this;
    let end = start;
    let hash = 0;
    for (let code; isInName((code = text.charCodeAt(end))); end++) hash = (hash * 31 + code) & 0xffff;
    this.offset = end;
    const slot = hash % recentNames.length;
    const recent = recentNames[slot];
    if (recent?.length === end - start && text.startsWith(recent, start)) return recent;
    const name = text.slice(start, end);
    return NAME.test(name) ? (recentNames[slot] = sharedName(name).name) : undefined;
  }

  /** Stops before `ending`. */
  private readUpTo(ending: string): string | undefined {
    const start = this.offset;
    const end = this.text.indexOf(ending, start);
    return end < 0 ? undefined : this.text.slice(start, (this.offset = end));
  }

  private next(wanted: string): number {
    const offset = this.text.indexOf(wanted, this.offset);
    return offset < 0 ? this.text.length : offset;
  }

  private sees(expected: string): boolean {
    return this.text.startsWith(expected, this.offset);
  }

  private isAt(code: number): boolean {
    return this.text.charCodeAt(this.offset) === code;
  }

  private take(code: number): boolean {
    if (!this.isAt(code)) return false;
    this.offset++;
    return true;
  }

  /** Tells whether there was any. */
  private skipSpace(): boolean {
    const start = this.offset;
    while (isSpace(this.text.charCodeAt(this.offset))) this.offset++;
    return this.offset > start;
  }
}

/** Loosely: a name ends at white space, `/`, `=` or `>`. */
function isInName(code: number): boolean {
  return code > 0x20 && code !== SLASH && code !== EQUALS && code !== TAG_END;
}

function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09;
}

/** Nothing if a reference is neither predefined nor that of a character. */
function withoutReferences(written: string): string | undefined {
  let text = '';
  let done = 0;
  for (let start = written.indexOf('&'); start >= 0; start = written.indexOf('&', done)) {
    const end = written.indexOf(';', start);
    const character = end < 0 ? undefined : characterOf(written.slice(start + 1, end));
    if (character === undefined) return undefined;
    text += written.slice(done, start) + character;
    done = end + 1;
  }
  return done === 0 ? written : text + written.slice(done);
}

function characterOf(reference: string): string | undefined {
  if (!CHARACTER_REFERENCE.test(reference)) return PREDEFINED_ENTITIES.get(reference);
  const code = Number(reference.replace('#', '0'));
  return isXmlCharacter(code, false) ? String.fromCodePoint(code) : undefined;
}
