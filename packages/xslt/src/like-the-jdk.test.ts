// What XSLT 1.0 forbids or reads otherwise. Every expected text is that of JDK 17.
import { describe, expect, it } from 'vitest';
import { each, root, run, runText, sheet, value } from './stylesheet.fixture';

const source = '<r><i n="1">b</i><i n="2">a</i><i n="3">b</i><s> </s><e/><x>1e3</x><y>+5</y></r>';
const files = {
  'cms://part': sheet('<xsl:variable name="v" select="7"/><xsl:template name="t">T</xsl:template>'),
  'cms://format': sheet('<xsl:decimal-format name="f" NaN="included"/>'),
};

const format = (nan) => `<xsl:decimal-format name="f" NaN="${nan}"/>`;
const NAN = value("format-number('x', '0', 'f')");
const KEY = '<xsl:key name="k" match="i" use="."/>';
const FOUND = value("count(key('k', 'b'))");
const NUMBERS = (select, sort = '') => each(select, sort + value('@n'));
const TAKES_A = (match, body) => `<xsl:template name="t" ${match}>${body}</xsl:template>`;
const PARAM = `<xsl:param name="a" select="0"/>${value('$a')}`;
const PASS = '<xsl:with-param name="a" select="2"/>';
const call = (content) => `<xsl:call-template name="t">${content}</xsl:call-template>`;

function outcome(body, declarations = '') {
  const warnings = [];
  return { text: run(declarations + root(body), { source, files, warnings }), warnings };
}

it.each([
  ['a decimal format holds once it is reached', NAN + format('a') + NAN + format('b') + NAN, 'NaNab'],
  [
    'only the decimal format of the branch taken',
    `<xsl:choose><xsl:when test="no">${format('a')}</xsl:when><xsl:otherwise>${format('b')}</xsl:otherwise></xsl:choose>${NAN}`,
    'b',
  ],
  [
    'a global does not see an inner decimal format',
    format('a') + value('$g'),
    'NaN',
    `<xsl:variable name="g" select="format-number('x', '0', 'f')"/>`,
  ],
  ['the later decimal format wins', NAN, 'b', format('a') + format('b')],
  ['an included decimal format wins', NAN, 'included', `<xsl:include href="cms://format"/>${format('a')}`],
  ['a key holds once it is reached', FOUND + KEY + FOUND, '02'],
  ['a key covers the current node', each('r/i', KEY + FOUND), '000'],
  [
    'a key reads local variables',
    `<xsl:variable name="v" select="'b'"/><xsl:key name="k" match="i[. = $v]" use="."/>${FOUND}`,
    '2',
  ],
  [
    'an attribute set after its use',
    '<p xsl:use-attribute-sets="s"/><xsl:attribute-set name="s"><xsl:attribute name="a">1</xsl:attribute></xsl:attribute-set>',
    '<p a="1"/>',
  ],
  [
    'xsl:output in a template that never runs',
    '<p>a</p>',
    'a',
    '<xsl:template name="n"><xsl:output method="text"/></xsl:template>',
  ],
  [
    'an include in a literal element',
    `<p><xsl:include href="cms://part"/></p>${call('')}${value('$v')}`,
    '<p/>T7',
  ],
  ['an import in a template', `<xsl:import href="cms://part"/>${call('')}`, 'T'],
  ['an inner strip-space', `<xsl:strip-space elements="*"/>[${value('r/s')}]`, '[ ]'],
  [
    'an inner template',
    '<xsl:template match="i">in</xsl:template><xsl:apply-templates select="r/i"/>',
    'inbab',
  ],
  ['a path and a comma in strip-space', `[${value('r/s')}]`, '[ ]', '<xsl:strip-space elements="r/s s, e"/>'],
  [
    'an empty doctype cancels another',
    '<p/>',
    '<p/>',
    '<xsl:output doctype-system="a"/><xsl:output doctype-system="" doctype-public=""/>',
  ],
  [
    'otherwise first',
    '<xsl:choose><xsl:otherwise>b</xsl:otherwise><xsl:when test="r">a</xsl:when></xsl:choose>',
    'a',
  ],
  ['a stray with-param', `${PASS}a`, 'a'],
  ['text in apply-templates', '<xsl:apply-templates select="r/i">-</xsl:apply-templates>', '-bab'],
  ['text in a call of a template with a match', call('-'), '-T', TAKES_A('match="z"', 'T')],
  ['text in a call of one with only a name', call('-'), 'T', TAKES_A('', 'T')],
  [
    'an argument under a condition',
    each(
      'r/i',
      `<xsl:apply-templates select="."><xsl:if test="@n = 1">${PASS}</xsl:if></xsl:apply-templates>`,
    ),
    '200',
    TAKES_A('match="i"', PARAM),
  ],
  [
    'an inner param of a template with a match',
    call(PASS),
    '<p>2</p>',
    TAKES_A('match="z"', `<p>${PARAM}</p>`),
  ],
  ['an inner param of one with only a name', call(PASS), '<p>0</p>', TAKES_A('', `<p>${PARAM}</p>`)],
  ['a param in a loop', each('r/i', `<xsl:param name="a" select="."/>${value('$a')}`), 'bab'],
  ['an element in xsl:text', '<xsl:text>a<b/>c</xsl:text>', 'ac<b/>'],
  [
    'an invalid element name',
    '<p><xsl:element name="a b"><xsl:attribute name="c"/>d</xsl:element></p>',
    '<p>d</p>',
  ],
  [
    'an undeclared prefix on an attribute',
    '<p><xsl:attribute name="v:a">1</xsl:attribute></p>',
    '<p v:a="1"/>',
  ],
  ['an attribute in the wrong case', '<xsl:text Disable-Output-Escaping="yes">&lt;</xsl:text>', '&lt;'],
  ['a variable of white space', `<xsl:variable name="v"> </xsl:variable>${value('boolean($v)')}`, 'true'],
  [
    'a parameter without text',
    value('boolean($p)'),
    'false',
    `<xsl:param name="p">${value('no')}</xsl:param>`,
  ],
  ['a parameter as a predicate', NUMBERS('r/i[$p]'), '2', '<xsl:param name="p">2</xsl:param>'],
  ['a fragment as a predicate', NUMBERS('r/i[$v]'), '1', '<xsl:variable name="v">2</xsl:variable>'],
  ['a fraction as a predicate', NUMBERS('r/i[last() div 2]'), '1'],
  ['counts sort as numbers', NUMBERS('r/i', '<xsl:sort select="position() * 4"/>'), '123'],
  ['an order in capitals', NUMBERS('r/i', '<xsl:sort select="@n" order="Descending"/>'), '321'],
  ["Java's numbers", value('r/x + r/y'), '1005'],
  [
    'an empty number pattern',
    value("concat(format-number(0.5, ''), ' ', format-number(1234.5678, ''))"),
    '0.5 1,234.568',
  ],
  ['concat of one', value("concat('a')"), 'a'],
  [
    'nodeset without a prefix',
    `<xsl:variable name="v"><a>1</a></xsl:variable>${value('nodeset($v)/a')}`,
    '1',
  ],
  [
    'xml:space covers only its own text',
    '<p xml:space="preserve"> <b> </b></p>',
    '<p xml:space="preserve"> <b/></p>',
  ],
  [
    'a copy under a default namespace',
    '<p xmlns="urn:n"><xsl:copy-of select="r/e"/></p>',
    '<p xmlns="urn:n"><e/></p>',
  ],
  [
    'strip-space in a variable',
    '<xsl:variable name="v"><a><b/><xsl:text> </xsl:text></a></xsl:variable><xsl:copy-of select="$v"/>',
    '<a><b/></a>',
    '<xsl:strip-space elements="*"/>',
  ],
])('%s, with a warning', (_, body, expected, declarations = '') => {
  const { text, warnings } = outcome(body, declarations);
  expect(text).toBe(expected);
  expect(warnings.map(({ place }) => place?.line)).toContain(1);
});

