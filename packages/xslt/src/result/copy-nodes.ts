import { namespacesInScope, walk, type XmlNode } from '@rplkit/xml';
import type { Run } from '../runtime/run';
import { COPIED, type Output } from './output';

function startTag({ name, namespaceUri, declarations }: XmlNode, output: Output): void {
  const undeclares = declarations.length > 0 && declarations.some(({ uri }) => uri === '');
  output.startElement(name, namespaceUri, undeclares ? undefined : COPIED);
}

/** Starts a copy of an element, with every namespace that is in scope on it. */
export function startCopy(element: XmlNode, run: Run): void {
  startTag(element, run.out);
  let declares = false;
  for (let node: XmlNode | undefined = element; node; node = node.parent) {
    run.tick(1 + node.declarations.length);
    declares ||= node.declarations.length > 0;
  }
  if (!declares) return;
  for (const [prefix, uri] of namespacesInScope(element))
    if (prefix !== 'xml') run.out.namespace(prefix, uri);
}

/** Copies any node but an element or a document. */
export function copyLeaf(node: XmlNode, run: Run): void {
  const output = run.out;
  if (node.kind === 'text') run.writeTextOf(node, node.value);
  else if (node.kind === 'attribute') output.attribute(node.name, node.namespaceUri, node.value);
  else if (node.kind === 'namespace') output.namespace(node.name, node.value);
  else if (node.kind === 'comment') output.comment(node.value);
  else if (node.kind === 'processing-instruction') output.processingInstruction(node.name, node.value);
}

/** Copies an element or a document, and all that it holds. */
export function copyTree(top: XmlNode, run: Run): void {
  const { out } = run;
  walk(top, {
    enter(node) {
      run.tick(1 + node.attributes.length + (node.value.length >> 4));
      if (node.kind !== 'element') return copyLeaf(node, run);
      if (node === top) startCopy(node, run);
      else {
        startTag(node, out);
        for (const { prefix, uri } of node.declarations) out.namespace(prefix, uri);
      }
      if (out.isInStartTag) for (const attribute of node.attributes) copyLeaf(attribute, run);
    },
    leave: () => out.endElement(),
  });
}
