import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import type { Box } from './box';
import { Lines } from './lines';
import { PARAGRAPH, SEAM, SPACE } from './look';
import type { BoxHandler } from './open-elements';
import { Table } from './table';

interface Link {
  readonly box: Box;
  readonly address: string;
  /** How many pieces of text came before it. */
  readonly start: number;
  text: string;
  hasImage: boolean;
}

const RULE = '-'.repeat(40);
const MAX_INDENT = 8;
const IS_UNTIDY =
  /[^ -~\u00a1-\u00ac\u00ae-\u034e\u0350-\u1fff\u2010-\u2027\u2030-\u205e\u20a0-\u27ff\u3001-\ufefe]| {2}/;
const UNSEEN = /[\0\u00ad\u200b\u2060\ufeff]/g;
/** Joiners shape Persian words and emoji. Beside a space or a digit they are padding, as after a preheader. */
const PADDING = /(?<![^\s\d\u2800])[\u034f\u200c\u200d]+|[\u034f\u200c\u200d](?![^\s\d\u2800])/g;
const SPACES = /[^\S\u202f\u3000]+|\u2800+/g;

/** Turns boxes, and the text in them, into lines. */
export class Layout implements BoxHandler {
  private readonly lines = new Lines();
  private table: Table | undefined;
  private link: Link | undefined;
  /** For each open list, its next number; NaN for one with bullets. */
  private readonly lists: number[] = [];

  open(box: Box, address: string): void {
    const { tag, look } = box;
    this.lines.part(box.gap);
    if (look.display === 'table') this.table = new Table(tag, this.lines.lines, this.table);
    else if (look.display === 'table-row') this.table?.endRow();
    else if (look.display === 'table-cell') this.table?.startCell(isHeading(box));
    else if (look.display === 'list-item') this.startItem(box);

    switch (tag.element.name) {
      case 'a':
        return this.startLink(box, address);
      case 'img':
        return this.image(box);
      case 'br':
        return this.lines.breakLine();
      case 'hr':
        return this.lines.write(RULE, box);
      case 'input':
        return this.input(box);
      case 'ul':
      case 'ol':
        if (this.lists.length === 0) this.lines.part(PARAGRAPH);
        this.lists.push(tag.element.name === 'ol' ? numberOr(tag.attributes.get('start'), 1) : NaN);
    }
  }

  close(box: Box): void {
    const { tag, look } = box;
    if (this.link?.box === box) this.endLink(this.link);
    this.lines.part(box.gap);
    if (look.display === 'table' || look.display === 'table-row') this.table?.endRow();
    if (look.display === 'table') this.table = this.table?.outer;
    if (look.display === 'list-item') this.lines.marker = '';
    if (tag.element.name === 'ul' || tag.element.name === 'ol') {
      this.lists.pop();
      if (this.lists.length === 0) this.lines.part(PARAGRAPH);
    }
  }

  /** As written, with its entities. */
  text(written: string, box: Box): void {
    if (!box.showsText) return box.fontSize > 0 ? this.lines.part(SEAM) : undefined;
    const decoded = written.includes('&') ? decodeHTML(written) : written;
    if (box.whiteSpace === 'collapse' && !IS_UNTIDY.test(decoded)) return this.words(decoded, box);
    const text = decoded.replace(UNSEEN, '').replace(PADDING, '');
    if (box.whiteSpace === 'collapse') return this.words(text.replace(SPACES, ' '), box);
    for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
      if (index > 0) this.lines.breakLine();
      if (box.whiteSpace === 'lines' || line.trim() === '') this.words(line.replace(SPACES, ' '), box);
      else this.words(line, box, line.trimEnd());
    }
  }

  space(): void {
    this.lines.part(SPACE);
  }

  toString(): string {
    return this.lines.toString();
  }

  private words(text: string, box: Box, words = text.trim()): void {
    if (text !== '' && text[0] !== words[0]) this.lines.part(SPACE);
    if (words === '') return;
    this.lines.write(words, box);
    if (this.link) this.link.text += words;
    if (text[text.length - 1] !== words[words.length - 1]) this.lines.part(SPACE);
  }

  /** A button or a banner is often an image, whose words are its alt text. */
  private image(box: Box): void {
    const { attributes } = box.tag;
    const isPixel = numberOr(attributes.get('width'), 2) <= 1 && numberOr(attributes.get('height'), 2) <= 1;
    if (!box.isVisible || isPixel) return this.lines.part(SEAM);
    if (this.link) this.link.hasImage = true;
    const alt = attributes.get('alt');
    this.words(alt ? ` ${alt} `.replace(SPACES, ' ') : ' ', box);
  }

  private input(box: Box): void {
    const { attributes } = box.tag;
    const showsValue = !/^(hidden|checkbox|radio|password)$/i.test(attributes.get('type') ?? '');
    if (showsValue && box.isVisible) this.words((attributes.get('value') ?? '').replace(SPACES, ' '), box);
  }

  private startItem({ tag, hasMarker }: Box): void {
    const { lists } = this;
    const next = lists.at(-1) ?? NaN;
    const number = Number.isNaN(next) ? next : numberOr(tag.attributes.get('value'), next);
    if (lists.length > 0) lists[lists.length - 1] = number + 1;
    const indent = '  '.repeat(Math.min(Math.max(lists.length - 1, 0), MAX_INDENT));
    if (hasMarker) this.lines.marker = indent + (Number.isNaN(number) ? '* ' : `${number}. `);
  }

  private startLink(box: Box, written: string): void {
    const { tail, attributes } = box.tag;
    const href = tail === '' ? (attributes.get('href') ?? '') : decodedAddress(written);
    const address = href.replace(/[\t\r\n]/g, '').trim();
    if (address === '' || /^(#|javascript:|data:|mailto:$)/i.test(address)) return;
    if (this.link) this.endLink(this.link);
    this.link = { box, address, start: this.lines.count, text: '', hasImage: false };
  }

  private endLink({ box, address: href, start, text, hasImage }: Link): void {
    this.link = undefined;
    const address = href.startsWith('mailto:') ? href.slice('mailto:'.length) : href;
    if (this.lines.count === start) {
      if (hasImage) this.words(` ${address} `, box);
    } else if (text !== address) this.lines.annotate(`[${address}]`);
  }
}

function isHeading({ tag, parent }: Box): boolean {
  return tag.element.name === 'th' || parent?.parent?.tag.element.name === 'thead';
}

function decodedAddress(written: string): string {
  return /&(?!amp;)/.test(written) ? decodeHTMLAttribute(written) : written.replaceAll('&amp;', '&');
}

function numberOr(text: string | undefined, otherwise: number): number {
  const number = text === undefined ? NaN : parseInt(text);
  return Number.isNaN(number) ? otherwise : number;
}
