import { boxTreeOf } from './box-tree';
import { holdsOnDesktop } from './css';
import { Layout } from './layout';
import { OpenElements } from './open-elements';
import { type HtmlHandler, readHtml } from './read-html';
import { tellingCssOf } from './style-sheet';
import type { Tag } from './tags';

const DOCTYPE = /^\s*(?:<!--[^>]*>\s*|<\?[^>]*>\s*)*<!doctype/i;

/** The text part of a mail that has only HTML: what a browser shows of it, with each link's address. */
export function plainTextOf(html: string): string {
  const first = new Reading(html, undefined);
  // A rule also holds for what stands before it, as when an included footer brings its own <style>.
  return (first.hasLateStyle ? new Reading(html, first.css) : first).layout.toString();
}

/** One pass over a document. Without `allCss`, it learns the rules as it meets them. */
class Reading implements HtmlHandler {
  readonly layout = new Layout();
  css = '';
  hasLateStyle = false;
  private hasBegun = false;
  private readonly hasQuirks: boolean;
  private readonly elements: OpenElements;

  constructor(
    html: string,
    private readonly allCss: string | undefined,
  ) {
    this.hasQuirks = !DOCTYPE.test(html);
    this.elements = new OpenElements(boxTreeOf('', this.hasQuirks), this.layout);
    readHtml(html, this);
    this.elements.closeAll();
  }

  startTag(tag: Tag, address: string): void {
    const { isImplied, isRaw, name } = tag.element;
    if (!this.hasBegun && !isImplied && !isRaw && name !== 'meta' && name !== 'link') {
      this.hasBegun = true;
      this.elements.useTree(boxTreeOf(this.allCss ?? this.css, this.hasQuirks));
    }
    this.elements.start(tag, address);
  }

  endTag(tag: Tag): void {
    this.elements.end(tag);
  }

  text(text: string): void {
    const { elements } = this;
    elements.resumeFormatting();
    const { holder } = elements.top;
    if (!holder.isGone) this.layout.text(text, holder);
  }

  space(html: string, start: number, end: number): void {
    const { top } = this.elements;
    if (top.isGone) return;
    if (top.whiteSpace === 'collapse') this.layout.space();
    else this.layout.text(html.slice(start, end), top);
  }

  rawText({ element, attributes }: Tag, text: string): void {
    if (element.name === 'textarea') this.text(text);
    else if (element.name === 'xmp') this.text(text.replaceAll('&', '&amp;'));
    else if (element.name === 'style' && holdsOnDesktop(attributes.get('media') ?? '')) {
      const css = tellingCssOf(text);
      this.css += css;
      this.hasLateStyle ||= this.hasBegun && css !== '';
    }
  }
}
