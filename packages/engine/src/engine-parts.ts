import { ByteCache } from './cache/byte-cache';
import { DocumentStore } from './documents/document-store';
import { PathCache } from './documents/path-cache';
import { type InternalEngineOptions, resolveSettings, type Settings } from './options/engine-options';
import { Tables } from './tables/tables';
import { Transforms } from './xslt/transforms';
import { Trees } from './xslt/trees';

/** What all the renders of an engine share. */
export interface EngineParts {
  readonly settings: Settings;
  readonly cache: ByteCache;
  readonly paths: PathCache;
  readonly documents: DocumentStore;
  readonly tables: Tables;
  readonly trees: Trees;
  readonly transforms: Transforms;
}

export function assembleParts(options: InternalEngineOptions): EngineParts {
  const settings = resolveSettings(options);
  const { library, allowHosts } = options;
  const cache = new ByteCache(settings.limits.cacheBytes);
  const trees = new Trees(cache, settings.limits);
  return {
    settings,
    cache,
    paths: new PathCache(),
    documents: new DocumentStore({ library, allowHosts }, settings.limits, cache),
    tables: new Tables(options.tables),
    trees,
    transforms: new Transforms(cache, trees, settings),
  };
}
