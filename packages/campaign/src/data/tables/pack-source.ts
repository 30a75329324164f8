import { hashOf, keyOf, NO_HASH, RplError } from '@rplkit/engine';
import { isDoubtful } from '../../cells/cell-fault';
import type { LazyRecord } from '../../records/data-file';
import { JsonNames } from '../../records/json-names';
import { readRows } from '../../records/read-rows';
import { splitPlain } from '../../records/split-delimited';
import type { DataSource } from '../data-source';
import { RowHash } from '../hashes';
import type { RawRow } from '../row-reader';
import { type PackedRows, RowPacker } from './packed-rows';

/** Beyond this share of a list, the rows that repeat a value save too little against all of it. */
const MOST_REPEATS = 0.2;

/** Chooses the rows to pack. */
export interface Sieve {
  /** The only column that it reads, if there is but one. */
  readonly column?: string;
  keeps(row: RawRow): boolean;
}

/** Reads a whole file. Most lines of a large table are never looked at again, so they are split only as needed. */
export async function packSource(source: DataSource, sieve?: Sieve): Promise<PackedRows> {
  const {
    reader,
    file,
    shape: { layout },
  } = source;
  const separator = layout.format === 'json' ? undefined : layout.separator;
  const cellsRead = reader.columns.indexOf(sieve?.column ?? '') + 1 || Infinity;
  const packer = new RowPacker();
  const names = new JsonNames();
  names.add(layout.names);

  const rowOf = (record: LazyRecord): RawRow => {
    const { row, line, plain, json } = record;
    if (plain !== undefined)
      return reader.stored({ row, line, cells: splitPlain(plain, separator ?? '', cellsRead) });
    if (json === undefined) return reader.stored(record);
    const object = reader.parseObject(record);
    names.add(Array.from(object.keys(), (key) => key.trim()));
    return reader.fromObject(record, object);
  };
  const keeps = (record: LazyRecord): boolean => {
    if (!sieve && record.plain !== undefined) return true;
    let row: RawRow;
    try {
      row = rowOf(record);
    } catch (error) {
      // A malformed row of the list is no recipient, and is reported when its own turn comes.
      if (source.isList && error instanceof RplError) return false;
      throw error;
    }
    return sieve?.keeps(row) ?? true;
  };
  for await (const { recipients } of readRows(file, layout, { keepsPlainLines: true })) {
    for (const record of recipients) if (keeps(record)) packer.add(record);
  }
  return packer.finish(names.all(), separator);
}

/**
 * The rows whose value in `column` another row has too, or may have. They are all that a recipient needs, beside
 * its own row, for a lookup of its own value. Undefined when they are many.
 */
export async function packRepeats(source: DataSource, column: string): Promise<PackedRows | undefined> {
  const { reader } = source;
  const valueIn = (row: RawRow): unknown =>
    new RowHash(reader, row.columns, () => reader.withDefaults(row)).peek(column);
  const hashes: number[] = [];
  await packSource(source, {
    column,
    keeps(row) {
      hashes.push(hashOf(keyOf(valueIn(row))));
      return false;
    },
  });
  const repeats = Int32Array.from(hashes)
    .sort()
    .filter((hash, at, all) => hash !== NO_HASH && (hash === all[at - 1] || hash === all[at + 1]));
  if (repeats.length > hashes.length * MOST_REPEATS) return undefined;
  const repeated = new Set(repeats);
  let position = 0;
  return packSource(source, {
    column,
    keeps: (row) => repeated.has(hashes[position++] ?? NO_HASH) || isDoubtful(valueIn(row)),
  });
}
