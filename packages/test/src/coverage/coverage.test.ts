import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { testCampaign } from '../test-campaign';
import { shop } from '../testing/shop';
import { writeCoverageReports } from './write-reports';

const stylesheet = (body: string) =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">\n${body}</xsl:stylesheet>`;

const FILES = {
  'body.html': `<#macro unused></#macro>
<#if profile.TIER == "gold">\${xslt(parsexml("<a/>"), parsexml(load("cms://contentlibrary/a.xsl")))}
<#else><#include "cms://contentlibrary/rare.htm">\${xslt(parsexml("<a/>"), parsexml(load("cms://contentlibrary/b.xsl")))}</#if>
<#include "cms://contentlibrary/footer.htm">`,
  'content/footer.htm': '<#attempt><#list [] as x></#list><#recover></#attempt>',
  'content/rare.htm': '<#switch profile.CITY><#case "<Oslo>"></#switch>',
  'content/a.xsl': stylesheet('<xsl:template match="a">\n<xsl:if test="b">b</xsl:if></xsl:template>'),
  'content/b.xsl': stylesheet('<xsl:template match="a"/>'),
  'tests/a.yaml': `- { name: a, expect: { status: rendered } }
- { name: b, documents: { 'cms://contentlibrary/footer.htm': '<#if true></#if>' }, expect: { status: rendered } }`,
};

test('it counts the branches of all that could run, and none of a replaced document', async () => {
  const { coverage } = await testCampaign(shop(FILES), { coverage: true });
  expect(
    coverage!.branches.map(
      ({ document, line, kind, hits }) => `${basename(document)}:${line} ${kind} ${hits}`,
    ),
  ).toEqual([
    'body.html:1 macro 0',
    'body.html:2 if 2',
    'body.html:3 else 0',
    'a.xsl:2 xsl:template 2',
    'a.xsl:3 xsl:if 0',
    'a.xsl:3 xsl:else 2',
    'b.xsl:2 xsl:template 0',
    'footer.htm:1 attempt 1',
    'footer.htm:1 items 0',
    'footer.htm:1 empty 1',
    'footer.htm:1 recover 0',
    'rare.htm:1 default 0',
    'rare.htm:1 case 0',
  ]);
});

test('it writes lcov, and an HTML report in which a template stays text', async () => {
  const folder = shop(FILES);
  const { coverage } = await testCampaign(folder, { coverage: true });
  await writeCoverageReports(coverage!, join(folder, 'report'));
  const read = (name: string) => readFileSync(join(folder, 'report', name), 'utf8');
  expect(read('lcov.info')).toMatch(/SF:.*body\.html\n[^]*?BRDA:2,1,0,2\nBRDA:2,1,1,0\nBRF:3\nBRH:1\n/);
  expect(read('content/rare.htm.html')).toContain('&lt;Oslo&gt;');
});
