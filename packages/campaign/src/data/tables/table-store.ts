import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import type { CampaignLoan, CampaignSnapshot } from '../api';
import type { DataSource } from '../data-source';
import { packExtension } from './extension-table';
import { borrow, lend } from './lending';
import { packRepeats, packSource } from './pack-source';
import { type PackedRows, recordAt } from './packed-rows';
import { Loading } from './loading';
import { RowSet, type TableIndex } from './row-set';

/** A file that `<#data>` can name. */
export interface NamedSource {
  readonly name: string;
  readonly source: DataSource;
  /** That of an extension table. */
  readonly key?: string;
}

export interface LoadedTable {
  readonly packed: PackedRows;
  readonly rows: RowSet;
}

/** A file's rows, or only those that repeat a value in a column; or their index on some columns. */
interface Request {
  readonly settingsKey: string;
  readonly repeatsIn?: string | undefined;
  readonly columns?: readonly string[];
}

/** The tables of a campaign that have been read. In a thread, it borrows them from the store that read them. */
export class TableStore {
  private readonly tables = new Map<string, Loading<LoadedTable | undefined>>();
  private readonly indexes = new Map<string, Promise<TableIndex>>();

  constructor(
    private readonly sources: readonly NamedSource[],
    /** The name of a loan. */
    private readonly lender: string | undefined,
  ) {}

  whole(source: NamedSource): Loading<LoadedTable> {
    return this.table({ settingsKey: source.source.file.settingsKey }) as Loading<LoadedTable>;
  }

  /** See `packRepeats`. */
  repeats({ source }: NamedSource, column: string): Loading<LoadedTable | undefined> {
    return this.table({ settingsKey: source.file.settingsKey, repeatsIn: column });
  }

  /** Without starting to load it. */
  loaded({ source }: NamedSource): LoadedTable | undefined {
    return this.tables.get(source.file.settingsKey)?.value;
  }

  async lend(takeSnapshot: (lender: string) => Promise<CampaignSnapshot>): Promise<CampaignLoan> {
    const name = randomUUID();
    const snapshot = await takeSnapshot(name);
    const end = lend(name, async (request: Request) =>
      request.columns ? this.index(request) : (await this.table(request).promise)?.packed,
    );
    return { snapshot, end };
  }

  private table({ settingsKey, repeatsIn }: Request): Loading<LoadedTable | undefined> {
    const id = repeatsIn === undefined ? settingsKey : `${settingsKey}\0${repeatsIn}`;
    const table = this.tables.get(id) ?? new Loading(this.load({ settingsKey, repeatsIn }));
    this.tables.set(id, table);
    return table;
  }

  private async load(request: Request): Promise<LoadedTable | undefined> {
    const named = this.sources.find(({ source }) => source.file.settingsKey === request.settingsKey);
    if (!named) return undefined;
    const packed = await (this.lender
      ? borrow<PackedRows | undefined>(this.lender, request)
      : pack(named, request));
    if (!packed) return undefined;
    const reader = named.source.readerFor(packed.names);
    const rows = new RowSet(named.name, reader, {
      length: packed.texts.length,
      at: (position) => reader.stored(recordAt(packed, position)),
      sharedIndex: (columns) => this.index({ ...request, columns }),
    });
    return { packed, rows };
  }

  private index(request: Request): Promise<TableIndex> {
    const id = JSON.stringify([request.settingsKey, request.repeatsIn, request.columns]);
    const index =
      this.indexes.get(id) ??
      (this.lender ? borrow<TableIndex>(this.lender, request) : this.buildIndex(request));
    this.indexes.set(id, index);
    return index;
  }

  private async buildIndex(request: Request): Promise<TableIndex> {
    const { rows } = (await this.table(request).promise) as LoadedTable;
    // The render that asked must be waiting by now, so that this does not count against its time limit.
    await setImmediate();
    return rows.buildIndex(request.columns ?? []);
  }
}

async function pack({ source, key }: NamedSource, { repeatsIn }: Request): Promise<PackedRows | undefined> {
  // The others are read as soon as they are opened.
  if (source.isList) await source.checkUnchanged();
  if (repeatsIn !== undefined) return packRepeats(source, repeatsIn);
  return key === undefined ? packSource(source) : packExtension(source, key);
}
