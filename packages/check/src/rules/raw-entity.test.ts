import { expect, test } from 'vitest';
import { campaignWith, inCampaign } from '../testing/check-files';

test.each([
  ["subject: 'Tea &amp; jam'", 'Write & instead.'],
  ['subject: \'<#assign s = "&#9733; New">${s}\'', 'Write ★ instead.'],
  ["subject: '<#macro m>&euro;</#macro><@m/>'", 'Write € instead.'],
  ['subject: ${FIRST_NAME?html}', 'Leave it out.'],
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

test('a variable is plain text only where a subject prints it', async () => {
  const yaml = "html: mail.htm\nprofile: list.csv\nsubject: ${A}\nvariables: { A: '&euro;', B: '&yen;' }";
  expect(await inCampaign('${A} ${B}', { 'campaign.yaml': yaml })).toEqual([
    expect.stringContaining('Write €'),
  ]);
});
