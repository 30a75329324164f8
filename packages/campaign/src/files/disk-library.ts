import { existsSync, readFileSync, statSync } from 'node:fs';
import { isImagePath } from '@rplkit/engine';
import { ConfinedFolder, pathWithin, realPath } from './confined-folder';
import { whyWithheld } from './document-policy';
import type { DocumentStore, StoredDocument } from './storage';

// A template can only ask whether an image is there, so one byte that is no text will do.
const IMAGE_STAND_IN = Uint8Array.of(0);

export class DiskLibrary implements DocumentStore {
  readonly isShared: boolean;
  private readonly folder: ConfinedFolder;
  private readonly listFile: string;

  constructor(
    folder: string,
    campaignFolder: string,
    listFile: string,
    private readonly policy = whyWithheld,
  ) {
    this.folder = new ConfinedFolder(folder);
    this.listFile = realPath(listFile);
    this.isShared = pathWithin(this.folder.root, realPath(campaignFolder)) !== undefined;
  }

  find(path: string): StoredDocument | undefined {
    const real = this.policy(path, this.isShared) ? undefined : this.folder.realPathOf(path);
    return real !== undefined && this.holds(real) ? documentAt(real) : undefined;
  }

  list(excluded: readonly string[]): string[] {
    const files = [...this.folder.files(excluded)];
    return files
      .filter(([path, real]) => !this.policy(path, this.isShared) && this.holds(real))
      .map(([path]) => path)
      .sort();
  }

  // A link is held to the rules for what it points at. A file with a journal beside it is a send's output.
  private holds(real: string): boolean {
    if (real === this.listFile || existsSync(`${real}.journal`)) return false;
    return !this.policy(pathWithin(this.folder.root, real) ?? '', this.isShared);
  }
}

export function documentAt(file: string): StoredDocument | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile()) return undefined;
  return isImagePath(file)
    ? { file, size: IMAGE_STAND_IN.length, read: () => IMAGE_STAND_IN }
    : { file, size: stats.size, read: () => readFileSync(file) };
}
