import { expect, test } from 'vitest';
import { campaignWith, inCampaign } from '../testing/check-files';

test.each([
  ["subject: 'Tea &amp; jam'", 'Write & instead.'],
  ['subject: \'<#assign s = "&#9733; New">${s}\'', 'Write ★ instead.'],
  ['from: Caf&eacute; <a@example.com>', "A sender's name is not HTML"],
])('reports %s', async (line, expected) => {
  expect(await inCampaign('&amp;', campaignWith(line))).toContainEqual(expect.stringContaining(expected));
});

test.each(['subject: R&D; Q&A', 'subject: \'${FIRST_NAME?replace("&amp;", "&")}\''])(
  'accepts %s',
  async (line) => {
    expect(await inCampaign('&amp;', campaignWith(line))).toEqual([]);
  },
);
