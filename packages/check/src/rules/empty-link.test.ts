import { expect, test } from 'vitest';
import { alone, campaignWith, inCampaign } from '../testing/check-files';

const SOMETIMES = '<#if kind == "news"><#assign leave = "https://example.com/u"></#if>';

test.each([
  ['<a href="">', 'The address is empty'],
  [`${SOMETIMES}<a href='\${leave}'>`, 'leave is assigned only under a condition, at line 1.'],
  [`${SOMETIMES}<#if other><a href="\${leave?trim}"></#if>`, 'leave is assigned only under a condition'],
  ['<#assign leave = ""><a href="${leave}">', 'leave is empty'],
])('reports %s', async (template, expected) => {
  expect(await alone(template)).toEqual([expect.stringContaining(expected)]);
});

test.each([
  `${SOMETIMES}<#if kind != "receipt"><a href="\${leave}"></#if>`,
  `${SOMETIMES}<#if leave?has_content><a href="\${leave}"></#if>`,
  `${SOMETIMES}<a href="\${leave}https://example.com/">`,
  '<#if a><#assign leave = "https://a"><#else><#assign leave = "https://b"></#if><a href="${leave}">',
  '<a href="${FROM_THE_DATA}">',
])('accepts %s', async (template) => {
  expect(await alone(template)).toEqual([]);
});

test('a column fills in where nothing was assigned', async () => {
  expect(
    await inCampaign('<#if ORDER_ID == 1><#assign FIRST_NAME = "https://a"></#if><a href="${FIRST_NAME}">'),
  ).toEqual([]);
});

test("a campaign's unsubscribe link must not be empty", async () => {
  const files = campaignWith('environment: { unsubscribelink: "" }');
  expect(await inCampaign('${environment.unsubscribelink}', files)).toEqual([
    expect.stringContaining('warning empty-link'),
  ]);
});
