import { type EngineOptions, findTimeZone, type Limits, type Link, UTC } from '@rplkit/engine';
import { type ConfigFile, DEFAULT_ALIAS } from '../config/read-config';
import type { KeyPath } from '../config/yaml-file';
import type { Storage } from '../files/storage';
import { addressIndex } from '../message/eligibility';
import { DataSource, type SourceContext } from './data-source';
import { LINK_COLUMNS, readLinks } from './link-table';
import { longForm, type TableSettings } from './schema';
import { DEFAULT_KEY } from './tables/extension-table';
import type { NamedSource } from './tables/table-store';

/** The list and the tables of a campaign, of which only the start has been read. */
export interface Sources {
  readonly alias: string;
  readonly addressColumn: string | undefined;
  readonly profile: DataSource;
  readonly extensions: readonly Extension[];
  readonly tables: ReadonlyMap<string, DataSource>;
  readonly linksPath: string | undefined;
  /** The files of all but the list, as campaign.yaml gives them. */
  readonly tablePaths: readonly string[];
}

export interface Extension extends NamedSource {
  readonly key: string;
}

export interface SourcesContext extends ConfigFile {
  readonly storage: Storage;
  /** What the host passed. */
  readonly overrides: EngineOptions;
  readonly limits: Limits;
  readonly timeZone: string | undefined;
  /** Refuses a file that the value at `key` asks for and that cannot be read. Gives its name for messages. */
  require(key: KeyPath, path: string): string;
}

type Opened = Sources & { readonly links: readonly Link[] | undefined };

export function openSources(context: SourcesContext): Promise<Opened> {
  return new SourceOpener(context).openAll();
}

/** All that `<#data>` can name. */
export function namedSources({ alias, profile, extensions, tables }: Sources): NamedSource[] {
  return [
    { name: alias, source: profile },
    ...extensions,
    ...Array.from(tables, ([name, source]) => ({ name, source })),
  ];
}

class SourceOpener {
  private readonly paths = new Set<string>();

  constructor(private readonly context: SourcesContext) {}

  async openAll(): Promise<Opened> {
    const { config, overrides } = this.context;
    const { alias = DEFAULT_ALIAS, addressColumn } = longForm(config.profile);
    const profile = await this.openProfile();
    const extensions = await this.openExtensions(profile);
    const tables = await this.openTables();
    const links =
      overrides.links ??
      (config.links ? await readLinks(await this.open(['links'], config.links, LINK_COLUMNS)) : undefined);
    return {
      alias,
      addressColumn,
      profile,
      extensions,
      tables,
      links,
      linksPath: config.links && longForm(config.links).file,
      tablePaths: [...this.paths],
    };
  }

  private async openProfile(): Promise<DataSource> {
    const { profile: entry } = this.context.config;
    const { addressColumn } = longForm(entry);
    const likely = [DEFAULT_KEY, addressColumn ?? 'EMAIL_ADDRESS_'];
    const profile = await this.openSource(['profile'], entry, likely, (columns) =>
      addressIndex(columns, addressColumn),
    );
    if (addressColumn) profile.requireColumn(addressColumn, ['addressColumn']);
    return profile;
  }

  private async openExtensions(profile: DataSource): Promise<Extension[]> {
    const extensions: Extension[] = [];
    for (const [alias, entry] of Object.entries(this.context.config.extensions ?? {})) {
      const { key = DEFAULT_KEY, ...settings } = longForm(entry);
      const why = ` ${alias} is joined to the profile on ${key}; for another column, set its key.`;
      profile.requireColumn(key, [], why);
      // Keys are compared as values, so `007` must be the same kind of thing in both files.
      const shared = profile.reader.plan.conversions[profile.reader.columns.indexOf(key)];
      const columns = { ...settings.columns, [key]: shared ?? 'text' };
      const source = await this.open(['extensions', alias], { ...settings, columns }, [key]);
      source.requireColumn(key, [], why);
      extensions.push({ name: alias, key, source });
    }
    return extensions;
  }

  private async openTables(): Promise<Map<string, DataSource>> {
    const tables = new Map<string, DataSource>();
    for (const [name, entry] of Object.entries(this.context.config.tables ?? {})) {
      if (!Object.hasOwn(this.context.overrides.tables ?? {}, name))
        tables.set(name, await this.open(['tables', name], entry, []));
    }
    return tables;
  }

  private open(path: KeyPath, entry: string | TableSettings, likely: readonly string[]): Promise<DataSource> {
    this.paths.add(longForm(entry).file);
    return this.openSource(path, entry, likely);
  }

  private openSource(
    path: KeyPath,
    entry: string | TableSettings,
    likely: readonly string[],
    addressIndex?: SourceContext['addressIndex'],
  ): Promise<DataSource> {
    const { storage, yaml, limits } = this.context;
    const known = storage.shapes?.[path.join('.')];
    // A snapshot packs files that have been read once already.
    const settings = known ? { ...longForm(entry), unpackedMegabytes: Infinity } : longForm(entry);
    const file = {
      name: this.context.require(typeof entry === 'string' ? path : [...path, 'file'], settings.file),
      settings,
      settingsKey: path.join('.'),
      likelyColumns: [
        ...likely,
        ...Object.keys(settings.columns ?? {}),
        ...Object.values(settings.aliases ?? {}),
      ],
      ...storage.open(settings.file),
    };
    // The engine refuses an unknown zone among the host's options.
    const zone = findTimeZone(this.context.timeZone ?? 'UTC') ?? UTC;
    return DataSource.open(file, path, { yaml, zone, limits, addressIndex }, known);
  }
}
