import { expect, test } from 'vitest';
import { alone, inCampaign } from '../testing/check-files';

test.each([['${clickthrough("prodcut")}', ['Did you mean product?']]])(
  'reports %s in a campaign',
  async (template, expected) => {
    expect(await inCampaign(template)).toEqual(expected.map((text) => expect.stringContaining(text)));
  },
);

test.each(['${clickthrough("product")} ${clickthrough(PROMO)}'])(
  'accepts %s in a campaign',
  async (template) => {
    expect(await inCampaign(template)).toEqual([]);
  },
);

test.each(['${clickthrough("any")}'])('accepts %s', async (template) => {
  expect(await alone(template)).toEqual([]);
});

test('reports a link whose URL is broken RPL', async () => {
  const links =
    'LINK_NAME,LINK_URL\na,https://example.com/${SKU\nb,https://example.com/${SKU}\nb,https://example.com/${\n';
  expect(
    await inCampaign('${clickthrough("a")}${clickthrough("b", "SKU=1")}', { 'links.csv': links }),
  ).toEqual([expect.stringContaining('The URL of the link "a" does not parse.')]);
});
