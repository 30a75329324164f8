import { isCallee } from '@rplkit/analysis';
import { endedLookupOf } from '../reading/rows';
import type { Rule } from '../rule';

export const rowOutOfScope: Rule = {
  code: 'row-out-of-scope',
  severity: 'error',
  description: 'The row of a `<#data>` that is read after its end tag.',
  visitor: ({ unit, usage, report }) => ({
    Identifier: (node, place) => {
      const lookup =
        isCallee(place) || unit.mayDefine(node.name) ? undefined : endedLookupOf(node, place, usage);
      // In <#data T as ID><#filter ID = ID> the right side is a top-level name.
      if (!lookup || lookup.filters.some(({ start, end }) => start <= node.start && node.end <= end)) return;
      const { line } = usage.template.ast.source.positionAt(lookup.start);
      report(
        node,
        `The row ${node.name} exists only inside the <#data> of line ${line}. Keep what you need with <#assign> there.`,
      );
    },
  }),
};
