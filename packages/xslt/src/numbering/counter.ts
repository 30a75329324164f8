import type { NodeSet, XmlNode } from '@rplkit/xml';
import type { Site } from '../compile/site';
import { compilePattern, type Pattern } from '../patterns/pattern';
import type { Run } from '../runtime/run';

/** Finds the numbers of the current node, as `level`, `count` and `from` say. */
export function compileCounter(site: Site): (run: Run) => number[] {
  const [count, from] = ['count', 'from'].map((name) => {
    const source = site.optional(name);
    return source === undefined ? undefined : compilePattern(site, source);
  });
  if (site.optional('count')?.includes('node()'))
    site.warn('The JDK does not count every node() here, and rplkit does.');
  const counter = new Counter(count, from);
  const level = site.optional('level') ?? 'single';
  if (level === 'any') return (run) => [counter.inDocument(run)];
  if (level === 'multiple') return (run) => counter.amongSiblings(run, Infinity);
  if (level !== 'single')
    site.warn(`level must be "single", "multiple" or "any"; "${level}" is read as "single".`);
  return (run) => counter.amongSiblings(run, 1);
}

/** Without a `count` pattern, a node is counted among those of its own kind and name. */
function likenessOf({ kind, localName, namespaceUri }: XmlNode): string {
  return `${kind} ${localName} ${namespaceUri}`;
}

class Counter {
  constructor(
    private readonly count: Pattern | undefined,
    private readonly from: Pattern | undefined,
  ) {}

  /** The numbers of up to `levels` counted nodes on the way to the root, outermost first. */
  amongSiblings(run: Run, levels: number): number[] {
    const start = run.node;
    const numbers: number[] = [];
    for (let node: XmlNode | undefined = start; node && numbers.length < levels; node = node.parent) {
      run.tick(1);
      if (node !== start && this.from?.matches(node, run)) break;
      if (!(this.count?.matches(node, run) ?? (node === start || likenessOf(node) === likenessOf(start))))
        continue;
      const siblings = node.parent?.children;
      numbers.push(siblings?.[node.index] === node ? this.totalAt(siblings, node.index, undefined, run) : 1);
    }
    return numbers.reverse();
  }

  inDocument(run: Run): number {
    return this.totalAt(run.node.tree.nodes, run.node.order, this.from, run);
  }

  /** A whole list is counted once and remembered, so numbering all of it takes linear time. */
  private totalAt(nodes: NodeSet, index: number, restart: Pattern | undefined, run: Run): number {
    const isStable = this.count?.isStable !== false && restart?.isStable !== false;
    const totals = isStable
      ? run.remember(this, nodes, () => this.runningTotals(nodes, restart, run))
      : this.runningTotals(nodes.slice(0, index + 1), restart, run);
    return totals[index] ?? 0;
  }

  private runningTotals(nodes: NodeSet, restart: Pattern | undefined, run: Run): number[] {
    const totals = new Map<string, number>();
    return nodes.map((node) => {
      run.tick(1);
      if (restart?.matches(node, run)) {
        totals.clear();
        return 0;
      }
      const likeness = this.count ? '' : likenessOf(node);
      const total = (totals.get(likeness) ?? 0) + Number(this.count?.matches(node, run) ?? true);
      // An attribute counts itself, but precedes nothing.
      if (node.kind !== 'attribute') totals.set(likeness, total);
      return total;
    });
  }
}
