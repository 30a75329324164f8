import { basename, isAbsolute, join, resolve } from 'node:path';
import {
  decodeText,
  DEFAULT_LIMITS,
  type EngineOptions,
  type Limits,
  OptionError,
  overLimit,
  resolveLimits,
  Source,
} from '@rplkit/engine';
import type { CampaignOptions, PartName, TemplatePart } from './api';
import { inlineTemplate } from './config/inline-template';
import { type ConfigFile, readConfig } from './config/read-config';
import type { Config } from './config/schema';
import type { KeyPath } from './config/yaml-file';
import { longForm } from './data/schema';
import { openSources, type Sources } from './data/sources';
import { fileError } from './file-error';
import { pathWithin } from './files/disk-library';
import { libraryReader } from './files/library-reader';
import { type DocumentStore, readWhole, type Storage } from './files/storage';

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
  /** campaign.yaml and the files that it names, but for the list. */
  readonly paths: readonly string[];
  readonly templates: readonly TemplatePart[];
}

export async function readDefinition(storage: Storage, overrides: CampaignOptions): Promise<Definition> {
  const bytes = await readWithin(storage, storage.configName, DEFAULT_LIMITS, 'documentBytes');
  const configFile = readConfig(bytes, shownName(storage, storage.configName));
  return new DefinitionReader(storage, configFile, overrides).read();
}

async function readWithin(
  storage: Storage,
  path: string,
  limits: Limits,
  limit: keyof Limits,
): Promise<Buffer> {
  const bytes = await readWhole(storage, path, limits[limit]);
  if (bytes) return bytes;
  const { message } = overLimit('Its size in bytes', limits[limit], limit);
  throw fileError('limit', shownName(storage, path), message);
}

function shownName({ shownFolder }: Storage, path: string): string {
  return isAbsolute(path) ? path : join(shownFolder, path);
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
    const { config, storage, overrides, libraryFolder } = this;
    const { file: listPath } = longForm(config.profile);
    const documents = typeof overrides.library === 'object' ? undefined : this.openLibrary(listPath);
    const templates = await this.readTemplates();
    const { links, ...sources } = await openSources({
      ...this.file,
      storage,
      overrides,
      limits: this.limits,
      timeZone: this.settings.timeZone,
      require: (key, path) => this.require(key, path),
    });
    return {
      ...this.file,
      ...sources,
      name: config.name ?? basename(storage.folder),
      storage,
      overrides,
      engineOptions: {
        ...this.settings,
        links,
        library: documents
          ? libraryReader(documents, shownName(storage, this.libraryAsWritten()), this.limits.documentBytes)
          : overrides.library,
      },
      libraryFolder,
      documents,
      paths: [...new Set([...this.paths, ...sources.tablePaths])],
      templates,
    };
  }

  private libraryAsWritten(): string {
    return typeof this.overrides.library === 'string' ? this.libraryFolder : (this.config.library ?? '');
  }

  private openLibrary(listPath: string): DocumentStore {
    const documents = this.storage.openLibrary(this.libraryFolder, listPath);
    if (documents) return documents;
    if (this.overrides.library) throw new OptionError(`The library ${this.libraryFolder} is not a folder.`);
    throw this.file.yaml.error(
      ['library'],
      `There is no folder ${shownName(this.storage, this.config.library ?? '')}.`,
    );
  }

  private async readTemplates(): Promise<TemplatePart[]> {
    const { environment, subject, from, replyTo } = this.config;
    const inline = (part: PartName, text: string | undefined, path: KeyPath = [part]): TemplatePart[] =>
      text === undefined ? [] : [{ part, ...inlineTemplate(this.file.yaml, path, text) }];
    return [
      ...inline('unsubscribeLink', environment?.unsubscribelink, ['environment', 'unsubscribelink']),
      ...inline('subject', subject),
      ...inline('from', from),
      ...inline('replyTo', replyTo),
      ...(await this.readBody('html')),
      ...(await this.readBody('text')),
    ];
  }

  private async readBody(part: 'html' | 'text'): Promise<TemplatePart[]> {
    const path = this.config[part];
    if (path === undefined) return [];
    const name = this.require([part], path);
    this.paths.add(path);
    const bytes = await readWithin(this.storage, path, this.limits, 'templateBytes');
    const source = new Source(name, decodeText(bytes, name));
    const inLibrary = pathWithin(this.libraryFolder, resolve(this.storage.folder, path));
    const libraryPath = inLibrary && `cms://contentlibrary/${inLibrary.replace(/^contentlibrary\//, '')}`;
    return [{ part, source, libraryPath, locate: (diagnostic) => diagnostic }];
  }

  /** The name of a file that the value at `key` asks for, as shown in messages. */
  private require(key: KeyPath, path: string): string {
    const obstacle = this.storage.obstacle(path);
    const name = shownName(this.storage, path);
    if (obstacle) throw this.file.yaml.error(key, `${name} cannot be read: ${obstacle}`);
    return name;
  }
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
