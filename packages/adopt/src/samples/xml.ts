import type { Need } from '@rplkit/analysis';
import type { Shape } from './shape';

/** What fills the elements. */
export interface Content {
  text(shape: Shape, variant: number): string;
  entries(shape: Shape, variant: number): Map<string, Shape>;
  items(list: Shape, variant: number, each: (index: number) => Shape): [Shape, number][];
}

interface Element {
  readonly name: string;
  readonly attributes: Map<string, string>;
  readonly children: readonly Element[];
  readonly text: string;
  /** A template walks its children, and white space between them would be among those. */
  readonly isTight: boolean;
}

const FEW_TAGS = 3;
const HTML_TAG = /^(?:[abipu]|br|em|strong|span|div|font|[uo]l|li|h\d|su[bp]|img)$/;
const ANY = '*';
const XML_NAME = /^[\p{L}_][\p{L}\p{N}_.:-]*$/u;

/** `depth` leaves out that many outer elements. */
export function xmlDocument(document: Shape, variant: number, content: Content, depth = 0): string {
  const root =
    childrenOf(merged(document), variant, content, true)[0] ??
    element('sample', document.part('name'), variant, content);
  let elements: readonly Element[] = [withNamespaces(root, document)];
  for (let level = 0; level < depth; level++) elements = elements[0]?.children ?? [];
  return elements.map((each) => markup(each, '')).join('');
}

export function xmlElement(shape: Shape, variant: number, content: Content): string {
  return markup(withNamespaces(element(shape.name, merged(shape), variant, content), shape), '');
}

/** A list of one node is that node, so what is asked of its items is asked of it. */
function merged(shape: Shape): Shape {
  return shape.once('merged', () => {
    const items = shape.below(({ kind }) => kind === 'item' || kind === 'position');
    return items.needs.length > 0 ? shape.with(merged(items).needs) : shape;
  });
}

function element(name: string, shape: Shape, variant: number, content: Content): Element {
  const names = shape.part('name');
  const isNamed = names.isUsed('compared', 'selects', 'is');
  const given = name === ANY && isNamed ? content.text(names, variant) : name;
  const attributes = attributesOf(shape, variant, content);
  const isLeafCase = shape.needs.some((need) => need.step?.kind === 'case' && need.keys.size === 0);
  const isText =
    isLeafCase || shape.isParsed || shape.isUsed('printed', 'compared', 'selects', 'picks', 'joined');
  // An element that holds others cannot be printed.
  const isPrinted = shape.isUsed('printed');
  const hasNamedChildren = [...shape.keys].some(
    ([key, child]) => !/^[@*]/.test(key) && !(isPrinted && merged(child).isUsed('optional')),
  );
  const isFormatted = !hasNamedChildren && holdsFormattedText(shape);
  const children =
    (isText || isFormatted) && !hasNamedChildren ? [] : childrenOf(shape, variant, content, false);
  const isBare = children.length === 0 && (attributes.length === 0 || isText || isFormatted);
  return {
    name: XML_NAME.test(given) ? given : 'item',
    attributes: new Map(attributes),
    children,
    text: isBare ? content.text(shape.with([], given === ANY ? 'text' : given), variant) : '',
    isTight: shape.keys.has(ANY),
  };
}

/** A template that turns each tag of a text into HTML needs a sentence, and not one of every tag. */
function holdsFormattedText({ keys }: Shape): boolean {
  const children = keys.get(ANY);
  if (!children) return false;
  const child = merged(children);
  const { choices } = child;
  const tags = choices.filter((name) => HTML_TAG.test(name)).length;
  return tags > FEW_TAGS && tags * 2 > choices.length && child.isUsed('printed');
}

function attributesOf(shape: Shape, variant: number, content: Content): [string, string][] {
  const named = [...shape.keys]
    .filter(([key]) => key.startsWith('@'))
    .map(([key, value]) => [key.slice(1), merged(value)] as const);
  const any = shape.keys.get('@*');
  const listed = any ? content.items(any, variant, () => merged(any)) : [];
  return [...listed.map(([item, index]) => [content.text(item.part('name'), index), item] as const), ...named]
    .filter(([name]) => XML_NAME.test(name))
    .map(([name, value]) => [name, content.text(value.with([], name), variant)]);
}

function childrenOf(parent: Shape, variant: number, content: Content, isDocument: boolean): Element[] {
  const entries = new Map([...content.entries(parent, variant)].filter(([key]) => !key.startsWith('@')));
  const any = entries.get(ANY);
  entries.delete(ANY);
  const copies = (name: string, list: Shape, each: Shape): Element[] => {
    const isCounted = list.has('size') && list.keys.size === 0 && !list.isUsed('printed');
    const isList = !isDocument && (list.has('item') || list.has('position') || isCounted);
    const items = isList
      ? content.items(list, variant, () => each)
      : [[name === ANY ? each.narrowed(variant) : each, variant] as const];
    return items.map(([item, index]) => element(name, item, index, content));
  };
  // A loop over all children meets the named ones too.
  const named = [...entries].flatMap(([name, own]) =>
    copies(name, own, merged(own).with(any ? alsoAsked(merged(any), name) : [])),
  );
  const isOwn = any && (named.length === 0 || merged(any).choiceCount + merged(any).caseCount > 0);
  return [...named, ...(isOwn ? copies(ANY, any, merged(any)).filter(({ name }) => !entries.has(name)) : [])];
}

/** What a loop over all children asks of one with this name. */
function alsoAsked(any: Shape, name: string): readonly Need[] {
  return any.choiceCount > 0
    ? any.below((step) => step.kind === 'case' && step.value === name).needs
    : any.needs;
}

function withNamespaces(root: Element, { uses }: Shape): Element {
  const declared = uses.flatMap(({ template }) => [...template.ast.namespacePrefixes]);
  const attributes = declared.map(
    ([prefix, uri]) => [prefix === 'D' ? 'xmlns' : `xmlns:${prefix}`, uri] as const,
  );
  return { ...root, attributes: new Map([...attributes, ...root.attributes]) };
}

function markup({ name, attributes, children, text, isTight }: Element, indent: string): string {
  const start = [name, ...[...attributes].map(([key, value]) => `${key}=${quoted(value)}`)].join(' ');
  if (children.length === 0) {
    if (text === '') return `<${start}/>`;
    return `<${start}>${/[<&]/.test(text) && !text.includes(']]>') ? `<![CDATA[${text}]]>` : escaped(text)}</${name}>`;
  }
  const inner = `${indent}  `;
  if (isTight) {
    // The lines break inside the tags.
    const tags = children.map((child) => markup(child, inner).replace(/(\/?>)$/, `\n${inner}$1`));
    return `<${start}\n${inner}>${tags.join('')}</${name}>`;
  }
  return `<${start}>\n${children.map((child) => `${inner}${markup(child, inner)}\n`).join('')}${indent}</${name}>`;
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll(']]>', ']]&gt;');
}

function quoted(value: string): string {
  const line = escaped(value.replace(/\n\s*/g, ' '));
  return line.includes('"') && !line.includes("'") ? `'${line}'` : `"${line.replaceAll('"', '&quot;')}"`;
}
