import { onOlderLanguage, type Relic } from '../reading/older-language';
import type { Hit } from '../reading/raw-text';
import type { Rule } from '../rule';

// A name starts with a letter, so $5 is none; nor is what stands before a ${…}.
const FIELD = /\$([\p{L}_][\p{L}\p{N}_.]{1,60})\$(?!\{)|%24([A-Z_]\w{2,60})%24/u;
/** All but the word before it, which would make the search slow. */
const ALIAS =
  /(?:\||%7[Cc])(?:\w+=[^|,\n]{1,60},\s*)*alias(?:=|%3[Dd])(?:["']|&quot;|%22)[^|\n]{0,200}?(?:\||%7[Cc])/u;
const LEGACY_FIELD = new RegExp(`${FIELD.source}|${ALIAS.source}`, 'gu');

export const legacyField: Rule = {
  code: 'legacy-field',
  severity: 'warning',
  description: 'A `$FIELD$` or an alias token of the older language.',
  visitor: (context) => onOlderLanguage(context, LEGACY_FIELD, relicOf),
};

function relicOf({ match, span }: Hit, text: string): Relic | undefined {
  const [written, field = match[2]] = match;
  const before = text.slice(Math.max(0, span.start - 60), span.start);
  if (field !== undefined)
    return isProse(before, field, text.charAt(span.end)) ? undefined : { span, shown: written, field };
  const token = /\w+$/.exec(before)?.[0];
  return token
    ? { span: { ...span, start: span.start - token.length }, shown: token + written, field }
    : undefined;
}

/** Currencies, as in `US$AU$` and `$HK$5`; words, as in `Micro$oft$`; and another tool's `$$name$$`. */
function isProse(before: string, name: string, after: string): boolean {
  if (/^[A-Z]{2,3}$/.test(name) && (/[A-Z\d]$/.test(before) || /\d/.test(after))) return true;
  return (/^\p{Ll}+$/u.test(name) && /\p{L}$/u.test(before)) || /(?<!\w)\$$/.test(before);
}
