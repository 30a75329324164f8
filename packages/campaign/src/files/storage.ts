import type { FileShape } from '../data/data-source';
import { type Bytes, readAll } from '../records/bytes';

/** Where a campaign's files are: on disk, or in a snapshot. Paths are as campaign.yaml gives them. */
export interface Storage {
  /** Absolute. */
  readonly folder: string;
  /** The folder as the user wrote it, for messages. */
  readonly shownFolder: string;
  readonly configName: string;
  /** By `DataFile.settingsKey`. A snapshot knows them, since it does not hold every file. */
  readonly shapes?: Readonly<Record<string, FileShape>>;
  /** The loan that tables are borrowed from. */
  readonly lender?: string | undefined;
  /** Whether recipients bring their rows of the extension tables. */
  readonly rowsTravel?: boolean | undefined;
  /** Why the file cannot be read, if it cannot. */
  obstacle(path: string): string | undefined;
  open(path: string): Bytes;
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

/** Undefined when the file is larger than `mostBytes`. */
export async function readWhole(
  storage: Storage,
  path: string,
  mostBytes: number,
): Promise<Buffer | undefined> {
  const file = storage.open(path);
  return file.size() > mostBytes ? undefined : readAll(file.chunks());
}
