import type { EngineOptions } from '@rplkit/engine';
import type { CampaignSnapshot } from '../data/api';
import type { FileShape } from '../data/data-source';
import { fileError } from '../file-error';
import { type Bytes, bytesInMemory } from '../records/bytes';
import type { Storage, StoredDocument } from './storage';

/** Version 1 held every table as it was on disk, and had `listShape` in place of `shapes`. */
export const VERSION = 2;

type Files = readonly (readonly [path: string, base64: string])[];

export interface SnapshotContent extends Pick<
  Storage,
  'folder' | 'shownFolder' | 'configName' | 'shapes' | 'lender' | 'rowsTravel'
> {
  readonly options: EngineOptions;
  readonly listShape?: FileShape;
  readonly isShared: boolean;
  readonly files: Files;
  readonly documents: Files;
}

export function openSnapshot(snapshot: CampaignSnapshot): { storage: Storage; options: EngineOptions } {
  if (![1, VERSION].includes(snapshot.version)) {
    const versions = `It is in version ${String(snapshot.version)} of the format, and this rplkit reads up to version ${VERSION}.`;
    throw fileError(
      'config',
      'campaign snapshot',
      `${versions} Run the same rplkit on the sender and its workers.`,
    );
  }
  const { options, isShared, listShape, ...content } = snapshot.content as SnapshotContent;
  const [files, documents] = [new Map(content.files), new Map(content.documents)];
  const find = (path: string): StoredDocument | undefined => {
    const base64 = documents.get(path);
    if (base64 === undefined) return undefined;
    return { size: Buffer.byteLength(base64, 'base64'), read: () => Buffer.from(base64, 'base64') };
  };
  const storage: Storage = {
    shapes: listShape && { profile: listShape },
    ...content,
    obstacle: () => undefined,
    open: (path) => fileIn(path, files.get(path)),
    openLibrary: () => ({ isShared, find, list: () => [...documents.keys()] }),
  };
  return { storage, options };
}

function fileIn(path: string, base64: string | undefined): Bytes {
  let bytes: Bytes | undefined;
  const decoded = (): Bytes => {
    if (base64 !== undefined) return (bytes ??= bytesInMemory(Buffer.from(base64, 'base64')));
    const exception = 'unless one of its files names that in a <#data> tag';
    throw fileError(
      'config',
      path,
      `A campaign in a thread or worker has no list or whole extension table, ${exception}.`,
    );
  };
  return {
    size: () => Buffer.byteLength(base64 ?? '', 'base64'),
    chunks: (start, end) => decoded().chunks(start, end),
  };
}
