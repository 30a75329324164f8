import { type Encoding, encodingNamed } from './encodings';
import {
  type Escape,
  escapeHtmlAttribute,
  escapeHtmlText,
  escapeOutsideEncoding,
  escapeUrlAttribute,
  outsideElements,
} from './escaping';
import { type HtmlElement, htmlElement } from './html-elements';
import { HtmlLayout } from './html-layout';
import { commentMarkup, doctypeMarkup, instructionData } from './leaf-markup';
import { NameMarkups } from './name-markup';
import type { OutputSettings, Serializer } from './output-settings';
import type { OutputText } from './output-text';

interface OpenElement {
  readonly name: string;
  readonly html: HtmlElement;
}

const verbatim: Escape = (text) => text;
const escapeTopText = outsideElements(escapeHtmlText);

/** The html method, as the JDK writes it: an element is known by its name, whatever its namespace. */
export class HtmlSerializer implements Serializer {
  private readonly declaredPrefixes = new Map<string, string>();
  private readonly encoding: Encoding;
  private readonly layout: HtmlLayout | undefined;
  private readonly markups = new NameMarkups();
  private readonly elements: OpenElement[] = [];
  private open: OpenElement | undefined;
  private isTagOpen = false;

  constructor(
    private readonly settings: OutputSettings,
    private readonly output: OutputText,
  ) {
    const { encoding, indent, doctypePublic, doctypeSystem } = settings;
    this.encoding = encodingNamed(encoding);
    this.layout = indent === false ? undefined : new HtmlLayout(output, indent === true);
    if (doctypePublic !== undefined || doctypeSystem !== undefined) {
      output.write(doctypeMarkup('html', doctypePublic, doctypeSystem));
    }
  }

  startElement(name: string): void {
    this.closeTag();
    const html = htmlElement(name);
    this.layout?.startElement(html);
    this.output.write(this.markups.of(name).startTag);
    this.elements.push((this.open = { name, html }));
    this.isTagOpen = true;
  }

  namespace(prefix: string, uri: string): void {
    // The JDK declares a prefix once, and takes it to be in scope for the rest of the page.
    if (prefix !== '' && this.declaredPrefixes.get(prefix) === uri) return;
    this.declaredPrefixes.set(prefix, uri);
    this.attribute(prefix === '' ? 'xmlns' : `xmlns:${prefix}`, '', uri);
  }

  attribute(name: string, _namespaceUri: string, value: string): void {
    // The JDK looks up a literal attribute as it compiles, so only when the stylesheet names the method.
    const html = this.settings.method === 'html' ? this.open?.html : undefined;
    const lowerName = name.toLowerCase();
    if (html?.booleanAttributes.includes(lowerName) && (value === '' || value.toLowerCase() === lowerName)) {
      return this.output.write(` ${name}`);
    }
    const escape = html?.urlAttributes.includes(lowerName) ? escapeUrlAttribute : escapeHtmlAttribute;
    this.output.write(this.markups.of(name).attribute);
    this.output.writeEscaped(value, escape, this.encoding);
    this.output.write('"');
  }

  endElement(): void {
    const { open } = this;
    if (!open) return;
    const isEmpty = this.isTagOpen;
    this.closeTag();
    this.layout?.endElement(isEmpty && !isHead(open));
    if (!isEmpty || !open.html.isVoid) this.output.write(this.markups.of(open.name).endTag);
    this.elements.pop();
    this.open = this.elements.at(-1);
  }

  text(text: string): void {
    if (!this.open) this.writeText(text, escapeTopText);
    else this.writeText(text, this.open.html.holdsRawText ? escapeOutsideEncoding : escapeHtmlText);
  }

  rawText(text: string): void {
    this.writeText(text, this.open?.html.holdsRawText ? escapeOutsideEncoding : verbatim);
  }

  comment(text: string): void {
    this.closeTag();
    this.layout?.leaf();
    this.output.write(commentMarkup(text));
  }

  processingInstruction(target: string, data: string): void {
    this.closeTag();
    this.layout?.leaf();
    this.output.write(`<?${target}${instructionData(data)}>${this.open ? '' : '\n'}`);
  }

  finish(): string {
    this.layout?.finish();
    return this.output.finish();
  }

  private writeText(text: string, escape: Escape): void {
    if (text === '') return;
    this.closeTag();
    if (this.layout) this.layout.text(text, escape, this.encoding);
    else this.output.writeEscaped(text, escape, this.encoding);
  }

  private closeTag(): void {
    if (!this.isTagOpen) return;
    this.isTagOpen = false;
    this.output.write('>');
    if (this.open && isHead(this.open)) {
      this.layout?.generatedLine();
      this.output.write(
        `<META http-equiv="Content-Type" content="text/html; charset=${this.encoding.name}">`,
      );
    }
  }
}

function isHead({ name }: OpenElement): boolean {
  return name.length === 4 && name.toLowerCase() === 'head';
}
