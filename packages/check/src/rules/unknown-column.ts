import { type Fields, guardOf, isAttempted, isMethodCall, isProbed } from '@rplkit/analysis';
import { didYouMean, type Span } from '@rplkit/syntax';
import type { Severity } from '../finding';
import { surelyMeant } from '../reading/misspelling';
import { onKeyAccess } from '../reading/on-key-access';
import type { Rule } from '../rule';

export const unknownColumn: Rule = {
  code: 'unknown-column',
  severity: 'error',
  description: 'A column or key that its table or hash does not have.',
  visitor({ unit, usage, report }) {
    const { data } = unit;
    const check = (
      owner: string,
      fields: Fields | undefined,
      name: string,
      span: Span,
      severity?: Severity,
    ): void => {
      if (fields && !fields.get(name))
        report(span, `${owner} has no ${name}.${didYouMean(name, fields.names)}`, severity);
    };
    return {
      Data: ({ table, filters, fields }) => {
        for (const column of [...filters.map(({ name }) => name), ...fields])
          check(table.name, data?.tables?.get(table.name), column.name, column);
      },
      Call: (node, place) => {
        if (!['clickthrough', 'form'].some((name) => isMethodCall(node, name, place, usage))) return;
        for (const argument of node.args.slice(1)) {
          const [, alias = '', column = ''] =
            /^(\w+)\.(\w+)$/.exec(usage.constantText(argument, place) ?? '') ?? [];
          check(alias, data?.hashes.get(alias), column, argument);
        }
      },
      ...onKeyAccess(({ target, key, span }, place) => {
        if (target.type !== 'Identifier' || usage.isVariable(target.name, place)) return;
        const fields = data?.hashes.get(target.name);
        if (!fields || fields.get(key)) return;
        // A guarded key may be absent on purpose, so only a plain slip is worth a word.
        const meant = surelyMeant(key, fields.names);
        if (guardOf(place) || (target.name === 'DynamicVariable' && isAttempted(place))) {
          if (meant) report(span, `${target.name} has no ${key}. Did you mean ${meant}?`, 'warning');
        } else {
          const isIntended =
            !meant && (isProbed(place, usage.template.ast.source) || unit.isUncalled(place, usage));
          check(target.name, fields, key, span, isIntended ? 'warning' : 'error');
        }
      }),
    };
  },
};
