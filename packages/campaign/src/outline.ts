import { join, resolve } from 'node:path';
import { isFullPath, resolvePath } from '@rplkit/engine';
import type { CampaignOptions, CampaignOutline } from './api';
import { outlineSources } from './data/outline-sources';
import { sampleOf } from './data/sample';
import { type Definition, readDefinition } from './definition';
import { diskStorage } from './files/disk-storage';
import { shownName } from './files/named-file';
import { addressIndex } from './message/eligibility';
import { campaignHash, environmentHash } from './message/shared-data';

/** Checks campaign.yaml and the headers of its files. Templates are read, but not compiled. */
export async function outlineCampaign(
  path: string,
  options: CampaignOptions = {},
  unsaved?: ReadonlyMap<string, string>,
): Promise<CampaignOutline> {
  return outlineOf(await readDefinition(diskStorage(path, unsaved), options));
}

export function outlineOf(definition: Definition): CampaignOutline {
  const { name, config, storage, libraryFolder, engineOptions, templates, variables, profile } = definition;
  const { folder } = storage;
  const { columns } = profile.reader;
  return {
    name,
    folder,
    configFile: join(folder, storage.configName),
    libraryFolder,
    get files() {
      const named = [...definition.paths, profile.file.settings.file].map((path) => resolve(folder, path));
      return [...new Set([...named, ...(definition.library?.mappedFiles() ?? [])])];
    },
    engineOptions,
    templates,
    ...outlineSources(definition, folder),
    variables: new Map(variables.map(({ name, text }) => [name, text])),
    variableSources: variables,
    paths: definition.pathRules,
    fileOf: (document) => fileOf(definition, document),
    documents: () => definition.library?.documents() ?? [],
    sampleOf: (column) => sampleOf(definition, column),
    addressColumn: columns.all[addressIndex(columns, definition.addressColumn)]?.name,
    duplicates: config.duplicates ?? 'send',
    images: config.images,
    rules: config.rules ?? {},
    yaml: definition.yaml,
    campaignFields: [...campaignHash(name, config).keys()],
    environmentFields: [...environmentHash(config).keys()],
  };
}

function fileOf({ storage, paths, library }: Definition, document: string): string | undefined {
  const named = paths.find((path) => shownName(storage, path) === document);
  if (named !== undefined) return resolve(storage.folder, named);
  try {
    return isFullPath(document) ? library?.fileOf(resolvePath(document)) : undefined;
  } catch {
    // No file has a path that is not valid.
    return undefined;
  }
}
