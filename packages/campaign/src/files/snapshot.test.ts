import { rmSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findRecipient } from '../data/find-recipient';
import { loadCampaign } from '../load-campaign';
import { campaignFolder, renderAll, writeFiles } from '../testing/campaign-folder';

const FILES = {
  'campaign.yaml': `text: body.txt
profile: { file: list.csv, columns: { POINTS: number } }
extensions: { L: l.csv }
tables: { T: t.jsonl }`,
  'body.txt': '<#include "parts/a.htm">${load("https://example.com/feed")}${load("note.txt")}',
  'parts/a.html': '${POINTS} ${TIER} <#data T as t><#fields A>${t.A}</#data>',
  'https/example.com/feed': '!',
  'note.txt': '?',
  'list.csv': 'RIID_;POINTS\n1;1,5',
  'l.csv': 'RIID_,TIER\n1,Gold',
  't.jsonl': '{"A": "x"}',
};

const STRAYS = {
  '.env': 'x',
  'prod.env': 'x',
  'smtp-password.txt': 'x',
  'credentials.json': 'x',
  'dkim.pem': 'x',
  'other-list.csv': 'x',
  'out.jsonl': 'x',
  'out.json': 'x',
  'out.json.journal': 'x',
  'mail/1.eml': 'x',
  '.rpl/send.journal': 'x',
  'node_modules/a/a.html': 'x',
};

const documentsOf = ({ content }) => content.documents.map(([path]) => path);
const fingerprintOf = async (folder, options?) => (await loadCampaign(folder)).fingerprint(options);

test('a snapshot renders the same with the folder gone, and carries the options', async () => {
  const folder = campaignFolder({ 'gone/.keep': '' });
  writeFiles(join(folder, 'gone'), FILES);
  const campaign = await loadCampaign(join(folder, 'gone'), { locale: 'de_DE' });
  const recipient = await findRecipient(campaign, 1);
  const expected = await campaign.render(recipient);
  const wire = JSON.stringify([await campaign.snapshot(), recipient]);
  rmSync(join(folder, 'gone'), { recursive: true });

  const [snapshot, sameRecipient] = JSON.parse(wire);
  const remote = await loadCampaign(snapshot);
  expect(expected.text).toBe('1,5 Gold x!?');
  expect(await remote.render(sameRecipient)).toEqual(expected);
  await expect(renderAll(remote)).rejects.toThrow('has no list');
  await expect(loadCampaign({ ...snapshot, version: 3 })).rejects.toThrow('version 3 of the format');
});

test("a snapshot holds no list, secret or output, although the library is the campaign's folder", async () => {
  const snapshot = await (await loadCampaign(campaignFolder({ ...FILES, ...STRAYS }))).snapshot();
  expect(documentsOf(snapshot)).toEqual(['body.txt', 'https/example.com/feed', 'note.txt', 'parts/a.html']);
  expect(snapshot.content.files.map(([path]) => path)).toEqual([
    'campaign.yaml',
    'body.txt',
    'l.csv',
    't.jsonl',
  ]);
});

test('a library of its own holds any text, but no link leads out of it', async () => {
  const folder = campaignFolder({
    'campaign.yaml': 'text: body.txt\nlibrary: content\nprofile: content/list.csv',
    'body.txt': '${load(PATH)}',
    'content/list.csv':
      'PATH\nprices.csv\ninside.htm\noutside.htm\nup/body.txt\nhidden.htm\n.env\nlist.csv\n../body.txt',
    'content/prices.csv': 'ok',
    'content/.env': 'secret',
  });
  symlinkSync('prices.csv', join(folder, 'content/inside.htm'));
  symlinkSync('../body.txt', join(folder, 'content/outside.htm'));
  symlinkSync('.env', join(folder, 'content/hidden.htm'));
  symlinkSync('..', join(folder, 'content/up'));
  symlinkSync('.', join(folder, 'content/loop'));
  const campaign = await loadCampaign(folder);
  expect((await renderAll(campaign)).map(({ text }) => text)).toEqual([
    'ok',
    'ok',
    null,
    null,
    null,
    null,
    null,
    null,
  ]);
  expect(documentsOf(await campaign.snapshot())).toEqual(['inside.htm', 'prices.csv']);
});

test('a document that is withheld says why', async () => {
  const campaign = await loadCampaign(campaignFolder({ ...FILES, 'body.txt': '${load("l.csv")}' }));
  expect((await renderAll(campaign))[0].reason).toMatch(/name it as library in campaign.yaml/);
});

test("the fingerprint ignores the folder's place and what a send leaves in it", async () => {
  const folder = campaignFolder({ ...FILES, ...STRAYS, 'summary.txt': 'x', 'report/a.html': 'x' });
  const expected = await fingerprintOf(campaignFolder(FILES));
  expect(await fingerprintOf(folder, { exclude: [join(folder, 'report')] })).toEqual(expected);
});

test.each(Object.keys(FILES))('the fingerprint sees a change to %s', async (name) => {
  const before = await fingerprintOf(campaignFolder(FILES));
  const after = await fingerprintOf(campaignFolder({ ...FILES, [name]: `${FILES[name]}\n` }));
  expect(after.list !== before.list).toBe(name === 'list.csv');
  expect(after.campaign !== before.campaign).toBe(name !== 'list.csv');
});

// Larger than Node reads at once. The file is sparse, so it takes no room.
function withHuge(name, files = {}) {
  const folder = campaignFolder({ ...FILES, ...files });
  truncateSync(join(folder, name), 3 * 2 ** 30);
  return folder;
}

test('a huge document is refused by its size, in a render and in a snapshot', async () => {
  const caught = '<#attempt>${load("note.txt")}<#recover></#attempt>';
  const campaign = await loadCampaign(withHuge('note.txt', { 'body.txt': caught }));
  expect((await renderAll(campaign))[0].reason).toMatch(/note.txt in bytes .* \(limits.documentBytes\)/);
  await expect(campaign.snapshot()).rejects.toThrow(
    'With note.txt, its library and packed tables pass 350 MB',
  );
});

test.each([
  ['body.txt', 'templateBytes'],
  ['campaign.yaml', 'documentBytes'],
])('a huge %s is refused by its size', async (name, limit) => {
  await expect(loadCampaign(withHuge(name))).rejects.toThrow(
    new RegExp(`${name}: Its size .*limits.${limit}`),
  );
});

test('a snapshot holds documents to the same limit as the disk', async () => {
  const reasonFor = async (note) => {
    const folder = campaignFolder({ ...FILES, 'note.txt': note });
    const campaign = await loadCampaign(folder, { limits: { documentBytes: 1000 } });
    const remote = await loadCampaign(await campaign.snapshot());
    return (await remote.render(await findRecipient(campaign, 1))).reason;
  };
  expect(await reasonFor('x'.repeat(1000))).toBeNull();
  expect(await reasonFor('x'.repeat(1001))).toContain('limits.documentBytes');
});
