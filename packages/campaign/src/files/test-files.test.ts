import { expect, test } from 'vitest';
import { loadCampaign } from '../load-campaign';
import { campaignFolder, messagesOf } from '../testing/campaign-folder';

const BASE = { 'campaign.yaml': 'text: body.txt\nprofile: list.csv', 'body.txt': 'Hi', 'list.csv': 'A\n1' };
const TESTS = { 'tests/a.yaml': '[]', 'tests/__snapshots__/a/one.html': 'x' };
const digest = async (files) => (await (await loadCampaign(campaignFolder(files))).fingerprint()).campaign;

test('cases, their fixtures and their snapshots change no fingerprint', async () => {
  expect(await digest({ ...BASE, ...TESTS, 'tests/feed.xml': '<a/>' })).toBe(await digest(BASE));
});

test('a tests folder with no cases is documents like any other', async () => {
  expect(await digest({ ...BASE, 'tests/b.htm': 'B' })).not.toBe(await digest(BASE));
});

test('so is one that a template names', async () => {
  const files = { ...BASE, 'body.txt': '<#include "tests/${A}.htm">', 'tests/1.htm': 'One' };
  expect(await digest({ ...files, ...TESTS })).toBe(await digest(files));
  expect(await messagesOf({ ...files, ...TESTS })).toMatchObject([{ text: 'One' }]);
});
