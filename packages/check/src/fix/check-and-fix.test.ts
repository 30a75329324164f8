import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { campaignFolder, type Files } from '../../../campaign/src/testing/campaign-folder';
import { checkAndFix } from './check-and-fix';

async function fixed(files: Files, name: string) {
  const folder = campaignFolder(files);
  await checkAndFix([folder], {});
  return readFileSync(join(folder, name));
}

test.each([
  [
    '<#if a == &quot;x &amp; y&quot; &amp;&amp; b == &#39;z&#39;>&quot;</#if>',
    '<#if a == "x & y" && b == \'z\'>&quot;</#if>',
  ],
  ['<#if&nbsp;a\u00a0== "&quot;\u00a0"></#if>', '<#if a == "&quot;\u00a0"></#if>'],
  ['<#if a &amp;&amp; b></#if>', '<#if a && b></#if>'],
  ['${d?string(&quot;DD/mm/YYYY&quot;)} YYYY', '${d?string("dd/MM/yyyy")} YYYY'],
  ['${d?string("\'YYYY\' YYYY HH:MM")}', '${d?string("\'YYYY\' yyyy HH:mm")}'],
])('mends %s', async (before, after) => {
  expect(String(await fixed({ 'a.htm': before }, 'a.htm'))).toBe(after);
});

test.each([
  '${a + &quot;b}',
  '${d?string("hh:mm")} ${d?string("YYYY-ww")} ${d?string("yyyy DD")} $lookup(A)$ ${dayad(1)}',
  '<#assign p = "YYYY">${d?string(p)} ${p}',
  '${d?string("YYYY")} <#-- rpl-ignore date-pattern -->',
])('leaves %s', async (text) => {
  expect(String(await fixed({ 'a.htm': text }, 'a.htm'))).toBe(text);
});

const SHIFT_JIS = (text: string) =>
  Buffer.concat([
    Buffer.from('<#ftl encoding="Shift_JIS">'),
    Buffer.from(text.replace(/[üß]/g, '\x93\xfa'), 'latin1'),
  ]);

test.each([
  ['UTF-8 with a mark', (text: string) => Buffer.from(`\ufeff${text}`)],
  ['Windows-1252', (text: string) => Buffer.from(text, 'latin1')],
  ['Windows-1252 with a €', (text: string) => Buffer.from(text.replaceAll('ü', '\x80'), 'latin1')],
  ['UTF-16LE', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['Shift JIS', SHIFT_JIS],
])('keeps every other byte of %s', async (_, encode) => {
  const page = (year: string, quote: string) =>
    encode(`Grüße YYYY\r\n\${d?string("${year}")} süß\n\${x!${quote}ü${quote}} grün\r\n`);
  expect(await fixed({ 'a.htm': page('YYYY', '&quot;') }, 'a.htm')).toEqual(page('yyyy', '"'));
});

test('mends a subject in campaign.yaml', async () => {
  const config = (year: string) =>
    `subject: 'It''s \${.now?string("${year}")}' # YYYY\nhtml: a.htm\nprofile: l.csv\n`;
  const files = { 'campaign.yaml': config('YYYY'), 'a.htm': '', 'l.csv': 'EMAIL\na@example.com\n' };
  expect(String(await fixed(files, 'campaign.yaml'))).toBe(config('yyyy'));
});
