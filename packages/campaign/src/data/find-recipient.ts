import type { LoadedCampaign, Recipient } from '../api';
import { fileError } from '../file-error';

/** Reads the list as far as `row`. */
export async function findRecipient(campaign: LoadedCampaign, row: number): Promise<Recipient> {
  let rows = 0;
  for await (const { recipients } of campaign.batches()) {
    const recipient = recipients[row - rows - 1];
    if (recipient) return recipient;
    rows += recipients.length;
  }
  const size = rows === 0 ? 'no rows' : rows === 1 ? 'one row' : `${rows} rows`;
  throw fileError('data', campaign.outline.profile.file, `There is no row ${row}: the list has ${size}.`);
}
