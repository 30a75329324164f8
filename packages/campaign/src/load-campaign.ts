import { resolve } from 'node:path';
import type { CampaignSnapshot, LoadedCampaign, LoadOptions, LoadPurpose, SnapshotOptions } from './api';
import { loadData } from './data/load-data';
import { readDefinition } from './definition';
import { enclose, shelvesOf } from './enclosures/shelves';
import { diskStorage } from './files/disk-storage';
import { fingerprint } from './files/fingerprint';
import { openSnapshot } from './files/snapshot';
import { takeSnapshot } from './files/take-snapshot';
import { planMessages } from './message/plan';
import { addresseeOfRecipient, renderMessage } from './message/render-message';
import { outlineOf } from './outline';

/**
 * Reads a campaign from its folder, its YAML file or a snapshot: the tables whole, and of the list only the
 * header. A fault in any of them, or a template that does not compile, is an `RplError`.
 */
export async function loadCampaign(
  from: string | CampaignSnapshot,
  options: LoadOptions = {},
  purpose: LoadPurpose = {},
): Promise<LoadedCampaign> {
  const isPath = typeof from === 'string';
  const { storage, options: carried } = isPath
    ? { storage: diskStorage(from), options: {} }
    : openSnapshot(from);
  const definition = await readDefinition(storage, { ...carried, ...options });
  const data = await loadData(definition);
  const shelves = shelvesOf(definition, isPath ? undefined : from, purpose);
  const plan = await planMessages(definition, data, shelves, { sending: !isPath, ...purpose });
  async function snapshot(options: SnapshotOptions = {}): Promise<CampaignSnapshot> {
    const needs = options.sameMachine ? [] : [...plan.attachments.needs, ...plan.images.needs];
    return enclose(await takeSnapshot(definition, data.store, options), shelves, needs, storage.shownFolder);
  }
  return {
    ...data.access,
    name: definition.name,
    outline: outlineOf(definition),
    render: (recipient, options = {}) => renderMessage(plan, recipient, options),
    recipient: (row, fields, variables) => ({
      ...data.access.recipient(row, fields),
      ...(variables && { variables }),
    }),
    addressee: (recipient) => addresseeOfRecipient(plan, recipient),
    snapshot,
    lend: (options) => data.store.lend((lender) => snapshot({ ...options, sameMachine: isPath, lender })),
    fingerprint(options = {}) {
      // A send must resume after a recipient's missing attachment has been added.
      const attached = plan.attachments.perRecipientFiles().map((path) => resolve(storage.folder, path));
      return fingerprint(definition, { ...options, exclude: [...(options.exclude ?? []), ...attached] });
    },
  };
}
