import { basename, resolve } from 'node:path';
import {
  decodeText,
  DEFAULT_LIMITS,
  type EngineOptions,
  type Limits,
  OptionError,
  resolveLimits,
  Source,
} from '@rplkit/engine';
import type { CampaignOptions, PathRule, PlacedTemplate, TemplatePart, VariableSource } from './api';
import { type ConfigFile, readConfig } from './config/read-config';
import type { Config } from './config/schema';
import { readParts, readVariables } from './config/templates';
import type { KeyPath } from './config/yaml-file';
import type { DataSource } from './data/data-source';
import { longForm } from './data/schema';
import { openSources, type Sources } from './data/sources';
import { pathWithin } from './files/confined-folder';
import { DiskLibrary } from './files/disk-library';
import { CampaignLibrary, libraryPathOf } from './files/library-reader';
import { MappedLibrary } from './files/mapped-library';
import { readWithin, shownName } from './files/named-file';
import { readPathRules } from './files/path-map';
import type { DocumentStore, Storage } from './files/storage';
import { withoutTestFiles } from './files/test-files';
import { isLiteral } from './message/parts';

/** A campaign as its files describe it, checked, with nothing compiled and no list or table read to its end. */
export interface Definition extends ConfigFile, Sources {
  readonly name: string;
  readonly storage: Storage;
  /** What the host passed. */
  readonly overrides: CampaignOptions;
  /** All but the tables that are files. */
  readonly engineOptions: EngineOptions;
  readonly libraryFolder: string;
  /** Absent when the host gave its own library. */
  readonly documents: DocumentStore | undefined;
  readonly library: CampaignLibrary | undefined;
  readonly pathRules: readonly PathRule[];
  readonly limits: Limits;
  /** campaign.yaml and the files that it names, but for the list. */
  readonly paths: readonly string[];
  readonly templates: readonly TemplatePart[];
  readonly variables: readonly VariableSource[];
}

export async function readDefinition(storage: Storage, overrides: CampaignOptions): Promise<Definition> {
  const bytes = await readWithin(storage, storage.configName, DEFAULT_LIMITS, 'documentBytes');
  const configFile = readConfig(bytes, shownName(storage, storage.configName));
  return new DefinitionReader(storage, configFile, overrides).read();
}

class DefinitionReader {
  private readonly config: Config;
  private readonly settings: EngineOptions;
  private readonly limits: Limits;
  private readonly libraryFolder: string;
  private readonly paths: Set<string>;

  constructor(
    private readonly storage: Storage,
    private readonly file: ConfigFile,
    private readonly overrides: CampaignOptions,
  ) {
    this.config = file.config;
    this.settings = mergeSettings(file.config, overrides);
    this.limits = resolveLimits(this.settings.limits);
    this.paths = new Set([storage.configName]);
    const { library } = overrides;
    this.libraryFolder =
      typeof library === 'string' ? resolve(library) : resolve(storage.folder, this.config.library ?? '');
  }

  async read(): Promise<Definition> {
    const { config, storage, overrides, libraryFolder, limits } = this;
    const { file: listPath } = longForm(config.profile);
    const documents = typeof overrides.library === 'object' ? undefined : this.openLibrary(listPath);
    const pathRules = readPathRules(this.file);
    const shownLibrary = shownName(storage, this.libraryAsWritten());
    const library =
      documents && new CampaignLibrary(documents, pathRules, shownLibrary, limits.documentBytes);
    const templates = await readParts(this.file, (key, path) => this.readTemplate(key, path));
    const variables = await readVariables(this.file, (key, path) => this.readTemplate(key, path));
    this.requireAttachments(templates);
    const { links, ...sources } = await openSources({
      ...this.file,
      storage,
      overrides,
      limits,
      timeZone: this.settings.timeZone,
      require: (key, path) => this.require(key, path),
    });
    for (const path of sources.tablePaths) this.paths.add(path);
    requireVariableColumns(config, sources.profile);
    return {
      ...this.file,
      ...sources,
      name: config.name ?? basename(storage.folder),
      storage,
      overrides,
      engineOptions: { ...this.settings, links, library: library ?? overrides.library },
      libraryFolder,
      documents,
      library,
      pathRules,
      limits,
      paths: [...this.paths],
      templates,
      variables,
    };
  }

  private libraryAsWritten(): string {
    return typeof this.overrides.library === 'string' ? this.libraryFolder : (this.config.library ?? '');
  }

  private openLibrary(listPath: string): DocumentStore {
    const documents = this.storage.openLibrary(this.libraryFolder, listPath);
    // A snapshot's documents already have those of `paths` among them.
    if (documents instanceof DiskLibrary) {
      const { folder } = this.storage;
      const mapped = new MappedLibrary(documents, this.file, this.libraryFolder, folder);
      return withoutTestFiles(mapped, folder, () => Array.from(this.paths, (path) => resolve(folder, path)));
    }
    if (documents) return documents;
    if (this.overrides.library) throw new OptionError(`The library ${this.libraryFolder} is not a folder.`);
    throw this.file.yaml.error(
      ['library'],
      `There is no folder ${shownName(this.storage, this.config.library ?? '')}.`,
    );
  }

  private async readTemplate(key: KeyPath, path: string): Promise<PlacedTemplate> {
    const name = this.require(key, path);
    this.paths.add(path);
    const bytes = await readWithin(this.storage, path, this.limits, 'templateBytes');
    const inLibrary = pathWithin(this.libraryFolder, resolve(this.storage.folder, path));
    return {
      source: new Source(name, decodeText(bytes, name)),
      libraryPath: inLibrary && libraryPathOf(inLibrary),
      locate: (diagnostic) => diagnostic,
    };
  }

  /** A file that every recipient gets is a part of the campaign like its templates. */
  private requireAttachments(templates: readonly TemplatePart[]): void {
    templates
      .filter(({ part }) => part === 'attachment')
      .forEach((part, index) => {
        if (!isLiteral(part)) return;
        this.require(['attachments', index], part.source.text);
        this.paths.add(part.source.text);
      });
  }

  /** The name of a file that the value at `key` asks for, as shown in messages. */
  private require(key: KeyPath, path: string): string {
    const obstacle = this.storage.obstacle(path);
    const name = shownName(this.storage, path);
    if (obstacle) throw this.file.yaml.error(key, `${name} cannot be read: ${obstacle}`);
    return name;
  }
}

function requireVariableColumns(config: Config, profile: DataSource): void {
  // A row of JSON may leave out what is NULL, so the first rows need not show every column.
  if (profile.shape.layout.format === 'json') return;
  longForm(config.profile).variables?.forEach((name, index) => {
    if (profile.reader.columns.indexOf(name) < 0) profile.requireColumn(name, ['variables', index]);
  });
}

function mergeSettings(config: Config, overrides: CampaignOptions): EngineOptions {
  const { locale, timeZone, formBaseUrl, allowHosts, strict, autoEscape, angleInterpolation, xsltEngine } =
    config;
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  return {
    ...{ locale, timeZone, formBaseUrl, allowHosts, strict, autoEscape, angleInterpolation, xsltEngine },
    ...(Object.fromEntries(given) as CampaignOptions),
    limits: { ...config.limits, ...overrides.limits },
  };
}
