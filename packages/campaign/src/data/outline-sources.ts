import { resolve } from 'node:path';
import type { DataSourceOutline, SourcesOutline } from './api';
import type { DataSource } from './data-source';
import type { Sources } from './sources';

export function outlineSources(sources: Sources, folder: string): SourcesOutline {
  const describe = (name: string, { file, reader }: DataSource): DataSourceOutline => ({
    name,
    file: resolve(folder, file.settings.file),
    columns: reader.columns.all,
  });
  return {
    profile: describe(sources.alias, sources.profile),
    extensions: sources.extensions.map(({ alias, source }) => describe(alias, source)),
    tables: Array.from(sources.tables, ([name, source]) => describe(name, source)),
  };
}
