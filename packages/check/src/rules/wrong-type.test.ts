import { createEngine } from '@rplkit/engine';
import { expect, test } from 'vitest';
import { alone, checkFiles, inCampaign } from '../testing/check-files';

test.each([
  ['${FIRST_NAME == "Ann"}', 'error wrong-type: Only text, a number or a date can be printed'],
  ['${FIRST_NAME * 2}', 'as columns: { FIRST_NAME: number }'],
  ['${profile.FIRST_NAME?string("dd MMM")}', 'as columns: { FIRST_NAME: timestamp }'],
  ['${dayadd(FIRST_NAME, 1)?string("d")}', 'dayadd needs a date here'],
  ['<#data STOCK as s><#fields PRICE><#if s.PRICE gt 5></#if></#data>', '{ PRICE: number }'],
  ['${PROMO - 1}', 'Convert it with ?number.'],
  ['<#assign name = FIRST_NAME>${name.first}', 'The key first needs a hash, but name is text.'],
  ['${FIRST_NAME?string.currency}', 'as columns: { FIRST_NAME: number }'],
  ['${FIRST_NAME?date?string("d")}', 'warning wrong-type: FIRST_NAME is text'],
  ['<#macro m>${FIRST_NAME * 2}</#macro><@m/>', 'error wrong-type'],
  ['<#macro m>${FIRST_NAME * 2}</#macro>', 'warning wrong-type'],
  ['<#macro m>${FIRST_NAME * 2}</#macro><#attempt><@m/><#recover></#attempt>', 'warning wrong-type'],
  ['<#if FIRST_NAME gt 1></#if>', 'error wrong-type'],
  ['<#list 1..2 as i>${FIRST_NAME * 2}</#list>', 'error wrong-type'],
  ['<#if ORDER_ID == 1>${FIRST_NAME * 2}</#if>', 'warning wrong-type'],
  ['<#if ORDER_ID == 1 && FIRST_NAME gt 1></#if>', 'warning wrong-type'],
  ['<#data STOCK as s><#fields NAME>${FIRST_NAME * 2}</#data>', 'warning wrong-type'],
  ['<#attempt><#if true>${FIRST_NAME * 2}</#if><#recover></#attempt>', 'warning wrong-type'],
])('reports %s in a campaign', async (template, expected) => {
  expect(await inCampaign(template)).toEqual([expect.stringContaining(expected)]);
});

test.each([
  '${ORDER_ID * 2} ${FIRST_NAME?number * 2} ${ORDER_ID?string.currency} ${FIRST_NAME[0]} ${FIRST_NAME + 1}',
  '<#assign FIRST_NAME = FIRST_NAME?number>${FIRST_NAME * 2}',
  '<#assign x = ""><#list [1, 2] as i><#if i == 2>${x * 2}</#if><#assign x = i></#list>',
  '<#assign x = ""><#macro set><#assign x = {"a": 1}></#macro><@set/>${x.a}',
  '<#if FIRST_NAME?is_number>${FIRST_NAME * 2}</#if>',
  '<#setting boolean_format="y,n">${ORDER_ID == 1}',
  '<#escape x as x?string>${ORDER_ID == 1}</#escape>',
])('accepts %s in a campaign', async (template) => {
  expect(await inCampaign(template)).toEqual([]);
});

test('a column of JSON may have another type in another row', async () => {
  const files = {
    'campaign.yaml': 'html: a.htm\nprofile: l.jsonl',
    'l.jsonl': '{"EMAIL":"a@example.com","N":"x"}',
  };
  expect(await checkFiles({ ...files, 'a.htm': '${N * 2}' })).toEqual([]);
});

test('a name of unknown data has no type', async () => {
  expect(await alone('${PRICE * 2} ${user.name}')).toEqual([]);
});

const VALUES = ['"7"', '7', '(1 == 1)', '.now', '[1]', '{"k": 1}', '"a"?split(",")', '"a"?length', '7?c'];
const USES = [
  ...[
    '${v}',
    '#{v}',
    '${v.k}',
    '${v * 2}',
    '${-v}',
    '<#assign r = "a" + v>',
    '<#list 1..v as i></#list>',
    '<#if v></#if>',
    '<#if !v></#if>',
    '<#if v && true></#if>',
  ],
  ...['== 7', '== "7"', '!= .now', 'gt 1', 'lt "b"?trim', '== true'].map((test) => `<#if v ${test}></#if>`),
  ...[
    'c',
    'round',
    'upper_case',
    'length',
    'size',
    'keys',
    'string.number',
    'first',
    'iso_utc',
    'string("0")',
    'string("a", "b")',
    'join(",")',
  ].map((builtin) => `<#assign r = v?${builtin}>`),
  ...['<#list v as i></#list>', '<#assign r = dayadd(v, 1)>', '<#assign r = dayadd(.now, v)>'],
];

test('whatever it reports does fail a render, and it finds nearly all that do', async () => {
  const lines = VALUES.flatMap((value) => USES.map((use) => `<#assign v = ${value}>${use}`));
  const findings = await checkFiles({ 'a.htm': lines.join('\n') });
  const reported = findings.filter(({ code }) => code === 'wrong-type').map(({ line }) => lines[line - 1]);
  const engine = createEngine();
  const failing: unknown[] = [];
  for (const line of lines)
    await engine
      .compile(line)
      .render({})
      .catch(() => failing.push(line));
  expect(reported.filter((line) => !failing.includes(line))).toEqual([]);
  expect(new Set(reported).size / failing.length).toBeGreaterThan(0.9);
});

test('with no campaign, a branch that fails is an error', async () => {
  expect(await alone('<#if a>${a == 1}</#if>')).toEqual([expect.stringContaining('error wrong-type')]);
});
