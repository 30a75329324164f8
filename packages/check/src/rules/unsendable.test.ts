import { expect, test } from 'vitest';
import { campaignWith, inCampaign } from '../testing/check-files';

test.each([
  [{ 'list.csv': 'NAME,ORDER_ID\nAnn,1\n' }, 'error unsendable: The list has no address column'],
  [campaignWith('from: Shop news@'), 'error unsendable: from is'],
])('reports %j', async (files, expected) => {
  expect(await inCampaign('Hi', files)).toEqual([expect.stringContaining(expected)]);
});
