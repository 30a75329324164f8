import { TextDecoder } from 'node:util';
import { detectEncoding } from '@rplkit/engine';
import { SaxesParser } from 'saxes';
import { damaged } from '../archives/damage';
import type { Zip } from '../archives/zip';
import type { DataFile } from '../data-file';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are known by their local names, since some programs write prefixes. */
export interface Visitor {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** The XML files in a workbook. */
export class Parts {
  constructor(
    readonly file: DataFile,
    private readonly zip: Zip,
  ) {}

  /** Pauses after each chunk, and gives the share that has been read. */
  async *visit(name: string, visitor: Visitor): AsyncGenerator<number> {
    const parser = new SaxesParser({ fileName: name });
    parser.on('opentag', (tag) => visitor.open(localName(tag.name), tag.attributes as Attributes));
    parser.on('closetag', (tag) => visitor.close?.(localName(tag.name)));
    parser.on('text', (text) => visitor.text?.(text));
    parser.on('cdata', (text) => visitor.text?.(text));
    let decoder: TextDecoder | undefined;
    try {
      for await (const { bytes, progress } of this.zip.chunks(name)) {
        const encoding = decoder ? '' : detectEncoding(bytes);
        decoder ??= new TextDecoder(encoding.startsWith('utf-16') ? encoding : 'utf-8', { fatal: true });
        parser.write(decoder.decode(bytes, { stream: true }));
        yield progress;
      }
      parser.close();
    } catch (error) {
      throw damaged(this.file, error);
    }
  }

  async visitAll(name: string, visitor: Visitor): Promise<void> {
    for await (const _ of this.visit(name, visitor));
  }
}

export function localName(name: string): string {
  const colon = name.indexOf(':');
  return colon < 0 ? name : name.slice(colon + 1);
}

/** Gathers a cell's value or a shared string: all its runs, but not the reading aids of Japanese. */
export class TextGatherer {
  private gathered = '';
  private inText = false;
  private inReadingAid = false;

  mark(name: string, isOpen: boolean): void {
    if (name === 'v' || name === 't') this.inText = isOpen;
    else if (name === 'rPh') this.inReadingAid = isOpen;
  }

  add(text: string): void {
    if (this.inText && !this.inReadingAid) this.gathered += text;
  }

  /** As a cell of a CSV file would be read. */
  take(): string {
    const text = this.gathered;
    this.gathered = '';
    if (!/_x|\r/.test(text)) return text.trim();
    return text
      .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
      .replace(/\r\n?/g, '\n')
      .replaceAll('\0', '')
      .trim();
  }
}
