import type { NamespaceDeclaration, TreeSink } from '@rplkit/xml';

/** The namespace nodes of a literal result element, and where its start tag shows them. */
export interface LiteralNamespaces {
  readonly declarations: readonly NamespaceDeclaration[];
  readonly followAttributes: boolean;
  /** In the JDK, the copy of an element in no namespace gets no `xmlns=""`. */
  readonly isCopy?: boolean;
}

export const COPIED: LiteralNamespaces = { declarations: [], followAttributes: false, isCopy: true };

/** Where instructions write. Unlike a `TreeSink`, it takes repeated attributes and undeclared prefixes. */
export interface Output extends TreeSink {
  startElement(name: string, namespaceUri: string, namespaces?: LiteralNamespaces): void;
  /** Whether an element has started and has no children yet. Only then may attributes and namespaces come. */
  readonly isInStartTag: boolean;
}
