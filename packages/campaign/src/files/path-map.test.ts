import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { outlineCampaign } from '../outline';
import { campaignFolder, messagesOf, outcomes } from '../testing/campaign-folder';

const READS = {
  'cms://contentlibrary/shared/foot.htm': 'exact',
  '/contentlibrary/blocks/a.htm': 'no extension',
  'cms://contentlibrary/blocks/b.htm': 'odd',
  'cms://contentlibrary/blocks/c.htm': 'exact name, later folder',
  'cms://contentlibrary/blocks/sub/d.htm': 'longer prefix',
  'cms://contentlibrary/blocks/e.htm': 'html',
  'cms://contentlibrary/blocks/own.htm': 'own layout',
  'cms://contentlibrary/blocks/two.htm': 'none',
  'cms://contentlibrary/blocks/feed.xml': 'none',
  'cms://contentlibrary/blocks/a.png': 'none',
  'cms://contentlibrary/blocks/link.htm': 'none',
  'https://example.com/feed?id=1': 'placeholder',
  'https://example.com/by-day/2026': 'placeholder',
};

const FILES = {
  'mine/campaign.yaml': `library: ../theirs
text: ../theirs/mails/entry
profile: list.csv
paths:
  /contentlibrary/shared/foot.htm: old/footer.log
  cms://contentlibrary/blocks/: [hero, body]
  cms://contentlibrary/blocks/sub/: deep/
  https://example.com/feed?id=1: stand-in.txt
  https://example.com/by-day/: [hero, stand-in.txt]`,
  'mine/list.csv': ['PATH', ...Object.keys(READS)].join('\n'),
  'mine/stand-in.txt': 'placeholder',
  'theirs/mails/entry': '<#attempt><#include PATH><#recover><#include "none.htm"></#attempt>',
  'theirs/mails/none.htm': 'none',
  'theirs/shared/foot.htm': 'hidden by paths',
  'theirs/old/footer.log': 'exact',
  'theirs/hero/a': 'no extension',
  'theirs/hero/b.c': 'odd',
  'theirs/hero/c': 'loose name, earlier folder',
  'theirs/body/c.htm': 'exact name, later folder',
  'theirs/hero/sub/d.htm': 'shorter prefix',
  'theirs/deep/d': 'longer prefix',
  'theirs/body/e.html': 'html',
  'theirs/body/e.bak': 'backup',
  'theirs/blocks/own.htm': 'own layout',
  'theirs/hero/two.v1': 'x',
  'theirs/hero/two.v2': 'x',
  'theirs/hero/feed.xsl': 'x',
};

test('paths find the same documents on disk and in a snapshot', async () => {
  const link = (folder) => symlinkSync('../../mine/list.csv', join(folder, 'theirs/hero/link.htm'));
  const messages = await messagesOf(FILES, link, 'mine');
  expect(messages.map(({ text }) => text)).toEqual(Object.values(READS));
});

test('the outline knows their files', async () => {
  const folder = campaignFolder(FILES);
  const outline = await outlineCampaign(join(folder, 'mine'));
  expect(outline.fileOf('/contentlibrary/blocks/b.htm')).toBe(join(folder, 'theirs/hero/b.c'));
  expect(outline.documents()).toContainEqual({
    path: 'cms://contentlibrary/blocks/a.htm',
    file: join(folder, 'theirs/hero/a'),
  });
  expect(outline.files).toContain(join(folder, 'mine/stand-in.txt'));
});

test("in the campaign's own folder they reach a file with no extension, and no other list", async () => {
  const messages = await messagesOf({
    'campaign.yaml': 'text: body.txt\nprofile: list.csv\npaths: { "cms://x/": . }',
    'body.txt': '${exists(PATH)?string}',
    'list.csv': 'PATH\ncms://x/foot.htm\ncms://x/other.htm\ncms://x/list.htm',
    foot: '',
    'other.csv': '',
  });
  expect(messages.map(({ text }) => text)).toEqual(['true', 'false', 'false']);
});

test.each([
  ['cms://a.htm: nowhere', /campaign.yaml:4:16: There is no file or folder nowhere/],
  ['ftp://a/b: body.txt', /campaign.yaml:4:3: .*must start with cms:/],
])('%s is refused', async (entry, message) => {
  const files = {
    'campaign.yaml': `text: body.txt\nprofile: list.csv\npaths:\n  ${entry}`,
    'body.txt': '',
    'list.csv': 'A',
  };
  expect(await outcomes(files)).toEqual([expect.stringMatching(message)]);
});
