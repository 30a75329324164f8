import { DOMParser } from '@xmldom/xmldom';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createEngine } from '../create-engine';
import { faultOf, render, serve, textOf } from '../testing/fixtures';
import { Transforms } from './transforms';
import { Trees } from './trees';

const sheet = (body) =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">\n${body}</xsl:stylesheet>`;
const part = (word) =>
  sheet(
    `<xsl:template name="part"><xsl:message>noted</xsl:message>${word}<xsl:value-of select="document('cms://x/rate.xml')/rate"/></xsl:template>`,
  );
const documents = () => ({
  'cms://x/feed.xml': '<feed>F</feed>',
  'cms://x/rate.xml': '<rate>1</rate>',
  'cms://x/part.xml': part('P'),
  'cms://x/main.xml': sheet(
    '<xsl:include href="cms://x/part.xml"/><xsl:template match="/"><r><xsl:value-of select="feed"/><xsl:call-template name="part"/></r></xsl:template>',
  ),
});
const transformOf = (xml) => `\${parsexml(xslt(parsexml(${xml}), parsexml(load("cms://x/main.xml")))).r}`;
const SHARED = transformOf('load("cms://x/feed.xml")');
let parsed, compiled, transformed;
const counts = () => [parsed, compiled, transformed].map((spy) => spy.mock.calls.length);

beforeEach(() => {
  parsed = vi.spyOn(Trees.prototype, 'read');
  compiled = vi.spyOn(Transforms.prototype, 'compile');
  transformed = vi.spyOn(Transforms.prototype, 'transform');
});
afterEach(() => vi.restoreAllMocks());

it('does the work for unchanged inputs once', () => {
  const template = createEngine({ library: documents() }).compile(SHARED);
  for (let round = 0; round < 5; round++) expect(textOf(template.renderSync())).toBe('FP1');
  expect(counts()).toEqual([5, 1, 1]);
});

it("compiles once, and parses and transforms each recipient's XML once however many passes there are", async () => {
  const engine = createEngine({ library: documents(), methods: { echo: async (value) => value } });
  const template = engine.compile(`${transformOf('xml')}\${echo(1)}\${echo(2)}`);
  for (const id of 'abc')
    expect(textOf(await template.render({ xml: `<feed>${id}</feed>` }))).toBe(`${id}P112`);
  expect(counts()).toEqual([3 + 3 * 2, 1, 3]);
});

it('gives the same with no cache', async () => {
  const engine = createEngine({ library: documents(), limits: { cacheBytes: 0 } });
  expect([await render(engine, SHARED), await render(engine, SHARED)]).toEqual(['FP1', 'FP1']);
  expect(transformed).toHaveBeenCalledTimes(2);
});

describe.each(['rplkit', 'xslt-processor'])('with %s', (xsltEngine) => {
  it.each([
    ['cms://x/feed.xml', '<feed>G</feed>', 'GP1'],
    ['cms://x/part.xml', part('Q'), 'FQ1'],
    ['cms://x/rate.xml', '<rate>2</rate>', 'FP2'],
  ])('notices a change to %s', async (path, text, expected) => {
    const library = documents();
    const engine = createEngine({ library: { read: async (name) => library[name] }, xsltEngine });
    for (let round = 0; round < 3; round++) expect(await render(engine, SHARED)).toBe('FP1');
    library[path] = text;
    engine.invalidate(path);
    expect(await render(engine, SHARED)).toBe(expected);
  });

  it('gives every render the warnings', async () => {
    const library = documents();
    library['cms://x/part.xml'] = part('P').replace('\n', '\n\u00A0\u00A0');
    const template = createEngine({ library, xsltEngine }).compile(SHARED);
    for (let round = 0; round < 3; round++) {
      const { warnings } = await template.render();
      expect(warnings.map(({ code }) => code).sort()).toEqual([
        'no-break-space',
        expect.stringMatching(/-message$/),
      ]);
    }
  });

  it('takes a DOM as its source', async () => {
    const dom = new DOMParser().parseFromString('<feed>D</feed>', 'text/xml');
    const source = '${parsexml(xslt(dom, parsexml(load("cms://x/main.xml")))).r}';
    expect(await render(createEngine({ library: documents(), xsltEngine }), source, { dom })).toBe('DP1');
  });

  it('includes from an allowed host only', async () => {
    const { host } = await serve((_, response) => response.end(part('N')));
    const library = documents();
    library['cms://x/main.xml'] = library['cms://x/main.xml'].replace(
      'cms://x/part.xml',
      `http://${host}/part.xml`,
    );
    expect(await render(createEngine({ library, xsltEngine, allowHosts: [host] }), SHARED)).toBe('FN1');
    const error = await faultOf(() => render(createEngine({ library, xsltEngine }), SHARED));
    expect(error.message).toContain('--allow-host');
  });
});

it('places a fault in the document that holds it', async () => {
  const library = { ...documents(), 'cms://x/part.xml': sheet('<xsl:template match="a["/>') };
  const error = await faultOf(() => render(createEngine({ library }), SHARED));
  expect(error).toMatchObject({ document: 'cms://x/part.xml', line: 2, chain: [{ document: 'template' }] });
});
