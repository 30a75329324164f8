import { expect, test } from 'vitest';
import { campaignWith, inCampaign } from '../testing/check-files';

test.each([
  'subject: Order # ${ORDER_ID?c} is here',
  'subject: # ${ORDER_ID?c} is here',
  'subject: We are # 1',
  'headers:\n  X-Order: No # ${ORDER_ID?c}',
])('reports %s', async (line) => {
  expect(await inCampaign('', campaignWith(line))).toEqual([expect.stringContaining('warning cut-value')]);
});

test.each([
  'subject: Hi # agreed with legal',
  "subject: 'Order # ${ORDER_ID?c}'",
  "subject: 'Hi' # was ${FIRST_NAME}",
])('accepts %s', async (line) => {
  expect(await inCampaign('', campaignWith(line))).toEqual([]);
});
