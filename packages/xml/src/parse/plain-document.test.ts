import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseXml, readAnyDocument, startReading } from './parse-xml';
import { readPlainDocument } from './plain-document';

const name = fc.constantFrom('a', 'ab', 'item', 'sale-price', '_x.1', 'g:id', 'xml:lang');
const text = fc
  .array(
    fc.constantFrom('x', ' ', 'é😀', '>', ']', '&amp;', '&apos;', '&#10;', '&#x1F600;', '\u0085\u2028'),
    { maxLength: 4 },
  )
  .map((pieces) => pieces.join(''));
const attributes = fc
  .uniqueArray(
    fc.tuple(fc.oneof(name, fc.constantFrom('xmlns', 'xmlns:h')), text, fc.constantFrom('"', "'")),
    { maxLength: 3, selector: ([key]) => key },
  )
  .map((list) => list.map(([key, value, quote]) => `\n ${key}=${quote}u${value}${quote}`).join(''));
const { content } = fc.letrec((tie) => ({
  element: fc
    .tuple(name, attributes, tie('content'))
    .map(([tag, list, inner]) => (inner === '' ? `<${tag}${list} />` : `<${tag}${list}>${inner}</${tag}>`)),
  content: fc
    .array(
      fc.oneof(
        { maxDepth: 3 },
        text,
        fc.constantFrom('\r\n\t', '<!-- - -->', '<![CDATA[<&]]>', '<![CDATA[]]>'),
        tie('element'),
      ),
      { maxLength: 4 },
    )
    .map((pieces) => pieces.join('')),
}));
const prolog = fc.constantFrom('', '\uFEFF', '<?xml version="1.0" encoding="UTF-8"?>\n', '\n<!--c-->');
const plain = fc
  .tuple(prolog, content)
  .map(([before, inner]) => `${before}<r xmlns:g="urn:g">${inner}</r>\n`);

const slip = fc.constantFrom(
  ...'<>&;"\'=/ \t\n:-?!1é',
  '',
  ']]>',
  '--',
  '&#0;',
  '&nbsp;',
  '<b>',
  '</r>',
  ' a="1"',
  '<xmlns/>',
  '<xmlns:a/>',
);
const mutated = fc.tuple(plain, fc.nat(), fc.nat(2), slip).map(([source, at, cut, piece]) => {
  const start = at % source.length;
  return source.slice(0, start) + piece + source.slice(start + cut);
});

function outline({ tree }) {
  return tree.nodes.map(({ tree: _, parent, children, attributes, ...own }) => ({
    ...own,
    relatives: [parent, ...children, ...attributes].map((node) => node?.order),
  }));
}

/** Says whether the direct lane took the text. If so, xmldom must take it too, silently and alike. */
function isReadAlike(source) {
  const warnings = [];
  const start = () => startReading(source, { warn: (warning) => warnings.push(warning) });
  if (!source.isWellFormed()) return false;
  const direct = readPlainDocument(start());
  if (!direct) return false;
  expect(JSON.stringify(outline(direct))).toBe(JSON.stringify(outline(readAnyDocument(start()))));
  expect(warnings).toEqual([]);
  return true;
}

it('reads every plain document as xmldom does', () => {
  const isPlain = (source) => !source.replaceAll(/<!\[CDATA\[.*?\]\]>/g, '').includes(']]>');
  fc.assert(fc.property(plain.filter(isPlain), isReadAlike), { seed: 1, numRuns: 400 });
});

it('takes no spoilt document that xmldom would refuse or read otherwise', () => {
  const taken = fc.sample(mutated, { seed: 2, numRuns: 2500 }).filter(isReadAlike);
  expect(taken.length).toBeGreaterThan(100);
});

it('keeps the limits', () => {
  expect(() => parseXml('<a><a><a/></a></a>', { maxNesting: 2 })).toThrow('limits.xmlNesting');
  const checkBudget = () => {
    throw new Error('Out of time');
  };
  expect(() => parseXml(`<a>${'<b/>'.repeat(5000)}</a>`, { checkBudget })).toThrow('Out of time');
});
