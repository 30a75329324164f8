import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stringValue } from '../model/string-value';
import { parseXml } from '../parse/parse-xml';
import { XmlError } from '../xml-error';
import { compileXPathQuery } from './query';

const shop = parseXml(
  '<!DOCTYPE r [<!ATTLIST a k ID #IMPLIED>]>' +
    '<r xmlns:g="urn:g" xml:lang="en-GB"><a k="x" n="1">A<b>B</b></a><!--C--><a k="y" n="2">D</a><g:p>5</g:p><?pi E?><div>6</div></r>',
);
const variables = new Map([
  ['two', 2],
  ['div', 8],
  ['text', '2'],
  ['backwards', shop.children[0].children.toReversed()],
]);
const host = { tick() {}, variable: (name) => variables.get(name), maxLength: 100_000 };

function ask(expression, node = shop.children[0], overrides = {}) {
  const query = compileXPathQuery(expression, (prefix) => (prefix === 'shop' ? 'urn:g' : undefined));
  const value = query(node, { ...host, ...overrides });
  return Array.isArray(value) ? value.map(stringValue).join() : value;
}

describe('paths', () => {
  it.each([
    ['a', 'AB,D'],
    ['a/@n', '1,2'],
    ['//b | a[2] | //b', 'B,D'],
    ['shop:*', '5'],
    ['p', ''],
    ['//text()[1]', 'A,B,D,5,6'],
    ['(//text())[1]', 'A'],
    ['descendant::*[2]', 'B'],
    ['//b/ancestor::*[1]', 'AB'],
    ['//b/ancestor-or-self::*[last()]', 'ABD56'],
    ['div/preceding-sibling::*[1]', '5'],
    ['div/preceding-sibling::*[position() < 3]', 'D,5'],
    ['string(div/preceding-sibling::*)', 'AB'],
    ['a[1]/following-sibling::node()[$two]', 'D'],
    ['a[$text]', 'AB,D'],
    ['a[1.5]', ''],
    ['*[@n][2]', 'D'],
    ['*[3][@n]', ''],
    ['a[1]/@n/following::text()', 'A,B,D,5,6'],
    ['a[2]/@n/preceding::*', 'AB,B'],
    ['a/@n/following-sibling::node()', ''],
    ['*/..', 'ABD56'],
    ['comment() | processing-instruction("pi")', 'C,E'],
    ['count(namespace::* | namespace::g | . | @*)', 4],
    ['name((@* | namespace::g)[1])', 'g'],
    ['id("y x y")', 'AB,D'],
    ['$backwards[1]', 'AB'],
  ])('%s', (expression, expected) => expect(ask(expression)).toBe(expected));

  it('takes steps in proportion to the size of a long list', () => {
    const stepsFor = (size) => {
      const list = parseXml(`<r><h>t</h>${'<i/>'.repeat(size)}</r>`);
      let steps = 0;
      const test = 'following-sibling::i[1] and preceding-sibling::h[1] and ../h = //h and ../i[last()]';
      expect(ask(`count(//i[${test}])`, list, { tick: (more) => (steps += more) })).toBe(size - 1);
      return steps;
    };
    expect(stepsFor(8000) / stepsFor(2000)).toBeLessThan(4.5);
  });
});

