import { describe, expect, it } from 'vitest';
import { createEngine } from '../create-engine';
import { createTrace } from '../trace';
import { tryXPath } from './try-xpath';

const sheet = (body) =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:date="http://exslt.org/dates-and-times" xmlns:math="http://exslt.org/math">
<xsl:output method="text"/>${body}</xsl:stylesheet>`;
const root = (body) => `<xsl:template match="/">${body}</xsl:template>`;
const FEED = '<feed xmlns:g="urn:g"><i g:id="1">a</i><i>b</i></feed>';
const CALL = '${xslt(parsexml(load("cms://feed.xml")), parsexml(load("cms://main.xsl")))}';

function compile(body, { library = {}, template = CALL, ...options } = {}) {
  const files = { 'cms://feed.xml': FEED, 'cms://main.xsl': sheet(body), ...library };
  return createEngine({ library: files, ...options }).compile(template, { name: 'mail' });
}

describe('the trace', () => {
  const SAY =
    '<xsl:for-each select="//i"><xsl:message><xsl:value-of select="."/></xsl:message></xsl:for-each>';

  it('lists each transform, also one whose result is reused', async () => {
    const template = compile(root(`${SAY}done`), { template: `${CALL}\n ${CALL}` });
    for (let turn = 0; turn < 2; turn++) {
      const trace = createTrace();
      await template.render({}, { trace });
      expect(trace.transforms.map(({ place }) => place)).toEqual([
        { document: 'mail', line: 1, column: 3 },
        { document: 'mail', line: 2, column: 4 },
      ]);
      expect(trace.transforms[1]).toMatchObject({
        source: { name: 'cms://feed.xml', text: FEED },
        stylesheet: { name: 'cms://main.xsl' },
        result: 'done',
        messages: [{ text: 'a', place: { line: 2 } }, { text: 'b' }],
      });
      expect(trace.parsed.map(({ name }) => name)).toEqual(['cms://feed.xml', 'cms://main.xsl']);
    }
  });

  it('keeps the error and the messages before it', () => {
    const trace = createTrace();
    const template = compile(root(`${SAY}\n<xsl:message terminate="yes">no</xsl:message>`));
    expect(() => template.renderSync({}, { trace })).toThrow('stopped the transform: no');
    const [{ error, result, messages }] = trace.transforms;
    expect([error?.place, result, messages.length]).toEqual([
      { document: 'cms://main.xsl', line: 3, column: 1 },
      undefined,
      2,
    ]);
  });
});

describe('tryXPath', () => {
  const ask = (expression, xml = FEED) => tryXPath(createEngine().parseXml(xml), expression);

  it('gives plain results', () => {
    expect(ask('count(//i) div 4')).toEqual({ type: 'number', text: '0.5' });
    expect(ask('//@g:id | //i[2]')).toMatchObject({
      count: 2,
      nodes: [
        { kind: 'attribute', path: '/feed/i[1]/@g:id', text: '1' },
        { kind: 'element', path: '/feed/i[2]', markup: '<i>b</i>' },
      ],
    });
    expect(ask('/ | //namespace::g | //text()').count).toBe(6);
  });

  it('points to the default namespace', () => {
    expect(ask('//i', '<i xmlns="urn:d"/>').hint).toContain('//D:item');
    expect(ask('//D:i', '<i xmlns="urn:d"/>').nodes[0].path).toBe('/D:i');
  });

  it.each([
    ['//i[', 'Syntax error'],
    ['//h:i', 'prefix "h"'],
    ['$x', 'not defined'],
    ['', 'empty'],
  ])('explains %j', (expression, message) => {
    expect(ask(expression)).toEqual({ type: 'error', message: expect.stringContaining(message) });
  });
});

it('tells an observer of each branch and each hit, also when a result is reused', () => {
  const hits = new Map();
  const branch = ({ kind, source, span }) => {
    const { line, column } = source.positionAt(span.start);
    const key = `${source.name} ${line}:${column} ${kind}`;
    hits.set(key, 0);
    return () => hits.set(key, hits.get(key) + 1);
  };
  const part = `\n<xsl:template match="i">\n<xsl:if test=". = 'a'"/>\n<xsl:choose>\n <xsl:when test="no"/></xsl:choose></xsl:template>`;
  const template = compile('<xsl:include href="cms://part.xsl"/>\n<xsl:template name="unused"/>', {
    library: { 'cms://part.xsl': sheet(part) },
    observer: { branch },
  });
  for (let turn = 0; turn < 3; turn++) template.renderSync();
  expect(Object.fromEntries(hits)).toEqual({
    'cms://main.xsl 3:1 xsl:template': 0,
    'cms://part.xsl 3:1 xsl:template': 6,
    'cms://part.xsl 4:1 xsl:if': 3,
    'cms://part.xsl 4:1 xsl:else': 3,
    'cms://part.xsl 6:2 xsl:when': 0,
    'cms://part.xsl 5:1 xsl:otherwise': 6,
  });
});

describe('a result is not reused', () => {
  it('for another clock or zone', () => {
    const template = compile(root('<xsl:value-of select="date:date()"/>'), {
      template: `${CALL} <#setting time_zone="Asia/Tokyo">${CALL}`,
    });
    const at = (now) => template.renderSync({}, { now: new Date(now) }).text;
    expect(at('2026-03-09T20:00Z')).toBe('2026-03-09Z 2026-03-10+09:00');
    expect(at('2027-01-01T00:00Z')).toBe('2027-01-01Z 2027-01-01+09:00');
  });

  it('when it is random', () => {
    const template = compile(root('<xsl:value-of select="math:random()"/>'));
    const [first, second, again] = [1, 2, 1].map((seed) => template.renderSync({}, { seed }).text);
    expect([second === first, again === first]).toEqual([false, true]);
  });
});

it('recurses once for each word of a long text, unless callDepth was lowered', () => {
  const replace = `<xsl:template name="dash"><xsl:param name="t"/><xsl:if test="contains($t, ' ')">
<xsl:value-of select="concat(substring-before($t, ' '), '-')"/><xsl:call-template name="dash">
<xsl:with-param name="t" select="substring-after($t, ' ')"/></xsl:call-template></xsl:if></xsl:template>`;
  const body =
    replace +
    root('<xsl:call-template name="dash"><xsl:with-param name="t" select="."/></xsl:call-template>');
  const library = { 'cms://feed.xml': `<d>${'wool '.repeat(3000)}</d>` };
  expect(compile(body, { library }).renderSync().text).toBe('wool-'.repeat(3000));
  expect(() => compile(body, { library, limits: { callDepth: 50 } }).renderSync()).toThrow(
    'more than 50 deep',
  );
});

it('suggests load when parsexml is given a path', () => {
  const template = compile('', { template: '${parsexml("cms://feed.xml")}' });
  expect(() => template.renderSync()).toThrow('parsexml(load("cms://feed.xml"))');
});
