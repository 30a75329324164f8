import type { Table } from '@rplkit/engine';
import type { Campaign, ListAccess, RecipientBatch } from '../api';
import { RecipientRows } from '../message/recipient-rows';
import { readRows } from '../records/read-rows';
import type { DataSource } from './data-source';
import { ExtensionTable } from './extension-table';
import { hostRecipient } from './host-recipient';
import type { Sources } from './sources';

export interface LoadedData {
  /** For the engine. */
  readonly tables: Record<string, Table>;
  readonly rows: RecipientRows;
  /** The list's share of a campaign's methods. */
  readonly access: ListAccess & Pick<Campaign, 'batches' | 'recipients' | 'recipient'>;
}

export async function loadData(sources: Sources): Promise<LoadedData> {
  const { alias, profile } = sources;
  const tables = await loadTables(sources);
  const extensions: [string, ExtensionTable][] = [];
  for (const { alias, source, key } of sources.extensions)
    extensions.push([alias, await ExtensionTable.load(source, key)]);
  const rows = new RecipientRows(alias, profile.reader, extensions);
  return {
    tables,
    rows,
    access: {
      batches: () => batchesOf(profile),
      async *recipients() {
        for await (const batch of batchesOf(profile)) yield* batch.recipients;
      },
      recipient: hostRecipient,
      fields: (recipient) => rows.fields(recipient),
    },
  };
}

async function* batchesOf(list: DataSource): AsyncGenerator<RecipientBatch> {
  await list.checkUnchanged();
  yield* readRows(list.file, list.shape.layout);
}

async function loadTables({ tables }: Sources): Promise<Record<string, Table>> {
  const loaded: [string, Table][] = [];
  for (const [name, source] of tables) {
    const reader = await source.tableReader();
    loaded.push([name, await source.mapRows((record) => reader.values(reader.raw(record)))]);
  }
  return Object.fromEntries(loaded);
}
