import { namespacesInScope, TreeBuilder, walk, XML_NAMESPACE, type XmlNode } from '@rplkit/xml';
import type { CompileHost } from '../host';
import { isWhiteSpace } from '../reading/white-space';

/** A name test of `xsl:strip-space` or `xsl:preserve-space`. What is left out matches anything. */
export interface SpaceRule {
  readonly namespaceUri?: string;
  readonly localName?: string;
  readonly strips: boolean;
}

export function inWrittenOrder(attributes: readonly XmlNode[]): readonly XmlNode[] {
  // Those that a DTD supplied have the index -1, and go last.
  return attributes.toSorted((a, b) => (a.writtenIndex >>> 0) - (b.writtenIndex >>> 0));
}

/** Gives documents as one stylesheet sees them. Nodes never change, so where that differs it is a copy. */
export class SourceTrees {
  /** The strongest first. */
  spaceRules: readonly SpaceRule[] = [];
  private readonly principals = new WeakMap<XmlNode, XmlNode>();
  private readonly loadedOnes = new WeakMap<XmlNode, XmlNode>();

  principal(source: XmlNode, host: CompileHost): XmlNode {
    if (source.kind === 'document' && this.spaceRules.length === 0) return source;
    const copy = this.principals.get(source) ?? this.copy(source, (attributes) => attributes, host);
    this.principals.set(source, copy);
    return copy;
  }

  /** For `document()`, where the JDK keeps attributes in their written order. */
  loaded(document: XmlNode, host: CompileHost): XmlNode {
    const copy = this.loadedOnes.get(document) ?? this.copy(document, inWrittenOrder, host);
    this.loadedOnes.set(document, copy);
    return copy;
  }

  private copy(top: XmlNode, arrange: typeof inWrittenOrder, host: CompileHost): XmlNode {
    host.tick(1 + top.lastOrder - top.order);
    const { name, text, ids, unparsedEntities } = top.tree;
    const builder = new TreeBuilder(name, text);
    for (const [entity, uri] of unparsedEntities) builder.unparsedEntities.set(entity, uri);
    const preserving = [false];
    walk(top, {
      enter: (node) => {
        if (node.kind === 'element') {
          builder.startElement(node.name, node.namespaceUri, node.line, node.column);
          copyDeclarations(node, node === top, builder);
          let preserves = preserving.at(-1) === true;
          for (const { name, namespaceUri, localName, value } of arrange(node.attributes)) {
            builder.attribute(name, namespaceUri, value);
            if (ids.size > 0 && ids.get(value) === node) builder.ids.set(value, builder.open);
            if (localName === 'space' && namespaceUri === XML_NAMESPACE) preserves = value === 'preserve';
          }
          preserving.push(preserves);
        } else if (node.kind === 'text') {
          if (preserving.at(-1) || !this.isStripped(node)) builder.text(node.value);
        } else if (node.kind === 'comment') builder.comment(node.value);
        else if (node.kind === 'processing-instruction') builder.processingInstruction(node.name, node.value);
      },
      leave() {
        builder.endElement();
        preserving.pop();
      },
    });
    return builder.finish();
  }

  private isStripped({ parent, value }: XmlNode): boolean {
    if (parent?.kind !== 'element' || !isWhiteSpace(value)) return false;
    const rule = this.spaceRules.find(
      ({ namespaceUri = parent.namespaceUri, localName = parent.localName }) =>
        namespaceUri === parent.namespaceUri && localName === parent.localName,
    );
    return rule?.strips ?? false;
  }
}

function copyDeclarations(element: XmlNode, withInherited: boolean, builder: TreeBuilder): void {
  if (withInherited) {
    for (const [prefix, uri] of namespacesInScope(element))
      if (prefix !== 'xml') builder.namespace(prefix, uri);
  } else {
    for (const { prefix, uri } of element.declarations) builder.namespace(prefix, uri);
  }
}
