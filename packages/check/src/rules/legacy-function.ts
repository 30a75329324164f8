import { onOlderLanguage } from '../reading/older-language';
import type { Rule } from '../rule';

// As $lookup(X)$ and $cond(…)$. The closing )$ keeps scripts such as $el(…) out.
const LEGACY_CALL =
  /(?:\$|%24)([A-Za-z]\w{1,30})(?:\(|%28)(?:[^\n]{0,2000}?|[^$;<]{0,2000}?)(?:\)|%29)(?:\$|%24)/g;

export const legacyFunction: Rule = {
  code: 'legacy-function',
  severity: 'warning',
  description:
    "`$lookup(…)$` or another function of Responsys's older language, which RPL prints as it stands.",
  visitor: (context) =>
    onOlderLanguage(context, LEGACY_CALL, ({ match, span }) => ({
      span,
      shown: `$${match[1]}(…)$`,
      field: /^\$lookup\((\w+)\)\$$/i.exec(match[0])?.[1],
    })),
};
