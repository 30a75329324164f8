import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ConfigFile } from '../config/read-config';
import { longForm } from '../data/schema';
import { DiskLibrary, documentAt } from './disk-library';
import { whyWithheldWhenMapped } from './document-policy';
import { targetKey } from './path-map';
import type { DocumentStore, StoredDocument } from './storage';

/** A library on disk, and beside its documents those that `paths` points at, under the names of `targetKey`. */
export class MappedLibrary implements DocumentStore {
  readonly isShared: boolean;
  private readonly files = new Map<string, string>();
  private readonly folders = new Map<string, DiskLibrary>();

  constructor(
    private readonly library: DocumentStore,
    { config, yaml }: ConfigFile,
    libraryFolder: string,
    campaignFolder: string,
  ) {
    this.isShared = library.isShared;
    const listFile = resolve(campaignFolder, longForm(config.profile).file);
    for (const [from, to] of Object.entries(config.paths ?? {})) {
      for (const [index, target] of [to].flat().entries()) {
        const place = [libraryFolder, campaignFolder].map((base) => resolve(base, target)).find(existsSync);
        if (place === undefined) {
          const description = `There is no file or folder ${target} in the library, nor beside this file.`;
          throw yaml.error(Array.isArray(to) ? ['paths', from, index] : ['paths', from], description);
        }
        if (statSync(place).isDirectory()) {
          const folder = new DiskLibrary(place, campaignFolder, listFile, whyWithheldWhenMapped);
          this.folders.set(`${targetKey(target)}/`, folder);
        } else this.files.set(targetKey(target), place);
      }
    }
  }

  find(path: string): StoredDocument | undefined {
    if (!path.startsWith('/')) return this.library.find(path);
    const file = this.files.get(path);
    if (file !== undefined) return documentAt(file);
    for (const [prefix, folder] of this.folders) {
      const document = path.startsWith(prefix) && folder.find(path.slice(prefix.length));
      if (document) return document;
    }
    return undefined;
  }

  list(excluded: readonly string[]): string[] {
    const inFolders = [...this.folders].flatMap(([prefix, folder]) =>
      folder.list(excluded).map((path) => prefix + path),
    );
    return [...new Set([...this.library.list(excluded), ...this.files.keys(), ...inFolders])].sort();
  }
}
