import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadCampaign } from './load-campaign';
import { outlineCampaign } from './outline';
import { campaignFolder, outcomes, renderAll, writeFiles } from './testing/campaign-folder';

const FILES = {
  'campaign.yaml': `subject: <#broken
html: content/mail/body.html
library: content
profile: { alias: CONTACT, file: list.csv }
tables: { T: { file: t.csv, columns: { PRICE: number } } }
links: links.csv
variables: { PROMO: 10 }`,
  'content/mail/body.html': '${',
  'list.csv': 'riid_, name\n1,"never closed',
  't.csv': 'sku,price\n1,not a number',
  'links.csv': 'LINK_NAME,LINK_URL\nHome,https://example.com',
};

test('an outline is read in spite of broken templates and rows', async () => {
  const folder = campaignFolder(FILES);
  const outline = await outlineCampaign(folder);
  expect(outline).toMatchObject({
    profile: {
      name: 'CONTACT',
      columns: [
        { name: 'riid_', type: 'number' },
        { name: 'name', type: 'text', untyped: true },
        { name: 'EMAIL_DOMAIN_', type: 'text', derived: true },
        { name: 'EMAIL_MD5_HASH_' },
        { name: 'EMAIL_SHA256_HASH_' },
      ],
    },
    tables: [
      {
        name: 'T',
        columns: [
          { name: 'sku', type: 'text' },
          { name: 'PRICE', type: 'number' },
        ],
      },
    ],
    templates: [{ part: 'subject' }, { part: 'html', libraryPath: 'cms://contentlibrary/mail/body.html' }],
    engineOptions: { links: [{ LINK_NAME: 'Home' }] },
    variables: new Map([['PROMO', '10']]),
  });
  expect(outline.files.toSorted()).toEqual(
    Object.keys(FILES)
      .map((name) => join(folder, name))
      .sort(),
  );
});

test.each([
  [
    'html: body.htm\nprofile: list.csv',
    /campaign.yaml:1:7: body.htm cannot be read: it does not exist. Did you mean body.html\?/,
  ],
  ['html: body.html\nprofile: { file: . }', /campaign.yaml:2:18: .* it is not a file/],
  ['html: body.html\nprofile: list.csv\nlibrary: content', /campaign.yaml:3:10: There is no folder content/],
  [
    'html: body.html\nprofile: list.csv\nlinks: list.csv',
    /campaign.yaml:3:8: list.csv has no column LINK_NAME/,
  ],
  [
    'html: body.html\nprofile: { file: list.csv, addressColumn: TO }',
    /campaign.yaml:2:43: list.csv has no column TO/,
  ],
  [
    'html: body.html\nprofile: { file: list.csv, encoding: ansi }',
    /campaign.yaml:2:38: There is no encoding ansi/,
  ],
])('%j is refused', async (yaml, message) => {
  expect(await outcomes({ 'campaign.yaml': yaml, 'body.html': '', 'list.csv': 'A\n1' })).toEqual([
    expect.stringMatching(message),
  ]);
});

test('a folder without a campaign says how to start one', async () => {
  await expect(outlineCampaign(campaignFolder({}))).rejects.toThrow('rpl init');
});

test('a list whose columns moved after loading is refused', async () => {
  const folder = campaignFolder({
    'campaign.yaml': 'text: a.txt\nprofile: l.csv',
    'a.txt': '',
    'l.csv': 'A,B\n1,2',
  });
  const campaign = await loadCampaign(folder);
  writeFiles(folder, { 'l.csv': 'B,A\n2,1' });
  await expect(renderAll(campaign)).rejects.toThrow('The header has changed');
});
