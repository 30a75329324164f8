// `rplkit/campaign`. What is exported here is promised for good.
import type { Campaign, CampaignOptions } from './api';
import { loadCampaign as loadWithInternals } from './load-campaign';

export type {
  Attachment,
  Campaign,
  CampaignOptions,
  Mailbox,
  Message,
  MessageOptions,
  MessageRecord,
  Recipient,
  RecipientBatch,
} from './api';
export { messageText } from './message/message-text';
export { messageRecord } from './message/record';

/**
 * Reads a campaign from its folder or its YAML file. A fault in its files, or a template that does not
 * compile, is an `RplError`.
 */
export const loadCampaign: (path: string, options?: CampaignOptions) => Promise<Campaign> = (path, options) =>
  loadWithInternals(path, options);
