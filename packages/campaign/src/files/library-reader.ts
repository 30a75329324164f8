import { join, posix } from 'node:path';
import {
  describeFileFault,
  fileCandidates,
  type HintingReader,
  isUrl,
  nearestName,
  tooLarge,
} from '@rplkit/engine';
import type { DocumentFile, PathRule } from '../api';
import { whyWithheld } from './document-policy';
import { PathMap } from './path-map';
import type { DocumentStore, StoredDocument } from './storage';

/** A campaign's documents by their full paths: those of `paths` first, then the library's own layout. */
export class CampaignLibrary implements HintingReader {
  private readonly map: PathMap;
  private names: string[] | undefined;

  constructor(
    private readonly store: DocumentStore,
    private readonly rules: readonly PathRule[],
    private readonly shownFolder: string,
    private readonly documentBytes: number,
  ) {
    this.map = new PathMap(rules, store);
  }

  read(fullPath: string): Uint8Array | undefined {
    const document = this.find(fullPath);
    if (!document) {
      // A URL that no file stands in for may still be fetched.
      const refusal = !isUrl(fullPath) && this.whyWithheld(fullPath);
      if (refusal) throw new Error(refusal);
      return undefined;
    }
    if (document.size > this.documentBytes) throw tooLarge(fullPath, this.documentBytes);
    try {
      return document.read();
    } catch (error) {
      throw new Error(`${describeFileFault(error)}.`, { cause: error });
    }
  }

  describeAbsence(fullPath: string): string {
    if (isUrl(fullPath)) return '';
    this.names ??= this.store.list([]).filter(isInLibrary);
    const byName = new Map(this.names.map((path) => [posix.basename(path), path]));
    const name = posix.basename(fullPath);
    const nearest = byName.get(name) ?? byName.get(nearestName(name, byName.keys()) ?? '');
    const hint = nearest === undefined ? '' : ` Did you mean ${nearest}?`;
    const folder = join(this.shownFolder, '.');
    return ` The library is the ${folder === '.' ? 'current folder' : `folder ${folder}`}.${hint}`;
  }

  fileOf(fullPath: string): string | undefined {
    const document =
      this.find(fullPath) ?? (fullPath.endsWith('.htm') ? this.find(`${fullPath}l`) : undefined);
    return document?.file;
  }

  /** The files that `paths` reaches. */
  mappedFiles(): string[] {
    const names = this.rules.length === 0 ? [] : this.store.list([]);
    return names.flatMap((name) => (isInLibrary(name) ? [] : (this.store.find(name)?.file ?? [])));
  }

  documents(): DocumentFile[] {
    const names = this.store.list([]);
    const paths = new Set([...this.map.fullPaths(names), ...names.filter(isInLibrary).map(libraryPathOf)]);
    return [...paths].flatMap((path) => {
      const file = this.fileOf(path);
      return file === undefined ? [] : { path, file };
    });
  }

  private find(fullPath: string): StoredDocument | undefined {
    let document = this.map.find(fullPath);
    for (const path of fileCandidates(fullPath)) document ??= this.store.find(path);
    return document;
  }

  private whyWithheld(fullPath: string): string | undefined {
    return fileCandidates(fullPath)
      .map((path) => whyWithheld(path, this.store.isShared))
      .find(Boolean);
  }
}

/** The full path of a file, from its path in the library's folder. */
export function libraryPathOf(path: string): string {
  return `cms://contentlibrary/${path.replace(/^contentlibrary\//, '')}`;
}

function isInLibrary(name: string): boolean {
  return !name.startsWith('/');
}
