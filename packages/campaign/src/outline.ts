import { join, resolve } from 'node:path';
import type { CampaignOptions, CampaignOutline } from './api';
import { outlineSources } from './data/outline-sources';
import { type Definition, readDefinition } from './definition';
import { diskStorage } from './files/disk-storage';
import { campaignHash, environmentHash, variablesOf } from './message/shared-data';

/** Checks campaign.yaml and the headers of its files. Templates are read, but not compiled. */
export async function outlineCampaign(path: string, options: CampaignOptions = {}): Promise<CampaignOutline> {
  return outlineOf(await readDefinition(diskStorage(path), options));
}

export function outlineOf(definition: Definition): CampaignOutline {
  const { name, config, storage, libraryFolder, engineOptions, templates, profile } = definition;
  const { folder } = storage;
  return {
    name,
    folder,
    configFile: join(folder, storage.configName),
    libraryFolder,
    files: [...definition.paths, profile.file.settings.file].map((path) => resolve(folder, path)),
    engineOptions,
    templates,
    ...outlineSources(definition, folder),
    variables: variablesOf(config),
    campaignFields: [...campaignHash(name, config).keys()],
    environmentFields: [...environmentHash(config).keys()],
  };
}
