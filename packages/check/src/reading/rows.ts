import type { Place, Usage } from '@rplkit/analysis';
import type { Data, Identifier } from '@rplkit/syntax';

const lookups = new WeakMap<Usage, readonly Data[]>();

/** The `<#data>` whose row a name was, when the name is read outside that block and means nothing else. */
export function endedLookupOf(node: Identifier, place: Place, usage: Usage): Data | undefined {
  if (usage.isVariable(node.name, place) || usage.dataField(node.name)) return undefined;
  const all =
    lookups.get(usage) ??
    usage.template.places.flatMap(({ node: other }) => (other.type === 'Data' ? [other] : []));
  lookups.set(usage, all);
  return all.findLast(({ row, start }) => row.name === node.name && start < node.start);
}
