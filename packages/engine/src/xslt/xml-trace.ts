import type { XsltCall } from '@rplkit/evaluator';
import { markupOf, XmlError, type XmlNode, type XmlWarning } from '@rplkit/xml';
import { withoutCredentials } from '../documents/credentials';

const MOST_PARSED = 1000;

interface Position {
  readonly document: string;
  readonly line: number;
  readonly column: number;
}

export interface TracedXml {
  /** The library path, or `(XML text)`. */
  readonly name: string;
  /** As it was written; for a part of a document, that part's markup. */
  readonly text: string;
  /** For `tryXPath`. It is circular, so leave it out of JSON. */
  readonly node: XmlNode;
}

export interface TracedTransform {
  /** Of the call in the template. */
  readonly place: Position;
  readonly source: TracedXml;
  readonly stylesheet: TracedXml;
  /** Exactly one of `result` and `error` is there. */
  readonly result?: string;
  readonly error?: { readonly description: string; readonly place: Position | undefined };
  /** What `xsl:message` said, in order, up to a thousand. */
  readonly messages: readonly { readonly text: string; readonly place: Position | undefined }[];
}

/** The part of a render's trace that XML work fills in. */
export interface XmlTrace {
  readonly transforms: TracedTransform[];
  readonly parsed: TracedXml[];
}

/** Lists the document that holds a node, unless it is listed already. */
export function noteParsed({ parsed }: XmlTrace, { tree }: XmlNode): void {
  if (parsed.length >= MOST_PARSED || parsed.some(({ node }) => node.tree === tree)) return;
  parsed.push(traced(tree.nodes[0] as XmlNode));
}

export function noteTransform(
  trace: XmlTrace,
  call: XsltCall,
  [source, stylesheet]: readonly [XmlNode, XmlNode],
  messages: readonly XmlWarning[],
  outcome: string | Error,
): void {
  noteParsed(trace, source);
  noteParsed(trace, stylesheet);
  trace.transforms.push({
    place: positionOf(call.place()),
    source: traced(source),
    stylesheet: traced(stylesheet),
    ...(typeof outcome === 'string' ? { result: outcome } : { error: describe(outcome) }),
    messages: messages.map(({ description, place }) => ({
      text: description,
      place: place && positionOf(place),
    })),
  });
}

function describe(error: Error): NonNullable<TracedTransform['error']> {
  const place = error instanceof XmlError ? error.place : undefined;
  return { description: withoutCredentials(error.message), place: place && positionOf(place) };
}

function positionOf({ document, line, column }: Position): Position {
  return { document, line, column };
}

function traced(node: XmlNode): TracedXml {
  const { name, text } = node.tree;
  const isWritten = node.kind === 'document' && text !== '';
  return { name: name || '(XML text)', text: isWritten ? text : markupOf(node, 'markup', new Map()), node };
}
