import { createHash } from 'node:crypto';
import { describeFileFault, type EngineOptions } from '@rplkit/engine';
import type { CampaignSnapshot, Fingerprint, SnapshotOptions } from '../api';
import type { FileShape } from '../data/data-source';
import type { Definition } from '../definition';
import { fileError } from '../file-error';
import type { Chunk } from '../records/data-file';
import { CHUNK_BYTES, type DocumentStore, readWhole, type Storage, type StoredDocument } from './storage';

const VERSION = 1;
/** Redis takes no larger value once it is base64. */
const MOST_BYTES = 350 * 2 ** 20;
const LOOSE_NOTE = /^[^/]*\.(?:txt|json)$/i;

type Files<Content> = (readonly [path: string, content: Content])[];

interface SnapshotContent extends Pick<Storage, 'folder' | 'shownFolder' | 'configName'> {
  readonly options: EngineOptions;
  readonly listShape: FileShape;
  readonly isShared: boolean;
  /** In base64. */
  readonly files: Files<string>;
  readonly documents: Files<string>;
}

export async function takeSnapshot(
  definition: Definition,
  options: SnapshotOptions,
): Promise<CampaignSnapshot> {
  const { files, documents } = await gather(definition, options);
  const { folder, shownFolder, configName } = definition.storage;
  const encode = (all: Files<Buffer>): Files<string> =>
    all.map(([path, bytes]) => [path, bytes.toString('base64')]);
  const content: SnapshotContent = {
    folder,
    shownFolder,
    configName,
    options: plainOptions(definition.overrides),
    listShape: definition.profile.shape,
    isShared: definition.documents?.isShared ?? false,
    files: encode(files),
    documents: encode(documents),
  };
  return { version: VERSION, content };
}

export function openSnapshot(snapshot: CampaignSnapshot): { storage: Storage; options: EngineOptions } {
  if (snapshot.version !== VERSION) {
    const versions = `It is in version ${String(snapshot.version)} of the format, and this rplkit reads version ${VERSION}.`;
    throw fileError(
      'config',
      'campaign snapshot',
      `${versions} Run the same rplkit on the sender and its workers.`,
    );
  }
  const { options, isShared, ...content } = snapshot.content as SnapshotContent;
  const [files, documents] = [new Map(content.files), new Map(content.documents)];
  const find = (path: string): StoredDocument | undefined => {
    const base64 = documents.get(path);
    if (base64 === undefined) return undefined;
    return { size: Buffer.byteLength(base64, 'base64'), read: () => Buffer.from(base64, 'base64') };
  };
  const storage: Storage = {
    ...content,
    obstacle: () => undefined,
    chunks: (path) => chunksOf(path, files.get(path)),
    openLibrary: () => ({ isShared, find, list: () => [...documents.keys()] }),
  };
  return { storage, options };
}

export async function fingerprint(definition: Definition, options: SnapshotOptions): Promise<Fingerprint> {
  const { files, documents } = await gather(definition, options);
  const all = [...files, ...documents];
  // `rpl send . > summary.txt` changes the folder, but not the campaign.
  const isStray = (path: string): boolean =>
    !!definition.documents?.isShared &&
    LOOSE_NOTE.test(path) &&
    !all.some(([other, bytes]) => other !== path && bytes.includes(path));
  const campaign = createHash('sha256');
  for (const [path, bytes] of [...files, ...documents.filter(([path]) => !isStray(path))]) {
    campaign.update(JSON.stringify([path, bytes.length])).update(bytes);
  }
  const list = createHash('sha256');
  for await (const { bytes } of definition.profile.file.chunks()) list.update(bytes);
  return { campaign: campaign.digest('hex'), list: list.digest('hex') };
}

async function gather(
  { storage, paths, documents: store }: Definition,
  { exclude = [] }: SnapshotOptions,
): Promise<{ files: Files<Buffer>; documents: Files<Buffer> }> {
  let room = MOST_BYTES;
  const counted = (path: string, bytes: Buffer | undefined): [string, Buffer] => {
    if (bytes) {
      room -= bytes.length;
      return [path, bytes];
    }
    const advice =
      'Keep only documents in the library folder, and only the rows and columns that are needed in tables.';
    throw fileError(
      'limit',
      storage.shownFolder,
      `With ${path}, its tables and library pass 350 MB. ${advice}`,
    );
  };
  const files: Files<Buffer> = [];
  for (const path of paths) files.push(counted(path, await readWhole(storage, path, room)));
  const documents =
    store?.list(exclude).map((path) => counted(path, readDocument(store, path, room, storage))) ?? [];
  return { files, documents };
}

/** Undefined when it is larger than `mostBytes`. */
function readDocument(
  store: DocumentStore,
  path: string,
  mostBytes: number,
  { shownFolder }: Storage,
): Buffer | undefined {
  try {
    const document = store.find(path);
    if (document && document.size > mostBytes) return undefined;
    const bytes = document?.read() ?? new Uint8Array();
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  } catch (error) {
    throw fileError(
      'document',
      shownFolder,
      `${path} in its library cannot be read: ${describeFileFault(error)}.`,
    );
  }
}

/** Those that survive JSON. A library folder travels as its documents. */
function plainOptions({ library, ...options }: EngineOptions): EngineOptions {
  const isPlain = typeof library === 'string' || typeof library?.read !== 'function';
  const plain = { ...options, methods: undefined, trackClick: undefined, tables: undefined };
  return JSON.parse(JSON.stringify(isPlain ? { ...plain, library } : plain)) as EngineOptions;
}

async function* chunksOf(path: string, base64: string | undefined): AsyncGenerator<Chunk> {
  if (base64 === undefined)
    throw fileError('config', path, 'A campaign that was loaded from a snapshot has no list.');
  const all = Buffer.from(base64, 'base64');
  for (let start = 0; start < all.length; start += CHUNK_BYTES) {
    yield { bytes: all.subarray(start, start + CHUNK_BYTES), progress: start / all.length };
  }
}
