import type { Span } from '@rplkit/syntax';
import { rewrite } from '../fix/rewrite';
import { searchOf } from '../reading/raw-text';
import type { Rule } from '../rule';

// A name starts with a letter, so $5 is none; nor is the AU of US$AU$ or of "$HK$5", nor what stands before a ${…}.
const LEGACY_FIELD =
  /(?<![A-Z]|\$)\$([A-Za-z_][\w.]{1,60})\$(?![{\d])|\|alias=(?<=\w\|alias=)(?:"|&quot;|')[^|\n]{0,200}\|/g;

export const legacyField: Rule = {
  code: 'legacy-field',
  severity: 'warning',
  description: 'A `$FIELD$` or an alias token of the older language.',
  visitor({ usage, report }) {
    const { source } = usage.template.ast;
    const search = searchOf(source, LEGACY_FIELD);
    const check = (node: Span): void => {
      for (const { match, span: hit } of search(node)) {
        const [end, field] = match;
        const token = field
          ? ''
          : (/\w+$/.exec(source.text.slice(Math.max(0, hit.start - 60), hit.start))?.[0] ?? '');
        const [written, span] = [token + end, { ...hit, start: hit.start - token.length }];
        const title = `Write \${${field}}`;
        const fix = field ? rewrite(source, span, `\${${field}}`, { title, isCertain: false }) : undefined;
        const advice = field ? ` ${title}.` : '';
        report(span, `${written} is Responsys's older language, and is sent as plain text.${advice}`, {
          fix,
        });
      }
    };
    return { Text: check, StringLiteral: check, StringTemplate: check };
  },
};
