import { isRow } from '@rplkit/analysis';
import { didYouMean } from '@rplkit/syntax';
import { onKeyAccess } from '../reading/on-key-access';
import type { Rule } from '../rule';

export const unlistedField: Rule = {
  code: 'unlisted-field',
  severity: 'error',
  description: 'A field of a row that is not in its `<#fields>`.',
  visitor: ({ usage, report }) =>
    onKeyAccess(({ target, key, span }, place) => {
      const binding = target.type === 'Identifier' ? usage.binding(target.name, place) : undefined;
      if (!isRow(binding)) return;
      const fields = binding.owner.fields.map(({ name }) => name);
      if (!fields.includes(key))
        report(span, `${key} is not in the <#fields> of ${binding.name}.${didYouMean(key, fields)}`);
    }),
};
