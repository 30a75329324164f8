import { expect, test } from 'vitest';
import { checkFiles, inCampaign } from '../testing/check-files';

const FILES = { 'lib.htm': '<#macro button></#macro>' };

test.each([
  ['<#include "cms://${PROMO}.htm"><@offer/>', ['error unknown-macro']],
  ['<#include PROMO><@offer/>', ['warning unknown-macro']],
  ['<#macro card></#macro><@crad/>', ['Did you mean card?']],
  [
    '<#import "lib.htm" as lib><@lib.buton/><@button/>',
    ['There is no macro buton. Did you mean button?', 'There is no macro button.'],
  ],
])('reports %s in a campaign', async (template, expected) => {
  expect(await inCampaign(template, FILES)).toEqual(expected.map((text) => expect.stringContaining(text)));
});

test.each([
  '<@later/><#macro later></#macro>',
  '<@compress single_line=true>a</@compress>',
  '<#include "lib.htm"><@button/>',
  '<#include "cms://${PROMO}.htm"><@button/>',
  '<#include PROMO><@button/>',
])('accepts %s in a campaign', async (template) => {
  expect(await inCampaign(template, FILES)).toEqual([]);
});

test("a fragment may call the macro of another of the folder's files", async () => {
  expect(await checkFiles({ ...FILES, 'part.htm': '<@button/>' })).toEqual([]);
});
