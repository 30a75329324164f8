import { expect, test } from 'vitest';
import { alone, inCampaign } from '../testing/check-files';

const FILES = { 'row.htm': '${x} ${x_index}' };

test.each([
  [
    '${FRIST_NAME}',
    [
      'error unknown-name: Nothing is named FRIST_NAME, so it reads as the empty string. Did you mean FIRST_NAME?',
    ],
  ],
  ['<#list [1] as item></#list>${item}<#macro m><#local a = 1></#macro>${a}', ['named item', 'named a']],
  ['<#if FIRST_NAM?isnull></#if>', ['warning unknown-name']],
])('reports %s in a campaign', async (template, expected) => {
  expect(await inCampaign(template, FILES)).toEqual(expected.map((text) => expect.stringContaining(text)));
});

test.each([
  '${first_name} ${PROMO} ${profile.FIRST_NAME} ${campaign.name}',
  '<#if FLAG?isnull></#if>',
  '<#list [1] as x><#include "row.htm"></#list>',
  '<#escape x as x?html>${PROMO}</#escape><#macro m a b=a><#nested a></#macro><@m 1; v>${v}</@m>',
])('accepts %s in a campaign', async (template) => {
  expect(await inCampaign(template, FILES)).toEqual([]);
});

test.each([
  [
    '<#assign total = 1>${totl}',
    ['warning unknown-name: Nothing is named totl, so it reads as the empty string. Did you mean total?'],
  ],
])('reports %s', async (template, expected) => {
  expect(await alone(template, FILES)).toEqual(expected.map((text) => expect.stringContaining(text)));
});

test.each([
  '${profile.NAME} ${CITY} ${headline}',
  '<#list items as item><#assign name = NAME hero1 = hero2></#list>',
])('accepts %s', async (template) => {
  expect(await alone(template, FILES)).toEqual([]);
});

test('a column is known by every spelling that a render accepts', async () => {
  const list = { 'list.csv': 'RIID_,Email Address,First Name,Order-Id\n1,a@example.com,Ann,7\n' };
  expect(await inCampaign('${profile.EMAIL_ADDRESS_} ${FIRST_NAME} ${FRIST_NAME}', list)).toEqual([
    expect.stringContaining('Did you mean FIRST_NAME?'),
  ]);
});

test.each([
  ['<#attempt><#import "none.htm" as n><#recover></#attempt>', 'missing-document'],
  ['${1 +}', 'syntax'],
])('%s hides no unknown name or macro', async (fault, code) => {
  expect(await inCampaign(`${fault}\n\${nowhere}<@nothing/>`)).toEqual(
    [code, 'error unknown-name', 'error unknown-macro'].map((text) => expect.stringContaining(text)),
  );
});

test.each([
  '<#assign total = 1 +>${total}',
  '<#list [1 as item>${item} ${item_index}</#list>',
  '<#macro card title=>${title}</#macro><@card/>',
  '<#include "row.htm" +>${fromThere}',
])('a name that the broken tag of %s would define is not reported', async (template) => {
  expect(await inCampaign(template, FILES)).toEqual([expect.stringContaining('error syntax')]);
});

test.each([
  ['<#if FLAG?has_content>${FLAG}</#if>', 'warning unknown-name'],
  ['${(user.name)!"A"}', 'warning unknown-name'],
  ['<#if profile.NICK??>${profile.NICK}</#if>', 'warning unknown-column'],
  ['<#attempt>${profile.NICK}<#recover></#attempt>', 'warning unknown-column'],
  ['<#attempt>${profile.FRIST_NAME}<#recover></#attempt>', 'error unknown-column'],
  ['<#attempt><#recover>${profile.NICK}</#attempt>', 'error unknown-column'],
  ['<#if MY_FLAG?has_content>${FLAG}</#if>', 'error unknown-name'],
])('a read whose absence is allowed for is only a warning: %s', async (template, expected) => {
  expect(await inCampaign(template)).toEqual([expect.stringContaining(expected)]);
});

test("a library's variable is checked", async () => {
  const template = '<#import "ui.htm" as ui>${ui.brand} ${ui.brnad} ${ui.motto!""}';
  expect(await alone(template, { 'ui.htm': '<#assign brand = "Shop">' })).toEqual([
    'error unknown-name: The library ui has no brnad. Did you mean brand?',
  ]);
});

test("a library's macro that is not called may be for another campaign", async () => {
  const files = { 'ui.htm': '<#macro tier>${TIER}${profile.CLUB}</#macro>' };
  const severities = async (template: string) =>
    (await inCampaign(template, files)).map((finding) => finding.split(' ')[0]);
  expect(await severities('<#import "ui.htm" as ui>')).toEqual(['warning', 'warning']);
  expect(await severities('<#import "ui.htm" as ui><@ui.tier/>')).toEqual(['error', 'error']);
});

test('a document cannot count on another that the same computed path can be', async () => {
  const mail = '<#assign shop = 1><#list PROMO?split(",") as part><#include "parts/${part}.htm"></#list>';
  const parts = { 'parts/a.htm': '<#assign kind = 1>${kind}', 'parts/b.htm': '${shop} ${kind} ${kind}' };
  expect(await inCampaign(mail, parts)).toEqual([
    expect.stringContaining('warning unknown-name: kind is assigned only at parts/a.htm:1'),
  ]);
});
