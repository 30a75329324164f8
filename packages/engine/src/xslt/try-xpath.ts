import {
  compileXPathQuery,
  markupOf,
  type NodeKind,
  numberToText,
  stringValue,
  XmlError,
  type XmlNode,
  type XPathValue,
} from '@rplkit/xml';

const MOST_NODES = 100;
const LONGEST_TEXT = 2000;
const LONGEST_STRING = 1 << 22;
/** About a second's work. */
const MOST_STEPS = 50_000_000;

export interface FoundNode {
  readonly kind: NodeKind;
  /** Such as `/feed/item[2]/@id`. */
  readonly path: string;
  /** Its string value and its markup, each cut at 2,000 characters. */
  readonly text: string;
  readonly markup: string;
}

/** Plain data, fit for JSON. `nodes` holds the first hundred of `count`. */
export type XPathAnswer =
  | { readonly type: 'string' | 'number' | 'boolean'; readonly text: string }
  | {
      readonly type: 'nodes';
      readonly count: number;
      readonly nodes: readonly FoundNode[];
      readonly hint?: string;
    }
  | { readonly type: 'error'; readonly message: string };

/** Evaluates XPath 1.0 for an author. Prefixes are the document's own, and `D` is its default namespace. */
export function tryXPath(node: XmlNode, expression: string): XPathAnswer {
  const namespaces = namespacesOf(node);
  let steps = 0;
  const tick = (more: number): void => {
    if ((steps += more) > MOST_STEPS)
      throw new XmlError('limit', 'This expression takes too long on this document.');
  };
  try {
    const query = compileXPathQuery(expression, (prefix) => namespaces.get(prefix));
    return answerOf(query(node, { tick, maxLength: LONGEST_STRING, variable: () => undefined }), namespaces);
  } catch (error) {
    if (error instanceof XmlError) return { type: 'error', message: error.message };
    if (error instanceof RangeError)
      return { type: 'error', message: 'This expression is nested too deeply.' };
    throw error;
  }
}

/** The first meaning that each prefix has. */
function namespacesOf({ tree }: XmlNode): Map<string, string> {
  const namespaces = new Map<string, string>();
  for (const { prefix, uri } of tree.nodes.flatMap(({ declarations }) => declarations)) {
    if (uri !== '' && !namespaces.has(prefix || 'D')) namespaces.set(prefix || 'D', uri);
  }
  return namespaces;
}

function answerOf(value: XPathValue, namespaces: ReadonlyMap<string, string>): XPathAnswer {
  if (typeof value === 'string') return { type: 'string', text: value };
  if (typeof value === 'number') return { type: 'number', text: numberToText(value) };
  if (typeof value === 'boolean') return { type: 'boolean', text: String(value) };
  const nodes = value.slice(0, MOST_NODES).map(found);
  const uri = namespaces.get('D');
  if (value.length > 0 || uri === undefined) return { type: 'nodes', count: value.length, nodes };
  const hint = `This document has the default namespace ${uri}. Name its elements with the prefix D, as in //D:item.`;
  return { type: 'nodes', count: 0, nodes, hint };
}

function found(node: XmlNode): FoundNode {
  const markup = node.kind === 'namespace' ? node.value : markupOf(node, 'markup', new Map());
  return { kind: node.kind, path: pathOf(node) || '/', text: cut(stringValue(node)), markup: cut(markup) };
}

function cut(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

function pathOf(node: XmlNode): string {
  let path = '';
  for (let step = node; step.parent; step = step.parent) path = `/${stepTo(step, step.parent)}${path}`;
  return path;
}

function stepTo(node: XmlNode, parent: XmlNode): string {
  if (node.kind === 'attribute') return `@${node.name}`;
  if (node.kind === 'namespace') return `namespace::${node.name || '*'}`;
  const prefix = node.prefix === '' && node.namespaceUri !== '' ? 'D:' : '';
  const test = node.kind === 'element' ? prefix + node.name : `${node.kind}()`;
  const alike = parent.children.filter(
    ({ kind, name }) => kind === node.kind && (kind !== 'element' || name === node.name),
  );
  return alike.length > 1 ? `${test}[${alike.indexOf(node) + 1}]` : test;
}
