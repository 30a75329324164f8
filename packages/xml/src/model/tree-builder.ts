import { sharedName } from './names';
import { type NodeKind, type Tree, XmlNode } from './node';
import type { TreeSink } from './sink';

let treesBuilt = 0;

/** Builds one tree, merging adjacent text and numbering the nodes in document order. */
export class TreeBuilder implements TreeSink {
  readonly ids = new Map<string, XmlNode>();
  readonly unparsedEntities = new Map<string, string>();
  private readonly nodes: XmlNode[] = [];
  private readonly tree: Tree;
  private readonly document: XmlNode;
  /** The element or document that is being filled. */
  open: XmlNode;

  constructor(name = '', text = '') {
    const { nodes, ids, unparsedEntities } = this;
    this.tree = { name, text, nodes, ids, unparsedEntities, doctype: undefined, serial: treesBuilt++ };
    this.document = this.open = new XmlNode('document', this.tree, undefined, 0);
    nodes.push(this.document);
  }

  startElement(name: string, namespaceUri: string, line = 0, column = 0): void {
    this.open = named(this.addChild('element', ''), name, namespaceUri);
    this.open.line = line;
    this.open.column = column;
  }

  namespace(prefix: string, uri: string): void {
    this.open.declarations = appended(this.open.declarations, { prefix, uri });
  }

  attribute(name: string, namespaceUri: string, value: string, writtenIndex?: number): void {
    const node = named(this.add('attribute', value), name, namespaceUri);
    node.index = this.open.attributes.length;
    node.writtenIndex = writtenIndex ?? node.index;
    this.open.attributes = appended(this.open.attributes, node);
  }

  endElement(): void {
    this.open.lastOrder = this.nodes.length - 1;
    this.open = this.open.parent ?? this.document;
  }

  text(text: string): void {
    if (text === '') return;
    const last = this.nodes[this.nodes.length - 1];
    if (last?.kind === 'text' && last.parent === this.open) last.value += text;
    else this.addChild('text', text);
  }

  rawText(text: string): void {
    this.text(text);
  }

  comment(text: string): void {
    this.addChild('comment', text);
  }

  processingInstruction(target: string, data: string): void {
    const node = this.addChild('processing-instruction', data);
    node.name = node.localName = target;
  }

  doctype(markup: string): void {
    this.tree.doctype = { markup, index: this.document.children.length };
  }

  finish(): XmlNode {
    this.document.lastOrder = this.nodes.length - 1;
    return this.document;
  }

  private add(kind: NodeKind, value: string): XmlNode {
    const node = new XmlNode(kind, this.tree, this.open, this.nodes.length);
    node.value = value;
    this.nodes.push(node);
    return node;
  }

  private addChild(kind: NodeKind, value: string): XmlNode {
    const node = this.add(kind, value);
    node.index = this.open.children.length;
    this.open.children = appended(this.open.children, node);
    return node;
  }
}

function named(node: XmlNode, written: string, namespaceUri: string): XmlNode {
  const { name, localName, prefix } = sharedName(written);
  node.name = name;
  node.localName = localName;
  node.prefix = prefix;
  node.namespaceUri = namespaceUri;
  return node;
}

// Every empty list is one shared array, so the first item needs a new one.
function appended<T>(list: readonly T[], item: T): readonly T[] {
  if (list.length === 0) return listOf(item);
  (list as T[]).push(item);
  return list;
}

// Not a literal: V8 would learn from a stylesheet that its arrays live long, and then keep every recipient's tree too.
function listOf<T>(...items: T[]): T[] {
  return items;
}
