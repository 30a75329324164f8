import { expandedName, localNameOf, type NamespaceDeclaration, prefixOf, type TreeSink } from '@rplkit/xml';
import { NamespaceScope } from './namespace-scope';
import type { LiteralNamespaces, Output } from './output';

interface Attribute {
  readonly name: string;
  readonly namespaceUri: string;
  value: string;
}

/** A tag with more attributes than this gets an index, so that finding repeats is not quadratic. */
const LONGEST_SCAN = 16;

/** Java's processing instructions that switch escaping off and on again. They are not written. */
export const ESCAPING_OFF = 'javax.xml.transform.disable-output-escaping';
export const ESCAPING_ON = 'javax.xml.transform.enable-output-escaping';

/** Makes well-formed events for a sink: it declares what names need, and lets a later attribute replace an earlier. */
export class ResultWriter implements Output {
  isInStartTag = false;
  private readonly scope = new NamespaceScope();
  private prefix = '';
  private attributes: Attribute[] = [];
  private attributeIndex: Map<string, Attribute> | undefined = undefined;
  private declarations: NamespaceDeclaration[] = [];
  private declaresLast = false;
  private escapes = true;

  constructor(
    private readonly sink: TreeSink,
    private readonly warn?: (description: string) => void,
  ) {}

  startElement(name: string, namespaceUri: string, namespaces?: LiteralNamespaces): void {
    this.closeStartTag();
    this.sink.startElement(name, namespaceUri);
    this.isInStartTag = true;
    this.scope.enter();
    this.prefix = namespaceUri === '' ? '' : prefixOf(name);
    this.declaresLast = namespaces?.followAttributes ?? false;
    if (namespaces) for (const { prefix, uri } of namespaces.declarations) this.declare(prefix, uri);
    if (namespaceUri !== '' || !namespaces?.isCopy) this.declare(this.prefix, namespaceUri);
    else if (this.scope.uriOf('') !== '') {
      this.warn?.(
        `As in the JDK, the copy of <${name}> falls into the default namespace. XSLT 1.0 would write xmlns="".`,
      );
    }
  }

  namespace(prefix: string, uri: string): void {
    if (this.scope.uriOf(prefix) === uri || prefix === this.prefix || this.scope.isDeclaredHere(prefix))
      return;
    const isInUse = prefix !== '' && this.attributes.some(({ name }) => prefixOf(name) === prefix);
    if (!isInUse) this.declare(prefix, uri);
  }

  attribute(name: string, namespaceUri: string, value: string): void {
    const earlier = this.findAttribute(name, namespaceUri);
    if (earlier) {
      earlier.value = value;
      return;
    }
    const attribute = {
      name: namespaceUri === '' ? name : this.qualify(name, namespaceUri),
      namespaceUri,
      value,
    };
    // A push onto an empty array reserves room for many more items than most tags have.
    if (this.attributes.length === 0) this.attributes = [attribute];
    else this.attributes.push(attribute);
    this.attributeIndex?.set(keyOf(name, namespaceUri), attribute);
  }

  endElement(): void {
    this.closeStartTag();
    this.scope.leave();
    this.sink.endElement();
  }

  text(text: string): void {
    if (text === '') return;
    this.closeStartTag();
    if (this.escapes) this.sink.text(text);
    else this.sink.rawText(text);
  }

  rawText(text: string): void {
    if (text === '') return;
    this.closeStartTag();
    this.sink.rawText(text);
  }

  comment(text: string): void {
    this.closeStartTag();
    this.sink.comment(text);
  }

  processingInstruction(target: string, data: string): void {
    this.closeStartTag();
    if (target === ESCAPING_OFF || target === ESCAPING_ON) this.escapes = target === ESCAPING_ON;
    else this.sink.processingInstruction(target, data);
  }

  private declare(prefix: string, uri: string): void {
    if (this.scope.uriOf(prefix) === uri) return;
    this.scope.declare(prefix, uri);
    this.declarations.push({ prefix, uri });
  }

  /** An attribute's name with a prefix that stands for its namespace: its own, unless that is taken. */
  private qualify(name: string, namespaceUri: string): string {
    const wanted = prefixOf(name);
    if (wanted !== '' && wanted !== 'xml' && wanted !== 'xmlns') this.namespace(wanted, namespaceUri);
    if (wanted !== '' && this.scope.uriOf(wanted) === namespaceUri) return name;
    const prefix = this.scope.uriOf('xml') === namespaceUri ? 'xml' : this.scope.unusedPrefix();
    this.declare(prefix, namespaceUri);
    return `${prefix}:${localNameOf(name)}`;
  }

  private findAttribute(name: string, namespaceUri: string): Attribute | undefined {
    const { attributes } = this;
    if (attributes.length === 0) return undefined;
    if (namespaceUri === '' && attributes.length <= LONGEST_SCAN)
      return attributes.find((a) => a.name === name);
    this.attributeIndex ??= new Map(attributes.map((a) => [keyOf(a.name, a.namespaceUri), a]));
    return this.attributeIndex.get(keyOf(name, namespaceUri));
  }

  private closeStartTag(): void {
    if (!this.isInStartTag) return;
    this.isInStartTag = false;
    if (!this.declaresLast) this.writeDeclarations();
    if (this.attributes.length > 0) {
      for (const { name, namespaceUri, value } of this.attributes)
        this.sink.attribute(name, namespaceUri, value);
      this.attributes = [];
      this.attributeIndex = undefined;
    }
    this.writeDeclarations();
  }

  private writeDeclarations(): void {
    if (this.declarations.length === 0) return;
    for (const { prefix, uri } of this.declarations) this.sink.namespace(prefix, uri);
    this.declarations = [];
  }
}

function keyOf(name: string, namespaceUri: string): string {
  return expandedName(namespaceUri, localNameOf(name));
}
