import { expect, test } from 'vitest';
import { campaignWith, checkFiles, inCampaign } from '../testing/check-files';

test('a computed include stands for the documents that fit it', async () => {
  const files = {
    'm/fr.htm': '<#assign hello = 1>${who}',
    'm/de.htm': '<#macro hallo></#macro>',
    'other.htm': '<#assign bye = 1>',
  };
  const template =
    '<#assign who = 1><#include "m/" + FIRST_NAME + ".htm">${hello}<@hallo/>${bye}${frobnicate(1)}';
  expect(await inCampaign(template, files)).toEqual([
    expect.stringContaining('warning unknown-name: Nothing is named bye'),
    expect.stringContaining('error unknown-method'),
  ]);
});

test('paths leads to documents, also from a computed include', async () => {
  const files = {
    ...campaignWith('paths: { "cms://contentlibrary/blocks/": [old] }'),
    'old/hero': '<#assign a = 1>',
  };
  expect(await inCampaign('<#include "cms://contentlibrary/blocks/${FIRST_NAME}.htm">${a}', files)).toEqual(
    [],
  );
});

test('a missing include is the one finding for what it may define, but not for what is read before it', async () => {
  expect(await inCampaign('${early}<#include "none.htm">${late}<@card/>${price(1)}')).toEqual([
    expect.stringContaining('named early'),
    expect.stringContaining('error missing-document'),
  ]);
});

test('a name that is read before it is assigned is a warning', async () => {
  expect(await inCampaign('${total}\n<#assign total = 1><#assign all = all + "a">')).toEqual([
    expect.stringContaining('warning unknown-name: total is assigned at line 2, but never before'),
  ]);
});

test('what a broken block holds is still checked', async () => {
  expect(
    await inCampaign('<#if a === 1>${1?nope}<#else>${b +}${1?nix}</#if><#list [1 as i>${i?index}</#list>'),
  ).toEqual(
    ['syntax', '?nope', 'syntax', '?nix', 'syntax', 'later-freemarker'].map((text) =>
      expect.stringContaining(text),
    ),
  );
});

const config = (rest: string) => ({
  'campaign.yaml': `html: a.htm\nprofile: l.csv\n${rest}`,
  'l.csv': 'EMAIL,TIER\na@example.com,a\n',
});
const placesOf = async (files: Record<string, string>) =>
  (await checkFiles(files)).map((it) => `${it.severity} ${it.code} ${it.document}:${it.line}:${it.column}`);

test('dynamic variables are checked where they are written', async () => {
  const variables =
    "variables:\n  A: '${TEIR}${dayad(1)}'\n  B: '${dayad(1)}'\n  C: '${1 +}'\n  D: '${mine}'\n  E: { text: '${no}' }";
  expect(await placesOf({ ...config(variables), 'a.htm': '<#assign mine = 1>${A}${C}${D?exec}' })).toEqual([
    'warning unknown-name campaign.yaml:4:9',
    'error unknown-method campaign.yaml:4:16',
    'warning unknown-method campaign.yaml:5:9',
    'warning syntax campaign.yaml:6:12',
  ]);
});

test("a link's URL sees what is passed to it, and not the template's variables", async () => {
  const links =
    'LINK_NAME,LINK_URL\nb,https://example.com/$ID$\na,https://example.com/${SKU}/${TIER}/${mine}\n';
  const mail = '<#assign mine = 1>${clickthrough("a", "SKU=" + mine)}';
  expect(await placesOf({ ...config('links: k.csv'), 'k.csv': links, 'a.htm': mail })).toEqual([
    'warning legacy-field k.csv:2:23',
    'warning unknown-name k.csv:3:40',
  ]);
});

test('constant text under ?exec is checked in its place', async () => {
  const mail = '<#assign n = 1 code = r"${n}${1?nope}<#assign m = 2>">\n${code?exec}${m}';
  expect(await placesOf({ ...config(''), 'a.htm': mail })).toEqual(['error unknown-builtin a.htm:1:33']);
});

test('aliases, derived columns and the list as a table are known', async () => {
  const files = {
    ...config(''),
    'campaign.yaml': 'html: a.htm\nprofile: { file: l.csv, aliases: { level: TIER }, variables: [TIER] }',
  };
  const mail =
    '${profile.level}${EMAIL_DOMAIN_}${DynamicVariable.TIER}<#data profile as p><#fields TIER>${p.TIER}</#data>';
  expect(await placesOf({ ...files, 'a.htm': mail })).toEqual([]);
});

test('a file that the campaign does not use cannot fail it by a new extension, and tests hold no templates', async () => {
  const files = {
    ...config(''),
    'a.htm': '',
    draft: '${1?nope}',
    'tests/a.html': '${1?nope}',
    'coverage/a.html': '${',
  };
  expect(await placesOf(files)).toEqual(['warning unknown-builtin draft:1:5']);
});

test('rules are graded in campaign.yaml', async () => {
  const rules = 'rules: { unknown-name: warning, legacy-field: error, date-pattern: off, sintax: off }';
  expect(await placesOf({ ...config(rules), 'a.htm': '${A} $NAME$ ${.now?string("YYYY")}' })).toEqual([
    'warning unknown-name a.htm:1:3',
    'error legacy-field a.htm:1:6',
    'error config campaign.yaml:3:73',
  ]);
});

test.each([
  ['${V}', '${dayad(.now, 1)}', 'error'],
  ['<#if ORDER_ID == 1>${V}</#if>', '${dayad(.now, 1)}', 'warning'],
  ['${V}', '<#if ORDER_ID == 1>${dayad(.now, 1)}</#if>', 'warning'],
  ['${V}', '${1?nope}', 'warning'],
])('in %s, the variable %s gives one %s', async (mail, variable, severity) => {
  const yaml = `html: mail.htm\nprofile: { file: list.csv, columns: { ORDER_ID: number } }\nvariables: { V: '${variable}' }`;
  expect(await inCampaign(mail, { 'campaign.yaml': yaml })).toEqual([
    expect.stringContaining(`${severity} unknown-`),
  ]);
});
