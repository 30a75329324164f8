import { expect, test } from 'vitest';
import { loadCampaign } from '../load-campaign';
import { campaignFolder } from '../testing/campaign-folder';

async function addressee(fields) {
  const files = { 'campaign.yaml': 'text: body.txt\nprofile: list.json', 'body.txt': '', 'list.json': '[]' };
  const campaign = await loadCampaign(campaignFolder(files));
  return campaign.addressee(campaign.recipient(1, fields));
}

test.each(['E-mail Address', 'EMAIL_ADDRESS_', 'e-mail', 'EmailAddress'])(
  '%s is an address column',
  async (name) => {
    expect(await addressee({ [name]: 'Al <Al@Bücher.example>' })).toEqual({
      to: 'Al@Bücher.example',
      key: 'al@xn--bcher-kva.example',
      optedOut: false,
      ineligible: null,
    });
  },
);

test.each([
  ['Yes', 1, null],
  [true, '', null],
  ['opt-out', 'D', 'Opted out'],
  [0, 'D', 'EMAIL_PERMISSION_STATUS_ is "0", which is neither I (opted in) nor O (opted out)'],
  ['pending', 'D', expect.stringContaining('"pending"')],
  ['I', 'hard bounce', expect.stringMatching(/^EMAIL_DELIVERABILITY_STATUS_ is "hard bounce"/)],
])('permission %j and deliverability %j', async (permission, deliverability, ineligible) => {
  const fields = {
    EMAIL: 'a@example.com',
    EMAIL_PERMISSION_STATUS_: permission,
    EMAIL_DELIVERABILITY_STATUS_: deliverability,
  };
  expect(await addressee(fields)).toMatchObject({
    key: 'a@example.com',
    ineligible,
    optedOut: deliverability === 'D',
  });
});

test('a malformed row has no address', async () => {
  expect(await addressee({ EMAIL: NaN })).toEqual({ to: null, key: null, optedOut: false, ineligible: null });
});