describe('values', () => {
  it.each([
    ['a/@n = 2 and a/@n != 2', true],
    ['a/@n = a/@k or none != none', false],
    ['a/@n < a/@n', true],
    ['a/@n > *', false],
    ['3 > a/@n', true],
    ['none = false()', true],
    ['"a" = true()', true],
    ['"1.0" = 1', true],
    ['"1.0" = "1"', false],
    ['"a" < "b"', false],
    ['-5 mod 2', -1],
    ['string(100000000000 * 100000000000)', '10000000000000000000000'],
    ['string(-15 div 100000000)', '-0.00000015'],
    ['string(-0)', '0'],
    ['string(-1 div 0)', '-Infinity'],
    ['number(" -.5 ")', -0.5],
    ['number("1e3")', 1000],
    ['number(" +5 ")', 5],
    ['number("1e")', NaN],
    ['number("")', NaN],
    ['round(-2.5)', -2],
    ['floor(-1.5) + ceiling(1.2)', 0],
    ['sum(a/@n)', 3],
    ['substring("12345", 1.5, 2.6)', '234'],
    ['substring("12345", -1 div 0, 1 div 0)', ''],
    ['substring("😀ab", 2, 1)', 'a'],
    ['string-length("😀")', 1],
    ['translate("a😀b-", "😀aa-", "xyz")', 'yxb'],
    ['normalize-space("  a \n b\u00A0 ")', 'a b\u00A0'],
    ['concat(substring-before("a=b", "="), substring-after("a=b", "="), substring-after("a", "="))', 'ab'],
    ['lang("EN") and not(lang("e"))', true],
    ['concat(name(shop:p), local-name(shop:p), namespace-uri(shop:p))', 'g:ppurn:g'],
  ])('%s', (expression, expected) => expect(ask(expression)).toBe(expected));

  it('reads decimals as JavaScript does', () => {
    const read = (text) => ask('number($t)', shop, { variable: () => text });
    const decimals = fc.stringMatching(/^\d{0,9}\.?\d{1,9}$/);
    fc.assert(
      fc.property(decimals, (text) => read(text) === Number(text)),
      { seed: 1, numRuns: 300 },
    );
    expect(['.', '1.2.3', '5.'].map(read)).toEqual([NaN, NaN, 5]);
  });

  it('treats a long text as one, though it works in pieces', () => {
    const text = `${'a'.repeat(4095)}😀${' '.repeat(9000)}b `;
    expect(ask('translate(normalize-space($t), "😀a", "x")', shop, { variable: () => text })).toBe('x b');
  });
});

describe('syntax', () => {
  it.each([
    ['count (child :: a)', 2],
    ['concat(a, *, div)', 'ABAB6'],
    ['$div div 2 * div', 24],
    ['count(processing-instruction( ))', 1],
    [Array(2000).fill('none').join(' or '), false],
  ])('reads case %#', (expression, expected) => expect(ask(expression)).toBe(expected));

  it.each([
    ['a[', 'Syntax error in the XPath expression "a["'],
    ['"a', 'never closed'],
    ['a\u00A0= 1', 'U+00A0 at character 2'],
    ['sibling::a', 'no axis named "sibling"'],
    ['x:a', 'prefix "x" is not declared'],
    ['$none', '$none is not defined'],
    ['count()', 'takes 1 argument, not 0'],
    ['count(1)', 'Expected a node-set but found a number'],
    ['upper-case(a)', 'XPath 2.0'],
    ['if (a) then 1 else 2', '"then" belongs to XPath 2.0'],
    ['constructor()', 'no function constructor()'],
    [`${'('.repeat(5000)}1${')'.repeat(5000)}`, 'nested more than'],
  ])('refuses case %#', (expression, message) => expect(() => ask(expression)).toThrow(message));

  it('only ever works or throws an XmlError', () => {
    const pieces =
      `a b * @ / // . .. ( ) [ ] , | = < - + div 1 'x' $two $text $backwards shop: :: text() node()
      ancestor:: following:: namespace:: preceding:: last() count( id( substring( name( sum(`.split(/\s+/);
    let worked = 0;
    const expressions = fc.array(fc.constantFrom(...pieces, ' '), { minLength: 1, maxLength: 7 });
    fc.assert(
      fc.property(expressions, (parts) => {
        try {
          ask(parts.join(''));
          worked++;
        } catch (error) {
          if (!(error instanceof XmlError)) throw error;
        }
      }),
      { seed: 1, numRuns: 3000 },
    );
    expect(worked).toBeGreaterThan(100);
  });
});

describe('limits', () => {
  it('stops a string at the limit', () => {
    expect(() => ask('concat(., .)', shop, { maxLength: 9 })).toThrow('limits.outputBytes');
  });

  it('lets the host stop a runaway', () => {
    const stop = new Error('time is up');
    const tick = () => {
      throw stop;
    };
    expect(() => ask(`${'//node()['.repeat(30)}false()${']'.repeat(30)}`, shop, { tick })).toThrow(stop);
  });
});
