import { expect, test } from 'vitest';
import { alone, inCampaign } from '../testing/check-files';

test.each([
  ['${NICKNAME!"friend"}<#if NICKNAME??></#if>', ['Test it with NICKNAME?isnull', 'blind-default']],
  ['<#if PROMO == "A"><#assign code = 1></#if>${code!"none"}', ['blind-default']],
  ['${FIRST_NAM!}', ['Did you mean FIRST_NAME?']],
])('reports %s in a campaign', async (template, expected) => {
  expect(await inCampaign(template)).toEqual(expected.map((text) => expect.stringContaining(text)));
});

test.each([
  '<#if PROMO?isnull><#assign a = 1><#else><#assign a = 2></#if><#macro m>${a!3}</#macro><@m/>',
  '${FIRST_NAME!"friend"} ${profile.CITY!"town"}',
  '<#assign code = 1>${code!2}<#macro m a>${a!1}</#macro>',
])('accepts %s in a campaign', async (template) => {
  expect(await inCampaign(template)).toEqual([]);
});

test.each([['${CITY!"a"}${CITY!"b"}', ['blind-default']]])('reports %s', async (template, expected) => {
  expect(await alone(template)).toEqual(expected.map((text) => expect.stringContaining(text)));
});

test.each(['${CITY!}${CITY!""}${a.b!CITY}'])('accepts %s', async (template) => {
  expect(await alone(template)).toEqual([]);
});
