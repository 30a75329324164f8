import { fileURLToPath } from 'node:url';
import { loadCampaign, writeStarter } from '@rplkit/campaign';
import { expect, test } from 'vitest';
import { campaignFolder, writeFiles } from '../../campaign/src/testing/campaign-folder';
import { testCampaign } from './test-campaign';
import { configWith, shop } from './testing/shop';

const RETAIL = fileURLToPath(new URL('../../../docs/examples/retail-campaign', import.meta.url));

function starter(): string {
  const folder = campaignFolder({});
  writeStarter(folder);
  return folder;
}

test.each([
  ['retail example', () => RETAIL],
  ['starter', starter],
])('the %s passes its tests, and exploring finds nothing', async (_, folder) => {
  const { cases, findings } = await testCampaign(folder(), { list: {}, explore: {} });
  expect(cases.length).toBeGreaterThan(1);
  expect(cases.flatMap(({ failures }) => failures)).toEqual([]);
  expect(findings).toEqual([]);
});

test('tests and snapshots do not change what a send knows the campaign by', async () => {
  const folder = shop({ 'campaign.yaml': configWith('library: content\n', '') });
  const fingerprint = async () => (await loadCampaign(folder)).fingerprint();
  const before = await fingerprint();
  writeFiles(folder, { 'tests/a.yaml': '- { name: a, expect: { snapshot: true } }' });
  expect((await testCampaign(folder, { cases: 'update' })).snapshots.changed).toHaveLength(2);
  expect(await fingerprint()).toEqual(before);
});
