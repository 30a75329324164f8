import type { FileShape } from '../data/data-source';
import type { Chunk } from '../records/data-file';

/** Where a campaign's files are: on disk, or in a snapshot. Paths are as campaign.yaml gives them. */
export interface Storage {
  /** Absolute. */
  readonly folder: string;
  /** The folder as the user wrote it, for messages. */
  readonly shownFolder: string;
  readonly configName: string;
  /** Known when the list itself is not at hand. */
  readonly listShape?: FileShape;
  /** Why the file cannot be read, if it cannot. */
  obstacle(path: string): string | undefined;
  chunks(path: string): AsyncIterable<Chunk>;
  /** Undefined when there is no such folder. */
  openLibrary(folder: string, listPath: string): DocumentStore | undefined;
}

/** The files of a content library, by their paths in it, with forward slashes. */
export interface DocumentStore {
  /** Whether it holds the campaign's own folder, and so whatever else people keep there. */
  readonly isShared: boolean;
  /** Undefined when there is no such document, or templates may not read it. */
  find(path: string): StoredDocument | undefined;
  /** The documents that templates may read, sorted, less the given files and folders. */
  list(excluded: readonly string[]): string[];
}

export interface StoredDocument {
  /** Its real path, when it is on disk. */
  readonly file?: string;
  /** The length of what `read` gives. */
  readonly size: number;
  read(): Uint8Array;
}

export const CHUNK_BYTES = 1 << 16;

/** Undefined when the file is larger than `mostBytes`. */
export async function readWhole(
  storage: Storage,
  path: string,
  mostBytes: number,
): Promise<Buffer | undefined> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const { bytes } of storage.chunks(path)) {
    size += bytes.length;
    if (size > mostBytes) return undefined;
    pieces.push(bytes);
  }
  return Buffer.concat(pieces);
}
