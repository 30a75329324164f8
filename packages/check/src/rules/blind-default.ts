import { guardOf, holderOf, type Place } from '@rplkit/analysis';
import { didYouMean } from '@rplkit/syntax';
import { seesAllTemplates } from '../reading/sight';
import type { Rule } from '../rule';

export const blindDefault: Rule = {
  code: 'blind-default',
  severity: 'warning',
  description:
    '`!` or `??` on a bare top-level name that is not a known column. Neither notices an unknown name.',
  visitor({ unit, usage, report }) {
    const reported = new Set<string>();
    return {
      Identifier: (node, place) => {
        const { name } = node;
        if (guardOf(place) !== 'default' || usage.dataField(name) || usage.binding(name, place)) return;
        if (usage.reaching(place).isAssigned || unit.mayDefine(name)) return;
        const isCertain = unit.data !== undefined && seesAllTemplates(unit, place);
        // Where the name may be defined out of sight, one word on it is enough.
        if (!isCertain && (reported.has(name) || defaultsToNothing(place))) return;
        reported.add(name);
        const advice = didYouMean(name, usage.dataNames()) || ` Test it with ${name}?isnull.`;
        report(
          node,
          `${name} is not a known column. When unset it is the empty string, which ! and ?? do not notice.${advice}`,
        );
      },
    };
  },
};

function defaultsToNothing(place: Place): boolean {
  const holder = holderOf(place)?.node;
  return (
    holder?.type === 'Default' &&
    (!holder.fallback || (holder.fallback.type === 'StringLiteral' && holder.fallback.value === ''))
  );
}
