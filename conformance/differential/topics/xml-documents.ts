import type { Dice } from '../dice';
import type { Topic } from '../trial';

const NAMES = ['item', 'item', 'name', 'price', 'g:id', 'sale-price', 'é'];
const TEXTS = [
  'text',
  '19.90',
  ' ',
  '\n  ',
  '\r\n',
  '&amp;',
  '&lt;b&gt;',
  '&#160;',
  '&#x1F600;',
  'é',
  '>',
  '"',
];
const ASIDES = ['<![CDATA[<b> & ]]>', '<!-- note -->', '<?target data?>'];
const PROLOGS = [
  '',
  '',
  '<?xml version="1.0" encoding="UTF-8"?>\n',
  '<!DOCTYPE feed [<!ENTITY shop "A &#38;#38; B">]>',
];
const SLIPS = [
  '&',
  '<',
  '>',
  '"',
  "'",
  '/',
  ' ',
  '=',
  ':',
  '--',
  ']]>',
  '&nbsp;',
  '&shop;',
  '&#0;',
  '\u0001',
  '',
];
const READS = [
  '${doc.feed.@@markup}',
  '${doc.feed.@@text}',
  '<#list doc.feed.** as node>${node?node_name}:${node?children?size}:${node.@id[0]!"-"};</#list>',
  '<#list doc.feed?children as node>${node?node_type};</#list>',
  '<#list doc["//item[@id or name]"] as node>${node.@@qname}=${node.@@text};</#list>',
];

function element(dice: Dice, depth: number): string {
  const name = dice.pick(NAMES);
  const value = (): string => dice.some(0, 2, () => dice.pick(TEXTS.filter((text) => text !== '"')));
  const attributes = ['id', 'g:lang'].map((key) => (dice.oneIn(3) ? ` ${key}="${value()}"` : '')).join('');
  return dice.oneIn(6)
    ? `<${name}${attributes}/>`
    : `<${name}${attributes}>${content(dice, depth - 1)}</${name}>`;
}

function content(dice: Dice, depth: number): string {
  return dice.some(1, 3, () =>
    depth > 0 && !dice.oneIn(3) ? element(dice, depth) : dice.pick(dice.oneIn(6) ? ASIDES : TEXTS),
  );
}

function withSlip(dice: Dice, text: string): string {
  const at = dice.below(text.length);
  return text.slice(0, at) + dice.pick(SLIPS) + text.slice(at + dice.below(2));
}

export const xmlDocuments: Topic = {
  name: 'xml-documents',
  title: 'XML documents, half of them damaged',
  count: 10_000,
  generate(dice) {
    const text = `${dice.pick(PROLOGS)}<feed xmlns:g="urn:g">${content(dice, 3)}</feed>`;
    return {
      template: `<#assign doc = parsexml(text)>${dice.pick(READS)}`,
      data: { text: dice.oneIn(2) ? withSlip(dice, text) : text },
    };
  },
};
