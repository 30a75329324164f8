import { hashOf, keyOf, NO_HASH, RplError } from '@rplkit/engine';
import { isDoubtful } from '../../cells/cell-fault';
import { JsonNames } from '../../records/json-names';
import { readRows } from '../../records/read-rows';
import type { DataSource } from '../data-source';
import { RowHash } from '../hashes';
import type { RawRow } from '../row-reader';
import { type PackedRows, RowPacker } from './packed-rows';

/** Beyond this share of a list, the rows that repeat a value save too little against all of it. */
const MOST_REPEATS = 0.2;

/** Reads a whole file, and packs the rows that `keep` accepts. */
export async function packSource(
  source: DataSource,
  keep: (row: RawRow) => boolean = () => true,
): Promise<PackedRows> {
  const { reader, file, shape } = source;
  const packer = new RowPacker();
  const names = new JsonNames();
  names.add(shape.layout.names);
  for await (const { recipients } of readRows(file, shape.layout)) {
    for (const record of recipients) {
      let row: RawRow;
      try {
        const object = record.json === undefined ? undefined : reader.parseObject(record);
        if (object) names.add(Array.from(object.keys(), (key) => key.trim()));
        row = object ? reader.fromObject(record, object) : reader.stored(record);
      } catch (error) {
        // A malformed row of the list is no recipient, and is reported when its own turn comes.
        if (source.isList && error instanceof RplError) continue;
        throw error;
      }
      if (keep(row)) packer.add(record);
    }
  }
  return packer.finish(names.all(), shape.layout.format === 'json');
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
  await packSource(source, (row) => {
    hashes.push(hashOf(keyOf(valueIn(row))));
    return false;
  });
  const repeats = Int32Array.from(hashes)
    .sort()
    .filter((hash, at, all) => hash !== NO_HASH && (hash === all[at - 1] || hash === all[at + 1]));
  if (repeats.length > hashes.length * MOST_REPEATS) return undefined;
  const repeated = new Set(repeats);
  let position = 0;
  return packSource(source, (row) => repeated.has(hashes[position++] ?? NO_HASH) || isDoubtful(valueIn(row)));
}
