import { type EngineOptions, findTimeZone, type Limits, type Link, UTC } from '@rplkit/engine';
import { type ConfigFile, DEFAULT_ALIAS } from '../config/read-config';
import type { KeyPath } from '../config/yaml-file';
import type { Storage } from '../files/storage';
import { DataSource, type FileShape } from './data-source';
import { DEFAULT_KEY } from './extension-table';
import { LINK_COLUMNS, readLinks } from './link-table';
import { type FileSettings, longForm } from './schema';

/** The list and the tables of a campaign, of which only the start has been read. */
export interface Sources {
  readonly alias: string;
  readonly addressColumn: string | undefined;
  readonly profile: DataSource;
  readonly extensions: readonly Extension[];
  readonly tables: ReadonlyMap<string, DataSource>;
  /** The files of all but the list, as campaign.yaml gives them. */
  readonly tablePaths: readonly string[];
}

export interface Extension {
  readonly alias: string;
  readonly key: string;
  readonly source: DataSource;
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
    return { alias, addressColumn, profile, extensions, tables, links, tablePaths: [...this.paths] };
  }

  private async openProfile(): Promise<DataSource> {
    const { addressColumn } = longForm(this.context.config.profile);
    const likely = [DEFAULT_KEY, addressColumn ?? 'EMAIL_ADDRESS_'];
    const profile = await this.openSource(
      ['profile'],
      this.context.config.profile,
      likely,
      this.context.storage.listShape,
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
      const shared = profile.reader.columns.all[profile.reader.columns.indexOf(key)];
      const columns = { ...settings.columns, [key]: shared?.type ?? 'text' };
      const source = await this.open(['extensions', alias], { ...settings, columns }, [key]);
      source.requireColumn(key, [], why);
      extensions.push({ alias, key, source });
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

  private open(path: KeyPath, entry: string | FileSettings, likely: readonly string[]): Promise<DataSource> {
    this.paths.add(longForm(entry).file);
    return this.openSource(path, entry, likely);
  }

  private openSource(
    path: KeyPath,
    entry: string | FileSettings,
    likely: readonly string[],
    known?: FileShape,
  ): Promise<DataSource> {
    const settings = longForm(entry);
    const file = {
      name: this.context.require(typeof entry === 'string' ? path : [...path, 'file'], settings.file),
      settings,
      settingsKey: path.join('.'),
      likelyColumns: [...likely, ...Object.keys(settings.columns ?? {})],
      chunks: () => this.context.storage.chunks(settings.file),
    };
    // The engine refuses an unknown zone among the host's options.
    const zone = findTimeZone(this.context.timeZone ?? 'UTC') ?? UTC;
    return DataSource.open(file, path, { yaml: this.context.yaml, zone, limits: this.context.limits }, known);
  }
}
