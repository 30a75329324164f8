import { expect, test } from 'vitest';
import { alone, inCampaign } from '../testing/check-files';

test.each([
  [
    '<a href="https://example.com/u?r=${RIID_}&amp;o=${profile.ORDER_ID}">',
    ['Write RIID_?c.', 'Write profile.ORDER_ID?c.'],
  ],
  ['<#assign u = "https://example.com/" + profile.RIID_>${RIID_?url}', ['unformatted-id', 'unformatted-id']],
  [
    '<#assign r = RIID_><a href="https://example.com/u?r=${r}&o=${ORDER_ID!0}">${RIID_?string?url}',
    ['r?c', 'ORDER_ID?c', 'RIID_?c'],
  ],
  ['https://example.com/${FIRST_NAME?replace(" ", "")}/${RIID_?html}', ['unformatted-id']],
  ['${clickthrough("product", "r=${RIID_}")}', ['unformatted-id']],
])('reports %s in a campaign', async (template, expected) => {
  expect(await inCampaign(template)).toEqual(expected.map((text) => expect.stringContaining(text)));
});

test.each([
  '<a href="https://example.com/u?r=${RIID_?c}&c=${CUSTOMER_ID_}">Member ${RIID_}</a>',
  '<#assign r = RIID_?c>https://example.com/${r}/${RIID_?string("0")}/${RIID_?string.computer}/${(RIID_!0)?c}',
  '<#setting number_format="0">https://example.com/${RIID_}',
])('accepts %s in a campaign', async (template) => {
  expect(await inCampaign(template)).toEqual([]);
});

test.each([['https://example.com/?r=${profile.RIID_}', ['unformatted-id']]])(
  'reports %s',
  async (template, expected) => {
    expect(await alone(template)).toEqual(expected.map((text) => expect.stringContaining(text)));
  },
);

test.each(['https://example.com/?r=${profile.ORDER_ID}'])('accepts %s', async (template) => {
  expect(await alone(template)).toEqual([]);
});
