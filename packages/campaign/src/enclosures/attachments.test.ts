import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findRecipient } from '../data';
import { loadCampaign } from '../load-campaign';
import { campaignFolder, messagesOf, outcomes, writeFiles } from '../testing/campaign-folder';

const filesOf = (attachments, ids) => ({
  'campaign.yaml': `text: body.txt\nprofile: list.csv\ntables: { T: t.csv }\nattachments: ${attachments}`,
  'body.txt': 'Hi',
  'list.csv': ['N,ID', ...ids.map((id) => `1,${id}`)].join('\n'),
  't.csv': 'A',
  'terms.pdf': Uint8Array.of(0, 255),
  'dkim.pem': 'key',
  'bills/1.pdf': 'one',
  'bills/2.pdf': 'two',
  'bills/.3.pdf': 'hidden',
});
const shown = ({ attachments, error }) =>
  error?.description ?? attachments?.map(({ name, base64 }) => `${name} ${base64}`).join();

test('a file for all, one for each, and a name of its own', async () => {
  const attachments = `[terms.pdf, { file: 'bills/\${ID}.pdf', name: 'Bill ../\${ID}' }, '<#if ID == "2">terms.pdf</#if>']`;
  expect((await messagesOf(filesOf(attachments, [1, 2]))).map(shown)).toEqual([
    'terms.pdf AP8=,Bill .._1.pdf b25l',
    'terms.pdf AP8=,Bill .._2.pdf dHdv,terms.pdf AP8=',
  ]);
});

test("no data leads out of the pattern's folder", async () => {
  const ids = ['../terms', '../bills/1', '..\\terms', '/1', '.3', 'link', '9'];
  const link = (folder) => symlinkSync('../terms.pdf', join(folder, 'bills/link.pdf'));
  expect((await messagesOf(filesOf("['bills/${ID}.pdf']", ids), link)).map(shown)).toEqual([
    ...Array(5).fill(expect.stringContaining('is not a plain path within bills/')),
    expect.stringContaining('"bills/link.pdf" does not exist'),
    expect.stringContaining('"bills/9.pdf" does not exist'),
  ]);
});

test("nor to the campaign's own data or keys", async () => {
  const messages = await messagesOf(
    filesOf("['${ID}']", [
      'list.csv',
      't.csv',
      'campaign.yaml',
      'dkim.pem',
      '/terms.pdf',
      'bills',
      'terms.pdf',
    ]),
  );
  expect(messages.map(({ status }) => status)).toEqual([...Array(6).fill('failed'), 'rendered']);
});

test('a missing file for all refuses the campaign', async () => {
  expect(await outcomes(filesOf('[term.pdf]', [1]))).toEqual([
    expect.stringMatching(/^refused: campaign.yaml:4:15: .*Did you mean terms.pdf/),
  ]);
});

test("a recipient's missing file can be added between runs, and threads read it from the disk", async () => {
  const folder = campaignFolder(filesOf("[terms.pdf, 'bills/${ID}.txt']", [9]));
  const campaign = await loadCampaign(folder);
  const [before, snapshot] = [await campaign.fingerprint(), await campaign.snapshot({ sameMachine: true })];
  writeFiles(folder, { 'bills/9.txt': 'nine' });
  expect(await campaign.fingerprint()).toEqual(before);
  const status = async (purpose) =>
    (await (await loadCampaign(snapshot, {}, purpose)).render(await findRecipient(campaign, 1))).status;
  expect([await status({ sameMachine: true }), await status({})]).toEqual(['rendered', 'failed']);
  writeFiles(folder, { 'terms.pdf': 'new' });
  expect(await campaign.fingerprint()).not.toEqual(before);
});
