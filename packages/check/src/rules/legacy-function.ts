import type { Span } from '@rplkit/syntax';
import { rewrite } from '../fix/rewrite';
import { searchOf } from '../reading/raw-text';
import type { Rule } from '../rule';

// As $lookup(X)$ and $cond(…)$. The closing )$ keeps scripts such as $el(…) out.
const LEGACY_CALL = /\$([A-Za-z]\w{1,30})\((?:[^\n]{0,2000}?|[^$;<]{0,2000}?)\)\$/g;

export const legacyFunction: Rule = {
  code: 'legacy-function',
  severity: 'warning',
  description:
    "`$lookup(…)$` or another function of Responsys's older language, which RPL prints as it stands.",
  visitor({ usage, report }) {
    const { source } = usage.template.ast;
    const search = searchOf(source, LEGACY_CALL);
    const check = (node: Span): void => {
      for (const { match, span } of search(node)) {
        const field = /^\$lookup\((\w+)\)\$$/i.exec(match[0])?.[1];
        const title = `Write \${${field}}`;
        const fix = field ? rewrite(source, span, `\${${field}}`, { title, isCertain: false }) : undefined;
        const advice = field ? ` ${title}.` : '';
        report(span, `$${match[1]}(…)$ is Responsys's older language, and is sent as plain text.${advice}`, {
          fix,
        });
      }
    };
    return { Text: check, StringLiteral: check, StringTemplate: check };
  },
};
