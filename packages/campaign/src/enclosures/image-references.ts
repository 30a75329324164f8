import { decodeHTMLAttribute } from 'entities/decode';

/** An image's address in HTML that no mail client can reach. */
export interface ImageReference {
  /** With its entities decoded. */
  readonly url: string;
  readonly start: number;
  readonly end: number;
}

/** Most mails have only hosted images, and this passes over those without leaving the regular expression. */
const CANDIDATE =
  /(?:(srcset)\s*=|(?:src|background)\s*=(?!\s*["']?\s*(?:https?|data):)|(url)\((?!\s*["']?(?:https?|data):))\s*/gi;
const ATTRIBUTE_VALUE = /"([^"]*)"|'([^']*)'|([^\s>]*)/dy;
const CSS_VALUE = /"([^"]*)"|'([^']*)'|&quot;(.*?)&quot;|&#39;(.*?)&#39;|([^)\s]*)/dy;
const IMAGE_TAG = /^<(?:img|image|input|source|v:\w+)\s/i;
const IMAGE_FILE = /\.(?:png|jpe?g|gif|webp|avif|ico|bmp|tiff?|svg)(?:[?#]|$)/i;
/** A one-letter scheme is a Windows drive. A brace or bracket is a placeholder that a later system fills in. */
const NOT_LOCAL = /^(?:$|#|\/\/|[{[$%*<]|(?!cid:|cms:|file:)[a-z][a-z\d+.-]+:)/i;

export function isImageFile(path: string): boolean {
  return IMAGE_FILE.test(path);
}

/** In `src`, `srcset`, `background` and CSS's `url()`, in their order. */
export function localImagesIn(html: string): ImageReference[] {
  const found: ImageReference[] = [];
  for (const match of html.matchAll(CANDIDATE)) {
    const [opening, isSet, isCss] = match;
    const [start, end] = valueAt(html, match.index + opening.length, isCss ? CSS_VALUE : ATTRIBUTE_VALUE);
    const addresses = html
      .slice(start, end)
      .matchAll(isSet ? /(?<=^|,\s|\d[wx],)\s*(\S*[^\s,])/dg : /(\S(?:.*\S)?)/dgs);
    for (const { indices, 1: written = '' } of addresses) {
      const url = decodeHTMLAttribute(written);
      const [from, to] = indices?.[1] ?? [0, 0];
      if (!NOT_LOCAL.test(url) && showsImage(html, match, url))
        found.push({ url, start: start + from, end: start + to });
    }
  }
  return found.filter(({ start }, index) => start >= (found[index - 1]?.end ?? 0));
}

function valueAt(html: string, at: number, pattern: RegExp): [start: number, end: number] {
  pattern.lastIndex = at;
  return pattern.exec(html)?.indices?.slice(1).find(Boolean) ?? [at, at];
}

/** The same letters in text, in a link's query or in a comment are no image. Outlook reads conditional comments. */
function showsImage(html: string, { 0: opening, 2: isCss, index }: RegExpExecArray, url: string): boolean {
  const comment = html.lastIndexOf('<!--', index);
  const before = html.slice(html.lastIndexOf('<', index), index);
  const isInSheet = /<style[^>]*>\s*(?:<!--)?$/i.test(html.slice(Math.max(0, comment - 80), comment + 4));
  const isCommented = comment > html.lastIndexOf('-->', index) && html[comment + 4] !== '[' && !isInSheet;
  if (isCommented) return false;
  const unquoted = before.replace(/"[^"]*"|'[^']*'/g, '');
  if (isCss) {
    const isInStyle =
      /^<(?:style|!--)/i.test(before) || (!unquoted.includes('>') && /\sstyle\s*=/i.test(before));
    return isInStyle && (isImageFile(url) || /^cid:/i.test(url));
  }
  return !/["'>]/.test(unquoted) && /[\s"']$/.test(before) && (/^b/i.test(opening) || IMAGE_TAG.test(before));
}
