import { resolve } from 'node:path';
import type { DataSourceOutline, SourcesOutline } from './api';
import type { DataSource } from './data-source';
import type { Sources } from './sources';

export function outlineSources(sources: Sources, folder: string): SourcesOutline {
  const describe = (name: string, { file, reader }: DataSource): DataSourceOutline => ({
    name,
    file: resolve(folder, file.settings.file),
    settingsKey: file.settingsKey,
    columns: [...reader.columns.all, ...reader.derived.all],
  });
  return {
    profile: describe(sources.alias, sources.profile),
    linksFile: sources.linksPath && resolve(folder, sources.linksPath),
    extensions: sources.extensions.map(({ name, source, key }) => ({ ...describe(name, source), key })),
    tables: Array.from(sources.tables, ([name, source]) => describe(name, source)),
  };
}
