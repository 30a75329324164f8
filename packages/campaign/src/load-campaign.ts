import { createEngine } from '@rplkit/engine';
import type { CampaignOptions, CampaignSnapshot, LoadedCampaign, LoadPurpose } from './api';
import { loadData, type LoadedData } from './data/load-data';
import { type Definition, readDefinition } from './definition';
import { diskStorage } from './files/disk-storage';
import { fingerprint, openSnapshot, takeSnapshot } from './files/snapshot';
import { compilePart, locatorOf } from './message/parts';
import { addresseeOfRecipient, type MessagePlan, renderMessage } from './message/render-message';
import { environmentHash, sharedNames } from './message/shared-data';
import { outlineOf } from './outline';

/**
 * Reads a campaign from its folder, its YAML file or a snapshot: the tables whole, and of the list only the
 * header. A fault in any of them, or a template that does not compile, is an `RplError`.
 */
export async function loadCampaign(
  from: string | CampaignSnapshot,
  options: CampaignOptions = {},
  purpose: LoadPurpose = {},
): Promise<LoadedCampaign> {
  const { storage, options: carried } =
    typeof from === 'string' ? { storage: diskStorage(from), options: {} } : openSnapshot(from);
  const definition = await readDefinition(storage, { ...carried, ...options });
  const data = await loadData(definition);
  const plan = planMessages(definition, data, { sending: typeof from !== 'string', ...purpose });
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
    snapshot: (options = {}) => takeSnapshot(definition, options),
    fingerprint: (options = {}) => fingerprint(definition, options),
  };
}

function planMessages(definition: Definition, data: LoadedData, { sending }: LoadPurpose): MessagePlan {
  const { name, config, engineOptions, templates, variables, addressColumn } = definition;
  const engine = createEngine({
    ...engineOptions,
    tables: { ...data.tables, ...engineOptions.tables },
  });
  const parts = templates
    .filter(({ part }) => part !== 'tracking')
    .map((part) => compilePart(part, engine, engineOptions.autoEscape ?? false));
  return {
    parts,
    rows: data.rows,
    addressColumn,
    shared: sharedNames(name, config, new Map(variables.map(({ name, text }) => [name, text]))),
    environment: new Map([...environmentHash(config), ...(sending ? [['debug', false] as const] : [])]),
    locate: locatorOf([...templates, ...variables.flatMap(({ template }) => template ?? [])]),
  };
}
