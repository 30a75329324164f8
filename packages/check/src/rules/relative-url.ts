import { patternsOf, type TextPattern } from '@rplkit/analysis';
import type { CampaignOutline } from '@rplkit/campaign';
import { onAddresses } from '../reading/addresses';
import type { Rule } from '../rule';

/** The colon of `example.com:8080` starts no scheme. */
const SCHEME = /^(?:[a-z][a-z\d+-]*:|[a-z][a-z\d+.-]*:(?!\d))/i;
const HOST = /^(?:\/\/|www\.|[a-z\d-]+(?:\.[a-z\d-]+)*\.(?:com|org|net|io|co|de|fr|uk|eu)(?:[/?:]|$))/i;
/** A place in the mail itself, or another tool's placeholder. */
const NOT_A_PATH = /^(?:$|[#{[*%\\&$<])/;

export const relativeUrl: Rule = {
  code: 'relative-url',
  severity: 'warning',
  description:
    'An image with a relative address, or a link with no scheme. A mail has no address to start from.',
  visitor(context) {
    const { unit, usage, role, outline, report } = context;
    const { text } = usage.template.ast.source;
    if ((role === 'link' || role === 'unsubscribeLink') && usage.template === unit.entry) {
      const [start = '', end] = /^\s*([^\s<$#]*)(\s*$)?/.exec(text)?.slice(1) ?? [];
      const span = { start: text.indexOf(start), end: text.indexOf(start) + start.length };
      const fault = faultOfLink(start, end !== undefined);
      return { end: () => void (fault && report(span, fault)) };
    }
    if (/<base\s[^<>]*href/i.test(text)) return {};
    return onAddresses(context, ({ isLink, start, isWhole }) => {
      const faultOf = ([url = '', more]: TextPattern): string | undefined =>
        (isLink ? faultOfLink : faultOfImage)(url.trim(), isWhole && more === undefined, outline);
      // Of a variable's values, some may be mere marks that the template tests for before it prints one.
      const faults = (typeof start === 'string' ? [[start]] : patternsOf(start, usage)).map(faultOf);
      return faults.includes(undefined) ? undefined : faults[0];
    });
  },
};

/** Of a URL that goes on with RPL, `http` may yet become a scheme. */
function lacksScheme(url: string, isWhole: boolean): boolean {
  return !SCHEME.test(url) && !NOT_A_PATH.test(url) && (isWhole || /[/.?]/.test(url));
}

function faultOfLink(url: string, isWhole: boolean): string | undefined {
  if (!lacksScheme(url, isWhole)) return undefined;
  const scheme = HOST.test(url) ? 'https://' : /^[^/]+@[^/]+$/.test(url) ? 'mailto:' : undefined;
  const advice = scheme ? `Write ${scheme}${url.replace(/^\/\//, '')}` : 'Start it with https:// and a host.';
  return `The link ${url} has no scheme, so it leads nowhere from a mail. ${advice}`;
}

function faultOfImage(url: string, isWhole: boolean, outline?: CampaignOutline): string | undefined {
  if (/^cid:/i.test(url) && outline && outline.images !== 'embed')
    return `No image is embedded as ${url}. Name its file instead, and set images: embed.`;
  const isLocal = outline !== undefined && !HOST.test(url);
  if (!lacksScheme(url, isWhole) || (isLocal && outline.images !== undefined)) return undefined;
  const advice = isLocal ? 'Give its whole URL, or set images in campaign.yaml.' : 'Give its whole URL.';
  return `The image ${url} has a relative address, which a mail cannot load. ${advice}`;
}
