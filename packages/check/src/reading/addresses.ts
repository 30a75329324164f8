import { dynamicVariableOf, type Place } from '@rplkit/analysis';
import type { Expression, Span } from '@rplkit/syntax';
import type { Context, Visitor } from '../rule';
import { searchOf } from './raw-text';

const ATTRIBUTE = `(?<=\\s)(src|srcset|href|background|poster)\\s*=\\s*(?:["']\\s*)?`;
const STYLE = `background(?:-image)?\\s*:[^;"'<>{}]{0,80}?url\\(\\s*(?:["']|&quot;)?`;
/** As far as the address is constant; and whether it ends there. */
const ADDRESS = new RegExp(`(?:${ATTRIBUTE}|${STYLE})((?:[^\\s"'<>$#)]|#(?!\\{))*)(["'\\s>)]?)`, 'gi');
const LONGEST_COMMENT = 5000;
const NOT_SHOWN = /^(?:script|link|iframe|xsl:.*)$/i;

/** The address of a link or an image in HTML. */
export interface Address {
  readonly isLink: boolean;
  /** Its constant start, or else the `${…}` that it starts with. */
  readonly start: string | Expression;
  /** Whether that start is all of it. */
  readonly isWhole: boolean;
  /** The text that it begins in. */
  readonly place: Place;
}

/** Reports the addresses that have a fault, unless they stand where no mail client looks. */
export function onAddresses(
  { usage, outlets, report }: Context,
  faultOf: (address: Address) => string | undefined,
): Visitor {
  const { ast, places } = usage.template;
  const { name, text } = ast.source;
  if (outlets && !outlets.includes('html')) return {};
  const search = searchOf(ast.source, ADDRESS);
  return {
    Text: (node, place) => {
      for (const { match, span } of search(node)) {
        const [, attribute, url = '', end = ''] = match;
        const next = places[place.index + 1]?.node;
        const computed = url + end === '' && next?.type === 'Interpolation' && next.start === span.end;
        const variable = computed ? dynamicVariableOf(next.expression, usage) : undefined;
        const fault = faultOf({
          isLink: attribute?.toLowerCase() === 'href',
          start: computed ? usage.data?.constants?.get(variable ?? '') || next.expression : url,
          isWhole: computed ? /["'\s>)]/.test(text.charAt(next.end)) : end !== '',
          place,
        });
        if (fault === undefined || isInComment(text, span) || (attribute && !isInTag(text, span))) continue;
        const written =
          url === '' ? span : { start: span.end - (url + end).length, end: span.end - end.length };
        report(computed ? next.expression : written, fault, { cause: `${name} ${fault}` });
      }
    },
  };
}

/** Outlook reads what a conditional comment holds. */
function isInComment(text: string, { start }: Span): boolean {
  const before = text.slice(Math.max(0, start - LONGEST_COMMENT), start);
  const opening = before.lastIndexOf('<!--');
  return opening > before.lastIndexOf('-->') && !/^\s*\[if|^>/i.test(before.slice(opening + 4, opening + 12));
}

function isInTag(text: string, { start }: Span): boolean {
  const before = text.slice(Math.max(0, start - 1000), start).replace(/<\/?[#@][^<>]*>|="[^"<]*"/g, '');
  const tag = /<([a-z][\w:]*)[^<>]*$/i.exec(before)?.[1];
  return tag !== undefined && !NOT_SHOWN.test(tag);
}
