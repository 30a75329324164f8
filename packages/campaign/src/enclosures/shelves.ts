import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describeFileFault, overLimit } from '@rplkit/engine';
import type { CampaignSnapshot, LoadPurpose } from '../api';
import type { Definition } from '../definition';
import { fileError } from '../file-error';
import { ConfinedFolder, pathWithin, realPath } from '../files/confined-folder';
import { isPrivate } from '../files/document-policy';
import { shownName } from '../files/named-file';

/** Redis takes no larger value once it is base64. */
const MOST_BYTES = 350 * 2 ** 20;

/** The files that a message picks by name, as attachments or images. A folder is relative to the campaign's. */
export interface Shelves {
  /** In base64. Undefined when the folder has no such file, or it may not be mailed. */
  read(folder: string, path: string): string | undefined;
  list(folder: string): string[];
}

/** The files of one folder that a campaign's messages may need. */
export interface Need {
  readonly folder: string;
  readonly accepts: (path: string) => boolean;
  /** Their names will do. */
  readonly namesOnly?: boolean;
}

/** Shelves as plain data, for a machine that cannot see the folders. */
type PackedShelves = (readonly [folder: string, path: string, base64: string | null])[];

/** A snapshot reads no disk unless whoever loads it says so: it may have come from another machine. */
export function shelvesOf(
  definition: Definition,
  snapshot: CampaignSnapshot | undefined,
  { sameMachine }: LoadPurpose,
): Shelves {
  const packed = (snapshot?.content as { enclosures?: PackedShelves } | undefined)?.enclosures;
  if (packed) return unpack(packed);
  return snapshot && !sameMachine ? unpack([]) : new DiskShelves(definition);
}

/** The snapshot, with the files that its messages may need. */
export function enclose(
  snapshot: CampaignSnapshot,
  shelves: Shelves,
  needs: readonly Need[],
  shownFolder: string,
): CampaignSnapshot {
  if (needs.length === 0) return snapshot;
  return {
    ...snapshot,
    content: { ...(snapshot.content as object), enclosures: pack(shelves, needs, shownFolder) },
  };
}

class DiskShelves implements Shelves {
  private readonly folders = new Map<string, ConfinedFolder>();
  /** The list and the tables hold other recipients' data. */
  private readonly ownFiles: ReadonlySet<string>;

  constructor(private readonly definition: Definition) {
    const { storage, profile, tablePaths } = definition;
    const paths = [storage.configName, profile.file.settings.file, ...tablePaths];
    this.ownFiles = new Set(paths.map((path) => realPath(resolve(storage.folder, path))));
  }

  read(folder: string, path: string): string | undefined {
    const { storage, limits } = this.definition;
    const confined = this.open(folder);
    const real = confined.realPathOf(path);
    if (real === undefined || !this.mayMail(confined, path, real)) return undefined;
    const name = shownName(storage, join(folder, path));
    const stats = statSync(real);
    if (!stats.isFile()) return undefined;
    if (stats.size > limits.documentBytes)
      throw fileError(
        'limit',
        name,
        overLimit('Its size in bytes', limits.documentBytes, 'documentBytes').message,
      );
    try {
      return readFileSync(real, 'base64');
    } catch (error) {
      throw fileError('document', name, `It cannot be read: ${describeFileFault(error)}.`);
    }
  }

  list(folder: string): string[] {
    const confined = this.open(folder);
    return [...confined.files()].flatMap(([path, real]) => (this.mayMail(confined, path, real) ? path : []));
  }

  private mayMail({ root }: ConfinedFolder, path: string, real: string): boolean {
    if (this.ownFiles.has(real) || existsSync(`${real}.journal`)) return false;
    return !isPrivate(path) && !isPrivate(pathWithin(root, real) ?? '');
  }

  private open(folder: string): ConfinedFolder {
    const confined =
      this.folders.get(folder) ?? new ConfinedFolder(resolve(this.definition.storage.folder, folder));
    this.folders.set(folder, confined);
    return confined;
  }
}

function pack(shelves: Shelves, needs: readonly Need[], shownFolder: string): PackedShelves {
  const packed: PackedShelves = [];
  let bytes = 0;
  for (const { folder, accepts, namesOnly } of needs) {
    for (const path of shelves.list(folder).filter(accepts)) {
      const base64 = namesOnly ? null : (shelves.read(folder, path) ?? null);
      packed.push([folder, path, base64]);
      if ((bytes += Buffer.byteLength(base64 ?? '', 'base64')) <= MOST_BYTES) continue;
      const advice = 'That is more than a queue carries. Send from this machine, or in several parts.';
      throw fileError(
        'limit',
        shownFolder,
        `With ${join(folder, path)}, its attachments and images pass 350 MB. ${advice}`,
      );
    }
  }
  return packed;
}

function unpack(packed: PackedShelves): Shelves {
  const folders = new Map<string, Map<string, string | undefined>>();
  for (const [folder, path, base64] of packed) {
    const files = folders.get(folder) ?? new Map<string, string | undefined>();
    folders.set(folder, files.set(path, base64 ?? files.get(path)));
  }
  return {
    read: (folder, path) => folders.get(folder)?.get(path),
    list: (folder) => [...(folders.get(folder)?.keys() ?? [])],
  };
}
