import { loadCampaign, type LoadedCampaign, RplError, whyUnsendable } from '@rplkit/campaign';
import type { StreamOptions } from '../api';

/** Loads a campaign with `environment.debug` false, and refuses one that could reach nobody. */
export async function loadForSending(
  path: string,
  { engine, recipients }: StreamOptions,
): Promise<LoadedCampaign> {
  const campaign = await loadCampaign(path, engine, { sending: true });
  const [obstacle] = whyUnsendable(campaign.outline, { hostRecipients: recipients !== undefined });
  if (obstacle !== undefined) throw new RplError(obstacle);
  return campaign;
}
