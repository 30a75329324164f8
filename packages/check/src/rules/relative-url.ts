import { searchOf } from '../reading/raw-text';
import type { Context, Rule } from '../rule';

/** As far as the URL is constant; and whether it ends there. */
const URL_ATTRIBUTE = /(?<=\s)(src|href|background)\s*=\s*(?:["']\s*)?((?:[^\s"'<>$#]|#(?!\{))*)(["'\s>]?)/gi;
const SCHEME = /^([a-z][a-z\d+.-]*):/i;
const HOST = /^(?:\/\/|www\.|[a-z\d-]+(?:\.[a-z\d-]+)*\.(?:com|org|net|io|co|de|fr|uk|eu)(?:[/?]|$))/i;
/** A place in the mail itself, or another tool's placeholder. */
const NOT_A_PATH = /^(?:$|[#{[*%\\&])/;

export const relativeUrl: Rule = {
  code: 'relative-url',
  severity: 'warning',
  description:
    'An image with a relative address, or a link with no scheme. A mail has no address to start from.',
  visitor(context) {
    const { unit, usage, role, report } = context;
    const { source } = usage.template.ast;
    if ((role === 'link' || role === 'unsubscribeLink') && usage.template === unit.entry) {
      const [start = '', end] = /^\s*([^\s<$#]*)(\s*$)?/.exec(source.text)?.slice(1) ?? [];
      const span = { start: source.text.indexOf(start), end: source.text.indexOf(start) + start.length };
      return { end: () => void (lacksScheme(start, end !== undefined) && report(span, describeLink(start))) };
    }
    if (
      (role !== undefined && role !== 'html' && role !== 'variable') ||
      /<base\s[^<>]*href/i.test(source.text)
    )
      return {};
    const search = searchOf(source, URL_ATTRIBUTE);
    return {
      Text: (node) => {
        for (const { match, span } of search(node)) {
          const [, attribute = '', url = '', end = ''] = match;
          const tag = /<([a-z][\w:]*)[^<>]*$/i.exec(
            withoutRpl(source.text.slice(Math.max(0, span.start - 1000), span.start)),
          )?.[1];
          if (tag === undefined || /^(?:script|link|iframe|xsl:.*)$/i.test(tag)) continue;
          const isLink = attribute.toLowerCase() === 'href';
          const fault = isLink
            ? lacksScheme(url, end !== '') && describeLink(url)
            : faultOfImage(url, end !== '', context);
          const place = { start: span.end - end.length - url.length, end: span.end - end.length };
          if (fault) report(place, fault, { cause: `${source.name} ${url}` });
        }
      },
    };
  },
};

function withoutRpl(text: string): string {
  return text.replace(/<\/?[#@][^<>]*>/g, '');
}

/** Of a URL that goes on with RPL, `http` may yet become a scheme. */
function lacksScheme(url: string, isWhole: boolean): boolean {
  return !SCHEME.test(url) && !NOT_A_PATH.test(url) && (isWhole || /[/.?]/.test(url));
}

function describeLink(url: string): string {
  const advice = HOST.test(url)
    ? `Write https://${url.replace(/^\/\//, '')}`
    : 'Start it with https:// and a host.';
  return `The link ${url} has no scheme, so it leads nowhere from a mail. ${advice}`;
}

function faultOfImage(url: string, isWhole: boolean, { outline }: Context): string | false {
  if (/^cid:/i.test(url)) {
    return (
      outline !== undefined &&
      outline.images !== 'embed' &&
      `No image is embedded as ${url}. Name its file instead, and set images: embed.`
    );
  }
  if (!lacksScheme(url, isWhole) || (outline?.images !== undefined && !HOST.test(url))) return false;
  const advice =
    outline && !HOST.test(url)
      ? 'Give its whole URL, or set images in campaign.yaml.'
      : 'Give its whole URL.';
  return `The image ${url} has a relative address, which a mail cannot load. ${advice}`;
}
