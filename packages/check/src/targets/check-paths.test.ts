import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import type { Finding } from '../finding';
import { asGithubAnnotations } from '../report/formats';
import { RULES } from '../rules';
import { alone, checkFiles, inCampaign } from '../testing/check-files';
import { checkPaths } from './check-paths';
import { asFinding } from './checker';

const DOCS = fileURLToPath(new URL('../../../../docs/', import.meta.url));
const CONFIG = 'subject: Hi ${FRIST_NAME}\nhtml: mail.htm\nprofile: { file: list.csv }\n';
const LIST = 'EMAIL_ADDRESS_,FIRST_NAME\na@example.com,Ann\n';

test('the examples give no findings, together or file by file', async () => {
  const examples = `${DOCS}examples/`;
  const files = readdirSync(examples, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.(html?|txt)$/.test(name),
  );
  expect(files.length).toBeGreaterThan(3);
  // The probe tries on purpose what Responsys may reject, and the guide's library has faults for its reader to find.
  const isMeant = ({ code, document }: Finding) =>
    (code === 'later-freemarker' && document.endsWith('probe.htm')) ||
    document.includes(join('guide', 'library'));
  for (const path of ['', ...files])
    expect((await checkPaths([examples + path])).filter((it) => !isMeant(it))).toEqual([]);
});

test.each(RULES)('the docs have the line of $code', ({ code, severity, description }) => {
  const rows = readFileSync(`${DOCS}check.md`, 'utf8').replace(/ +/g, ' ');
  expect(rows.split('\n').find((row) => row.startsWith(`| \`${code}\``))).toBe(
    `| \`${code}\` | ${severity} | ${description} |`,
  );
});

test('a fragment in a folder is checked where it is included, and once', async () => {
  const files = {
    'a.htm': '<#macro card></#macro><#include "parts/row.htm">',
    'b.htm': '<#macro card></#macro><#include "parts/row.htm">',
    'parts/row.htm': '<@card/>\n${1?nope}',
  };
  expect(await checkFiles(files)).toMatchObject([{ document: 'parts/row.htm', line: 2, column: 5 }]);
});

test('a fragment finds the library above its own folder', async () => {
  expect(
    await checkFiles({ 'parts/row.htm': '<#include "cms://contentlibrary/lib/a.htm">', 'lib/a.htm': '' }),
  ).toEqual([]);
});

test('templates that include each other are checked', async () => {
  expect(await alone('<#include "b.htm">', { 'b.htm': '<#include "mail.htm">${1?nope}' })).toHaveLength(1);
});

test('a finding in the subject is placed in campaign.yaml', async () => {
  const findings = await checkFiles({ 'campaign.yaml': CONFIG, 'list.csv': LIST, 'mail.htm': '' });
  expect(findings).toMatchObject([{ code: 'unknown-name', document: 'campaign.yaml', line: 1, column: 15 }]);
});

test("one file of a campaign is checked against the campaign's columns, and alone reported", async () => {
  const findings = await checkFiles({ 'campaign.yaml': CONFIG, 'list.csv': LIST, 'mail.htm': '${CITY}' }, [
    'mail.htm',
  ]);
  expect(findings).toMatchObject([{ document: 'mail.htm', severity: 'error' }]);
});

test('a file that only a computed path reaches is checked with the names of its includer', async () => {
  const module = '${headline} ${hero} ${profile.NO_SUCH}';
  const mail = '<#assign headline = "Hi"><#include "${PROMO}.htm">';
  expect(await inCampaign(mail, { 'SPRING.htm': module })).toEqual([
    expect.stringContaining('warning unknown-name: Nothing is named hero'),
    expect.stringContaining('profile has no NO_SUCH'),
  ]);
});

test('a broken campaign.yaml is a finding, and its templates are still checked', async () => {
  const findings = await checkFiles({ 'campaign.yaml': 'htlm: mail.htm\n', 'mail.htm': '${1?nope}' });
  expect(findings.map(({ document }) => document)).toEqual(['campaign.yaml', 'mail.htm']);
});

test('UTF-16 with CRLF reads as the clean file does', async () => {
  const text = 'Grüße\n${1?nope}';
  const [clean] = await checkFiles({ 'a.htm': text });
  expect(
    await checkFiles({ 'a.htm': Buffer.from(`\ufeff${text.replace('\n', '\r\n')}`, 'utf16le') }),
  ).toEqual([clean]);
});

test.each([
  ['${A} <#-- rpl-ignore unknown-name -->\n${B}', ['B']],
  ['<#-- rpl-ignore unknown-name, date-pattern: set by the host -->\n<#assign a = A\n  b = B>\n${C}', ['C']],
  ['<#-- rpl-ignore unknown-name -->\n<#if A == 1 ||\n  B == 1>\n${C}\n</#if>', ['C']],
  ['<#-- rpl-ignore unknown-name -->\n<#list\n  A as a>\n${B}\n</#list>', ['B']],
  ['<#-- rpl-ignore date-pattern -->\n${A}', ['A']],
])('a comment silences one rule in one place: %j', async (template, names) => {
  expect(await inCampaign(template)).toEqual(names.map((name) => expect.stringContaining(`named ${name},`)));
});

test("a template's text cannot start a GitHub command of its own", async () => {
  const [finding] = await checkFiles({ 'a,b.htm': '${1?nope}' });
  expect(asGithubAnnotations([{ ...finding!, description: '100%\n::stop' }])).toBe(
    '::error file=a%2Cb.htm,line=1,col=5,title=unknown-builtin::100%25%0A::stop\n',
  );
});

test('what the system will not read is a finding', () => {
  const refusal = Object.assign(new Error('EACCES'), { code: 'EACCES', path: 'private' });
  expect(asFinding(refusal)).toMatchObject({ code: 'unreadable', severity: 'error', document: 'private' });
  expect(() => asFinding(new TypeError('ours'))).toThrow('ours');
});
