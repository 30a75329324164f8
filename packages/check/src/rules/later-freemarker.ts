import { withoutParentheses } from '@rplkit/analysis';
import { C_ON_BOOLEANS_WARNING, laterUseOf } from '@rplkit/builtins';
import type { Expression } from '@rplkit/syntax';
import { rewrite } from '../fix/rewrite';
import type { Rule } from '../rule';

export const laterFreemarker: Rule = {
  code: 'later-freemarker',
  severity: 'warning',
  description:
    'Syntax or a built-in that Responsys probably rejects, most of it from after FreeMarker 2.3.19.',
  visitor: ({ usage, report }) => ({
    Builtin: (node) => {
      const warning =
        node.name.name === 'c' && isBoolean(node.operand) ? C_ON_BOOLEANS_WARNING : laterUseOf(node);
      if (warning) report(node.name, warning);
    },
    end: () => {
      const { source, notices } = usage.template.ast;
      for (const notice of notices) {
        const isAnd = /^(?:&amp;&amp;|\\and)$/.test(source.excerpt(notice));
        const fix = isAnd ? rewrite(source, notice, '&&', { title: 'Write &&', isCertain: true }) : undefined;
        report(notice, notice.description, { fix });
      }
    },
  }),
};

function isBoolean(operand: Expression): boolean {
  const node = withoutParentheses(operand);
  if (node.type === 'Binary') return !'+-*/%'.includes(node.operator);
  if (node.type === 'Builtin')
    return /^(is|has_|(seq_)?contains$|(starts|ends)_with$|boolean$)/.test(node.name.name);
  return (
    node.type === 'BooleanLiteral' ||
    node.type === 'Exists' ||
    (node.type === 'Unary' && node.operator === '!')
  );
}
