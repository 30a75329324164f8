import {
  type Evaluate,
  inDocumentOrder,
  type NodeSet,
  textsOf,
  type Tree,
  type Value,
  XmlError,
  type XmlNode,
} from '@rplkit/xml';
import { compileExpression } from '../compile/expressions';
import type { Site } from '../compile/site';
import { compilePattern, type Matcher } from '../patterns/pattern';
import type { Run } from '../runtime/run';

type Index = Map<string, XmlNode[]>;

interface Definition {
  readonly matches: Matcher;
  readonly use: Evaluate<Value>;
}

const BEING_BUILT: Index = new Map();

export function definitionOf(site: Site): Definition {
  const { matches } = compilePattern(site, site.required('match'));
  return { matches, use: compileExpression(site, site.required('use')).evaluate };
}

/** All the `xsl:key` declarations of one name. */
export class Key {
  private readonly definitions: Definition[] = [];

  constructor(private readonly name: string) {}

  define(site: Site): void {
    this.definitions.push(definitionOf(site));
  }

  /** Built on first use, once for each tree in a transform. */
  indexOf(tree: Tree, run: Run): Index {
    const indexes = run.tableOf<Tree, Index>(this);
    const known = indexes.get(tree);
    if (known === BEING_BUILT)
      throw new XmlError('xslt', `The key "${this.name}" is defined in terms of itself.`);
    if (known) return known;
    indexes.set(tree, BEING_BUILT);
    const index = run.keepingFocus(() => build(tree.nodes, this.definitions, run));
    indexes.set(tree, index);
    return index;
  }

  /** Adds the descendants of the current node, for an `xsl:key` that stands inside a template. */
  extend(definition: Definition, run: Run): void {
    const { tree, order, lastOrder } = run.node;
    const index = this.indexOf(tree, run);
    const descendants = tree.nodes.slice(order + 1, lastOrder + 1).filter(({ kind }) => kind !== 'attribute');
    for (const [text, nodes] of run.keepingFocus(() => build(descendants, [definition], run))) {
      index.set(text, [...inDocumentOrder([...new Set([...(index.get(text) ?? []), ...nodes])], run)]);
    }
  }
}

function build(candidates: NodeSet, definitions: readonly Definition[], run: Run): Index {
  const index: Index = new Map();
  for (const node of candidates) {
    run.tick(1 + definitions.length);
    run.focus(node, 1, 1);
    for (const { matches, use } of definitions) {
      if (!matches(node, run)) continue;
      for (const text of textsOf(use(run), run)) {
        const nodes = index.get(text);
        if (!nodes) index.set(text, [node]);
        else if (nodes.at(-1) !== node) nodes.push(node);
      }
    }
  }
  return index;
}
