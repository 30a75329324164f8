import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const MOST_ENTRIES = 1000;

/** Remembers how files and folders stood. Asking the disk works with every editor and on every file system. */
export class DiskWatch {
  private readonly stamps = new Map<string, string>();
  private readonly trees = new Set<string>();

  /** To be called before the file is read, so that no change slips between. */
  add(path: string): void {
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
  }

  /** A folder and those in it, which change when a document appears or goes. */
  addTree(root: string, { withFiles = false } = {}): void {
    if (this.trees.has(root) && !withFiles) return;
    this.trees.add(root);
    const pending = [root];
    for (const path of pending) {
      this.add(path);
      try {
        for (const entry of readdirSync(path, { withFileTypes: true })) {
          if (pending.length >= MOST_ENTRIES || /^(\.|node_modules$)/.test(entry.name)) continue;
          if (withFiles || entry.isDirectory()) pending.push(join(path, entry.name));
        }
      } catch {
        // A file, or a folder that cannot be read.
      }
    }
  }

  hasChanged(): boolean {
    return [...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  }
}

function stampOf(path: string): string {
  try {
    const { ino, size, ctimeMs, mtimeMs } = statSync(path);
    return `${ino} ${size} ${ctimeMs} ${mtimeMs}`;
  } catch {
    return 'absent';
  }
}
