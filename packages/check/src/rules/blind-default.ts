import { type Definition, guardOf, holderOf, outwardsFrom, type Place, type Usage } from '@rplkit/analysis';
import { didYouMean, type Identifier } from '@rplkit/syntax';
import type { Rule } from '../rule';

export const blindDefault: Rule = {
  code: 'blind-default',
  severity: 'warning',
  description:
    '`!` or `??` on a bare top-level name that is not a known column. Neither notices an unknown name.',
  visitor({ usage, report }) {
    const reported = new Set<string>();
    return {
      Identifier: (node, place) => {
        const { name } = node;
        if (guardOf(place) !== 'default' || usage.dataField(name) || usage.binding(name, place)) return;
        if (
          usage
            .definitions(name, place)
            .some((definition) => alwaysRunsBefore(definition, node, place, usage))
        )
          return;
        const isCertain = usage.unit.data !== undefined && usage.seesAllTemplates;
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

function alwaysRunsBefore(definition: Definition, node: Identifier, place: Place, usage: Usage): boolean {
  const block = definition.place.parent;
  if (definition.template !== usage.template || place.macro !== definition.place.macro)
    return block === undefined;
  return (
    definition.place.node.end <= node.start &&
    (block === undefined || [...outwardsFrom(place)].includes(block))
  );
}
