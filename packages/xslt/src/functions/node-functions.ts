import {
  defineFunction,
  inDocumentOrder,
  isNodeSet,
  type NodeSet,
  rootOf,
  textsOf,
  toText,
  type XmlNode,
  type XPathFunction,
} from '@rplkit/xml';
import { expandName, type Site } from '../compile/site';
import type { Key } from '../declarations/key';
import { fullPath } from '../reading/paths';
import { type Run, runOf } from '../runtime/run';

export const current = defineFunction([], 'nodes', (context) => [runOf(context).current]);

export const unparsedEntityUri = defineFunction(
  ['string'],
  'string',
  ({ node }, name) => node.tree.unparsedEntities.get(name) ?? '',
);

/** Trees are numbered as a transform meets them, so the same input always gives the same ids. */
export const generateId: XPathFunction = defineFunction(['node=.'], 'string', (context, node) => {
  if (!node) return '';
  const run = runOf(context);
  const id = node.kind === 'namespace' ? `N${node.order}n${node.index}` : `N${node.order}`;
  if (node.tree === run.root.tree) return id;
  return `${id}d${run.remember(generateId, node.tree.serial, () => run.tableOf(generateId).size)}`;
});

export function keyAt(site: Site): XPathFunction {
  const { keys } = site.program;
  // A name without a prefix is its own expanded name.
  const keyNamed = (name: string): Key | undefined =>
    keys.get(name) ?? keys.get(expandName(name, site.namespaces));
  return defineFunction(['string', 'any'], 'nodes', (context, name, value): NodeSet => {
    const run = runOf(context);
    const index = keyNamed(name)?.indexOf(run.node.tree, run);
    if (!index) {
      run.host.warn(site.warning(`There is no xsl:key named "${name}", so key() finds nothing.`));
      return [];
    }
    if (!isNodeSet(value) || value.length === 1) return index.get(toText(value, run)) ?? [];
    const found = new Set<XmlNode>();
    for (const text of new Set(textsOf(value, run))) {
      const nodes = index.get(text) ?? [];
      run.tick(nodes.length);
      for (const node of nodes) found.add(node);
    }
    return inDocumentOrder([...found], run);
  });
}

export function documentAt(site: Site): XPathFunction {
  const { sources } = site.program;
  const open = (href: string, base: XmlNode | undefined, run: Run): XmlNode => {
    if (href === '' && base) return rootOf(base);
    if (href === '') {
      if (site.module.isPrincipal)
        run.noteDeparture(
          "document('') is the stylesheet here, but the JDK finds nothing in one that parsexml() gave.",
        );
      return sources.principal(rootOf(site.element), run.host);
    }
    const path = fullPath(href, 'document()');
    return run.remember(sources, path, () => sources.loaded(run.host.load(path), run.host));
  };
  return defineFunction(['any', 'node?'], 'nodes', (context, value, base) => {
    const roots = textsOf(value, context).map((href, index) =>
      open(href, base ?? (isNodeSet(value) ? value[index] : undefined), runOf(context)),
    );
    return inDocumentOrder([...new Set(roots)], context);
  });
}
