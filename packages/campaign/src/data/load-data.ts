import { didYouMean, type DirectTable, type Table } from '@rplkit/engine';
import type { Campaign } from '../api';
import { fileError } from '../file-error';
import type { Storage } from '../files/storage';
import { RecipientRows } from '../message/recipient-rows';
import { readRows } from '../records/read-rows';
import type { ListAccess, RecipientBatch, TextRow } from './api';
import type { DataSource } from './data-source';
import { hostRecipient } from './host-recipient';
import { namedSources, type Sources } from './sources';
import type { RowSet } from './tables/row-set';
import { TableStore } from './tables/table-store';
import { rowSetOf, textRowsOf } from './tables/text-rows';

export interface LoadedData {
  /** For the engine. */
  readonly tables: Record<string, Table>;
  readonly rows: RecipientRows;
  readonly store: TableStore;
  /** The list's share of a campaign's methods. */
  readonly access: ListAccess & Pick<Campaign, 'batches' | 'recipients' | 'recipient'>;
}

export interface DataContext extends Sources {
  readonly storage: Storage;
  readonly overrides: { readonly tables?: object };
}

export async function loadData(context: DataContext): Promise<LoadedData> {
  const { alias, profile, extensions, storage, overrides } = context;
  const store = new TableStore(namedSources(context), storage.lender);
  const tables = new Map<string, RowSet>();
  for (const [name, source] of context.tables)
    tables.set(name, (await store.whole({ name, source }).promise).rows);
  if (!storage.rowsTravel) for (const extension of extensions) await store.whole(extension).promise;

  const tableNamed = (name: string): RowSet => {
    const table = tables.get(name);
    if (table) return table;
    throw fileError('table', 'tables', `There is no table ${name}.${didYouMean(name, tables.keys())}`);
  };
  const replacements = new WeakMap<readonly TextRow[], RowSet>();
  const replaced = (name: string, texts: readonly TextRow[]): RowSet => {
    const { reader } = tableNamed(name);
    const known = replacements.get(texts);
    const table = known?.reader === reader ? known : rowSetOf(name, reader, texts);
    replacements.set(texts, table);
    return table;
  };
  const has = (name: string): boolean => tables.has(name) || Object.hasOwn(overrides.tables ?? {}, name);
  const rows = new RecipientRows({ name: alias, source: profile }, extensions, store, { has, replaced });
  return {
    tables: Object.fromEntries(Array.from(tables, ([name, table]) => [name, asOption(table)])),
    rows,
    store,
    access: {
      batches: () => batchesOf(profile),
      async *recipients() {
        for await (const batch of batchesOf(profile)) yield* batch.recipients;
      },
      recipient: hostRecipient,
      fields: (recipient) => rows.fields(recipient),
      withJoinedRows: (recipient) => rows.withJoinedRows(recipient),
      tableRows: (name) => textRowsOf(tableNamed(name)),
      tableOf: (name, texts) => asOption(replaced(name, texts)),
    },
  };
}

/** The engine takes these too, but its public type does not say so. */
function asOption(table: DirectTable): Table {
  return table as unknown as Table;
}

async function* batchesOf(list: DataSource): AsyncGenerator<RecipientBatch> {
  await list.checkUnchanged();
  yield* readRows(list.file, list.shape.layout);
}
