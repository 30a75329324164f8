import { XML_NAMESPACE } from '../../model/namespaces';
import type { XmlNode } from '../../model/node';
import type { XPathFunction } from '../compile/compiled';
import type { Context } from '../runtime/context';
import { inDocumentOrder } from '../runtime/document-order';
import {
  isNodeSet,
  type NodeSet,
  textOf,
  textToNumber,
  toText,
  type Value,
  wordsOf,
} from '../runtime/values';
import { defineFunction } from './define';
import { STRING_FUNCTIONS } from './strings';

/** The string value of each node of a node-set, or the one string that another value makes. */
export function textsOf(value: Value, context: Context): string[] {
  return isNodeSet(value) ? value.map((node) => textOf(node, context)) : [toText(value, context)];
}

function id(context: Context, names: Value): NodeSet {
  const found = new Set<XmlNode>();
  for (const list of textsOf(names, context)) {
    for (const name of wordsOf(list)) {
      const element = context.node.tree.ids.get(context.charge(name));
      if (element) found.add(element);
    }
  }
  return inDocumentOrder([...found], context);
}

function lang(context: Context, wanted: string): boolean {
  for (let node: XmlNode | undefined = context.node; node; node = node.parent) {
    context.tick(1 + node.attributes.length);
    const declared = node.attributes.find((a) => a.localName === 'lang' && a.namespaceUri === XML_NAMESPACE);
    if (declared) return `${declared.value}-`.toLowerCase().startsWith(`${wanted}-`.toLowerCase());
  }
  return false;
}

function sum(context: Context, nodes: NodeSet): number {
  return nodes.reduce((total, node) => total + textToNumber(textOf(node, context), context), 0);
}

/** The function library of XPath 1.0. */
export const CORE_FUNCTIONS: ReadonlyMap<string, XPathFunction> = new Map(
  Object.entries({
    ...STRING_FUNCTIONS,

    last: defineFunction([], 'number', ({ size }) => size),
    position: defineFunction([], 'number', ({ position }) => position),
    count: defineFunction(['nodes'], 'number', (_, nodes) => nodes.length),
    id: defineFunction(['any'], 'nodes', id),
    name: defineFunction(['node=.'], 'string', (context, node) => context.charge(node?.name ?? '')),
    'local-name': defineFunction(['node=.'], 'string', (context, node) =>
      context.charge(node?.localName ?? ''),
    ),
    'namespace-uri': defineFunction(['node=.'], 'string', (context, node) =>
      context.charge(node?.namespaceUri ?? ''),
    ),

    boolean: defineFunction(['boolean'], 'boolean', (_, value) => value),
    not: defineFunction(['boolean'], 'boolean', (_, value) => !value),
    true: defineFunction([], 'boolean', () => true),
    false: defineFunction([], 'boolean', () => false),
    lang: defineFunction(['string'], 'boolean', lang),

    number: defineFunction(['number=.'], 'number', (_, number) => number),
    sum: defineFunction(['nodes'], 'number', sum),
    floor: defineFunction(['number'], 'number', (_, number) => Math.floor(number)),
    ceiling: defineFunction(['number'], 'number', (_, number) => Math.ceil(number)),
    round: defineFunction(['number'], 'number', (_, number) => Math.round(number)),
  }),
);
