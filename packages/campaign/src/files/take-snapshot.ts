import { basename } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import type { EngineOptions } from '@rplkit/engine';
import type { CampaignSnapshot, SnapshotOptions } from '../data/api';
import { namedSources } from '../data/sources';
import type { NamedSource, TableStore } from '../data/tables/table-store';
import type { Definition } from '../definition';
import { fileError } from '../file-error';
import { type Bytes, CHUNK_BYTES, readAll } from '../records/bytes';
import { asBuffer } from '../records/packed-texts';
import { isPacked } from '../records/unpack';
import { contentsOf, type NamedBytes } from './contents';
import { type SnapshotContent, VERSION } from './snapshot';

/** Redis takes no larger value once it is base64. */
const MOST_BYTES = 350 * 2 ** 20;

type Read = readonly [path: string, bytes: Buffer];

export async function takeSnapshot(
  definition: Definition,
  store: TableStore,
  options: SnapshotOptions,
): Promise<CampaignSnapshot> {
  const { storage, linksPath } = definition;
  const { lender, rowsTravel = storage.rowsTravel } = options;
  const sources = namedSources(definition);
  const tableFiles = new Set(sources.map(fileOf).filter((path) => path !== linksPath));
  const tableNames = new Set([...tableFiles].map((path) => basename(path)));
  const isLargeTable = ([path, content]: NamedBytes): boolean =>
    tableNames.has(basename(path)) && content.size() > CHUNK_BYTES * 16;

  const contents = contentsOf(definition, options);
  const cargo = new Cargo(storage.shownFolder);
  const files = await cargo.readAll(contents.files.filter(([path]) => !tableFiles.has(path)));
  const documents = await cargo.readAll(contents.documents.filter((document) => !isLargeTable(document)));
  // A table in the library's folder is a document too, but seldom meant as one.
  const templates = [...files, ...documents].filter(([path]) => path !== storage.configName);
  const isLoaded = ([path]: NamedBytes): boolean =>
    templates.some(([, bytes]) => bytes.includes(basename(path)));
  documents.push(...(await cargo.readAll(contents.documents.filter(isLargeTable).filter(isLoaded))));

  if (lender === undefined) {
    const queried = queriedIn([...files, ...documents], sources, store);
    const travels = ({ name, source, key }: NamedSource): boolean =>
      queried(name) || !(source.isList || (key !== undefined && rowsTravel));
    const wanted = new Set(sources.filter(travels).map(fileOf));
    for (const path of new Set([...definition.paths, ...wanted])) {
      if (wanted.has(path) && tableFiles.has(path)) files.push(await cargo.pack(path, storage.open(path)));
    }
  }
  const encode = (all: readonly Read[]): [string, string][] =>
    all.map(([path, bytes]) => [path, bytes.toString('base64')]);
  const shapes = sources.map((named) => {
    const { source } = named;
    const names = (!source.isList && store.loaded(named)?.packed.names) || source.shape.layout.names;
    return [source.file.settingsKey, { ...source.shape, layout: { ...source.shape.layout, names } }] as const;
  });
  const content: SnapshotContent = {
    folder: storage.folder,
    shownFolder: storage.shownFolder,
    configName: storage.configName,
    options: plainOptions(definition.overrides),
    shapes: Object.fromEntries(shapes),
    lender,
    rowsTravel,
    isShared: definition.documents?.isShared ?? false,
    files: encode(files),
    documents: encode(documents),
  };
  return { version: VERSION, content };
}

function fileOf({ source }: NamedSource): string {
  return source.file.settings.file;
}

/** Tells whether some `<#data>` names a table: in a template, a variable, or a cell that `?exec` may run. */
function queriedIn(
  files: readonly Read[],
  sources: readonly NamedSource[],
  store: TableStore,
): (name: string) => boolean {
  const cells = sources
    .flatMap((source) => store.loaded(source)?.packed.texts.pages ?? [])
    .map(({ bytes }) => asBuffer(bytes))
    .filter((bytes) => bytes.includes('<#data'));
  // Zero bytes are those of UTF-16, and a backslash is an escaped line break in YAML or JSON.
  const named = [...files.map(([, bytes]) => bytes), ...cells].flatMap((bytes) =>
    Array.from(
      bytes
        .toString()
        .replaceAll('\0', '')
        .matchAll(/<#data(?:\s|\\[nrt])+([^\s\\>]+)/g),
      ([, name]) => name,
    ),
  );
  return (name) => named.includes(name);
}

/** Reads files for as long as they fit into one snapshot. */
class Cargo {
  private room = MOST_BYTES;

  constructor(private readonly shownFolder: string) {}

  async readAll(contents: readonly NamedBytes[]): Promise<Read[]> {
    const read: Read[] = [];
    for (const [path, content] of contents) {
      this.take(path, content.size());
      read.push([path, await readAll(content.chunks())]);
    }
    return read;
  }

  /** A table is read the same when it is gzipped, whatever its name. */
  async pack(path: string, content: Bytes): Promise<Read> {
    if (content.size() < CHUNK_BYTES || (await isPacked(content))) {
      this.take(path, content.size());
      return [path, await readAll(content.chunks())];
    }
    const pieces: Buffer[] = [];
    await pipeline(
      async function* () {
        for await (const { bytes } of content.chunks()) yield bytes;
      },
      createGzip({ level: constants.Z_BEST_SPEED }),
      async (packed: AsyncIterable<Buffer>) => {
        for await (const piece of packed) {
          this.take(path, piece.length);
          pieces.push(piece);
        }
      },
    );
    return [path, Buffer.concat(pieces)];
  }

  private take(path: string, size: number): void {
    this.room -= size;
    if (this.room >= 0) return;
    const advice =
      'Keep only documents in the library folder, and only the rows and columns that are needed in tables.';
    throw fileError(
      'limit',
      this.shownFolder,
      `With ${path}, its library and packed tables pass 350 MB. ${advice}`,
    );
  }
}

/** Those that survive JSON. A library folder travels as its documents. */
function plainOptions({ library, ...options }: EngineOptions): EngineOptions {
  const isPlain = typeof library === 'string' || typeof library?.read !== 'function';
  const plain = { ...options, methods: undefined, trackClick: undefined, tables: undefined };
  return JSON.parse(JSON.stringify(isPlain ? { ...plain, library } : plain)) as EngineOptions;
}
