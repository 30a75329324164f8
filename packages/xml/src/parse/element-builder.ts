import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../model/namespaces';
import type { TreeBuilder } from '../model/tree-builder';
import { type AttributeDeclaration, type Dtd, normalizeByType } from './dtd';
import type { Reading } from './reading';

export interface Attribute {
  readonly name: string;
  readonly value: string;
  readonly writtenIndex: number;
}

/** Makes elements of tags: it applies the DTD, resolves prefixes, and sorts attributes as Java's DOM does. */
export class ElementBuilder {
  depth = 0;
  /** Each prefix's URIs, the innermost last. */
  private readonly bindings = new Map<string, string[]>();
  private defaultNamespace = '';
  /** Where the tag in hand starts in the document. */
  private offset = 0;

  constructor(
    private readonly builder: TreeBuilder,
    private readonly reading: Reading,
    private readonly dtd: Dtd | undefined,
  ) {}

  start(name: string, written: Attribute[], offset: number): void {
    const { builder, reading } = this;
    this.offset = offset;
    reading.checkNesting(++this.depth, offset);
    const declared = this.dtd?.attributes.get(name);
    const attributes = declared ? this.applyDeclarations(written, declared) : written;
    if (attributes.length > 0) {
      sortByName(attributes);
      for (const attribute of attributes) if (isDeclaration(attribute.name)) this.bind(attribute);
    }
    reading.moveTo(offset);
    builder.startElement(name, this.resolve(name) ?? this.defaultNamespace, reading.line, reading.column);
    if (attributes.length > 0) this.addAttributes(attributes, declared);
  }

  end(): void {
    const { declarations } = this.builder.open;
    if (declarations.length > 0) {
      for (const { prefix } of declarations) this.bindings.get(prefix)?.pop();
      this.defaultNamespace = this.bindings.get('')?.at(-1) ?? '';
    }
    this.builder.endElement();
    this.depth--;
  }

  private applyDeclarations(
    written: readonly Attribute[],
    declared: ReadonlyMap<string, AttributeDeclaration>,
  ): Attribute[] {
    const attributes = new Map(written.map((attribute) => [attribute.name, attribute]));
    for (const [name, { type, defaultValue }] of declared) {
      const given = attributes.get(name);
      if (given) {
        attributes.set(name, { ...given, value: normalizeByType(given.value, type) });
      } else if (defaultValue !== undefined) {
        this.reading.countLength(`${name}="" `.length + defaultValue.length, this.offset);
        attributes.set(name, { name, value: defaultValue, writtenIndex: -1 });
      }
      this.reading.countNode();
    }
    return [...attributes.values()];
  }

  private addAttributes(
    attributes: readonly Attribute[],
    declared: ReadonlyMap<string, AttributeDeclaration> | undefined,
  ): void {
    const { builder } = this;
    let expandedNames: Set<string> | undefined;
    for (const { name, value, writtenIndex } of attributes) {
      if (isDeclaration(name)) {
        builder.namespace(prefixDeclaredBy(name), value);
        continue;
      }
      const uri = this.resolve(name);
      if (uri !== undefined) {
        const expanded = `{${uri}}${name.slice(name.indexOf(':') + 1)}`;
        if (expandedNames?.has(expanded))
          this.fail(name, `This element has the attribute ${expanded} twice.`);
        (expandedNames ??= new Set()).add(expanded);
      }
      builder.attribute(name, uri ?? '', value, writtenIndex);
      if (declared?.get(name)?.type === 'ID' && !builder.ids.has(value)) builder.ids.set(value, builder.open);
    }
  }

  private bind({ name, value: uri }: Attribute): void {
    const prefix = prefixDeclaredBy(name);
    if (prefix === 'xmlns' || uri === XMLNS_NAMESPACE || (prefix === 'xml') !== (uri === XML_NAMESPACE)) {
      this.fail(name, `${name}="${uri}" is not allowed: "xml", "xmlns" and their namespaces are reserved.`);
    }
    if (prefix === '') this.defaultNamespace = uri;
    else if (uri === '' && !this.reading.isVersion11) this.fail(name, `${name} may not be empty.`);
    const uris = this.bindings.get(prefix);
    if (uris) uris.push(uri);
    else this.bindings.set(prefix, [uri]);
  }

  /** The namespace of a name's prefix; nothing when it has no prefix. */
  private resolve(name: string): string | undefined {
    const colon = name.indexOf(':');
    if (colon < 0) return undefined;
    const prefix = name.slice(0, colon);
    const uri = prefix === 'xml' ? XML_NAMESPACE : this.bindings.get(prefix)?.at(-1);
    return uri || this.fail(name, `The prefix of "${name}" is not declared. Add xmlns:${prefix}="…".`);
  }

  /** Fails at `name` in the tag, or at the tag when a DTD or an entity supplied the name. */
  private fail(name: string, message: string): never {
    const { reading, offset } = this;
    const next = reading.text.indexOf('<', offset + 1);
    const tag = reading.text.slice(offset, next < 0 ? undefined : next);
    return reading.fail(offset + Math.max(0, tag.indexOf(name)), message);
  }
}

export function isDeclaration(name: string): boolean {
  return name.startsWith('xmlns') && (name.length === 'xmlns'.length || name.startsWith('xmlns:'));
}

export function prefixDeclaredBy(name: string): string {
  return name.slice('xmlns:'.length);
}

export function sortByName(attributes: Attribute[]): void {
  // `sort` is slow to start, and short lists are often in order already.
  const isSorted = attributes.every(
    ({ name }, index) => index === 0 || (attributes[index - 1] as Attribute).name < name,
  );
  if (!isSorted) attributes.sort((left, right) => (left.name < right.name ? -1 : 1));
}
