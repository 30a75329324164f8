import { type Tag, TagReader } from './tags';

export interface HtmlHandler {
  /** `address` is the tag's `href` or `src` when the tag has a `tail`. */
  startTag(tag: Tag, address: string): void;
  endTag(tag: Tag): void;
  /** As written, with its entities. */
  text(text: string): void;
  /** White space alone, between two tags. */
  space(html: string, start: number, end: number): void;
  /** The content of `<style>`, `<title>` and their like, after the start tag. */
  rawText(tag: Tag, text: string): void;
}

const LESS_THAN = 0x3c;
const SPACE = 0x20;
const TAG_START = /<\/?[a-z]/iy;
/** Also a doctype, and Outlook's `<![if …]>`. What Outlook alone reads lies in comments. */
const COMMENT = /<!--(?:-?>|.*?(?:--!?>|$))|<[!?/][^>]*>?/sy;

/** Splits HTML into tags and text as a browser does. */
export function readHtml(html: string, handler: HtmlHandler): void {
  const tags = new TagReader(html);
  for (let at = 0; at < html.length;) {
    const start = at;
    while (at < html.length && html.charCodeAt(at) <= SPACE) at++;
    if (at < html.length && html.charCodeAt(at) !== LESS_THAN) {
      at = html.indexOf('<', at);
      if (at < 0) at = html.length;
      handler.text(html.slice(start, at));
    } else if (at > start) handler.space(html, start, at);
    if (at === html.length) return;

    const tag = tags.read(at);
    if (tag === undefined) at = skipOther(html, at, handler);
    else if (tag.isEnd) {
      handler.endTag(tag);
      at = tags.end;
    } else {
      handler.startTag(tag, tags.address);
      at = tag.element.isRaw ? readRawText(html, tags.end, tag, handler) : tags.end;
    }
  }
}

function skipOther(html: string, at: number, handler: HtmlHandler): number {
  TAG_START.lastIndex = COMMENT.lastIndex = at;
  // A tag that never ends takes the rest of the document with it.
  if (TAG_START.test(html)) return html.length;
  if (COMMENT.test(html)) return COMMENT.lastIndex;
  handler.text('<');
  return at + 1;
}

function readRawText(html: string, start: number, tag: Tag, handler: HtmlHandler): number {
  const { name } = tag.element;
  let end = html.indexOf('</', start);
  while (end >= 0 && html.slice(end + 2, end + 2 + name.length).toLowerCase() !== name) {
    end = html.indexOf('</', end + 2);
  }
  if (end < 0) end = html.length;
  handler.rawText(tag, html.slice(start, end));
  return end;
}