it.each([
  [value('100000 * 100000'), '10000000000', '32 bits'],
  [value('count(r//node())'), '13', 'leaves text out'],
  ['<xsl:number value="-2"/>', '-2', 'JDK prints 0'],
  [value("count(document(''))"), '1', 'finds nothing'],
])('keeps its own result for %s, and warns', (body, expected, warning) => {
  expect(outcome(body)).toMatchObject({
    text: expected,
    warnings: [{ description: expect.stringContaining(warning) }],
  });
});

it.each([
  [`<xsl:if test="function-available('upper-case')">${value("upper-case('a')")}</xsl:if>b`, 'b'],
  [
    `<p xmlns:x="http://xml.apache.org/xalan" xsl:exclude-result-prefixes="x">${value('concat(x:hasSameNodes(r/i, //i), x:has-same-nodes(r/i, r/i[1]))')}</p>`,
    '<p>truefalse</p>',
  ],
  [value('set:hasSameNode(r/i, r/i[1])'), 'true'],
  ['<p><xsl:attribute name="alt"> </xsl:attribute></p>', '<p alt=" "/>'],
])('runs %s without a word', (body, text) => expect(outcome(body)).toEqual({ text, warnings: [] }));

it('assumes a version', () => {
  const xsl = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';
  const warnings = [];
  expect(runText(`<xsl:stylesheet ${xsl}>${root('a')}</xsl:stylesheet>`, { warnings })).toBe('a');
  expect(runText(`<p ${xsl}>${value('1')}</p>`, { warnings })).toBe('<p>1</p>');
  expect(warnings).toHaveLength(2);
});

it('declares a prefix once in a page of HTML', () => {
  const { text } = outcome(
    each("r/i[. = 'b']", '<v:a xmlns:v="urn:v"/>'),
    '<xsl:output method="html" indent="no"/>',
  );
  expect(text).toBe('<v:a xmlns:v="urn:v"></v:a><v:a></v:a>');
});

describe('unescaped text in node-set()', () => {
  const RAW = '<xsl:text disable-output-escaping="yes">&lt;b&gt;</xsl:text>';
  const IDENTITY =
    '<xsl:template match="node()" mode="m"><xsl:copy><xsl:apply-templates mode="m"/></xsl:copy></xsl:template>';
  const variables = `<xsl:variable name="v"><a>&lt;${RAW}</a></xsl:variable><xsl:variable name="t">${RAW}</xsl:variable>`;

  it.each([
    ['<xsl:copy-of select="exsl:node-set($v)/a"/>', '<a>&lt;<b></a>'],
    ['<xsl:apply-templates select="exsl:node-set($v)/a" mode="m"/>', '<a>&lt;<b></a>'],
    ['<xsl:apply-templates select="exsl:node-set($v)/a"/>', '&lt;&lt;b&gt;'],
    [value('exsl:node-set($v)/a'), '&lt;&lt;b&gt;'],
    ['<xsl:copy-of select="exsl:node-set($t)/text()"/>', '<b>'],
    [value('exsl:node-set($t)'), '<b>'],
  ])('%s', (body, expected) => expect(outcome(body, IDENTITY + variables).text).toBe(expected));
});
