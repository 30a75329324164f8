import { type Context, defineFunction, type NodeSet, textOf, type XPathFunction } from '@rplkit/xml';

function filterByMembership(context: Context, nodes: NodeSet, others: NodeSet, isMember: boolean): NodeSet {
  context.tick(nodes.length + others.length);
  const members = new Set(others);
  return nodes.filter((node) => members.has(node) === isMember);
}

/** The nodes on one side of the first node of a second set: all if it is empty, none if that node is foreign. */
function side(cut: (nodes: NodeSet, at: number) => NodeSet): XPathFunction {
  return defineFunction(['nodes', 'node'], 'nodes', (context, nodes, boundary) => {
    if (!boundary) return nodes;
    context.tick(nodes.length);
    const at = nodes.indexOf(boundary);
    return at < 0 ? [] : cut(nodes, at);
  });
}

/** Xalan's own: whether two sets are equal. */
export const hasSameNodes = defineFunction(
  ['nodes', 'nodes'],
  'boolean',
  (context, a, b) => a.length === b.length && filterByMembership(context, a, b, false).length === 0,
);

export const EXSLT_SETS = {
  difference: defineFunction(['nodes', 'nodes'], 'nodes', (context, a, b) =>
    filterByMembership(context, a, b, false),
  ),
  intersection: defineFunction(['nodes', 'nodes'], 'nodes', (context, a, b) =>
    filterByMembership(context, a, b, true),
  ),
  'has-same-node': defineFunction(
    ['nodes', 'nodes'],
    'boolean',
    (context, a, b) => filterByMembership(context, a, b, true).length > 0,
  ),
  distinct: defineFunction(['nodes'], 'nodes', (context, nodes) => {
    const seen = new Set<string>();
    return nodes.filter((node) => seen.size < seen.add(textOf(node, context)).size);
  }),
  leading: side((nodes, at) => nodes.slice(0, at)),
  trailing: side((nodes, at) => nodes.slice(at + 1)),
};
