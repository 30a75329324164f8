import { chainKeys, Decimal, END, hashOf, nextWithHash, NO_HASH, plainString } from '@rplkit/engine';
import { CellFault, isDoubtful } from '../../cells/cell-fault';
import { cellText } from '../../cells/read-cell';
import { quote } from '../../file-error';
import type { Recipient } from '../api';
import type { DataSource } from '../data-source';
import type { RawRow, RowReader } from '../row-reader';
import { packSource } from './pack-source';
import { type PackedRows, recordAt } from './packed-rows';

export const DEFAULT_KEY = 'RIID_';

/** Reads a table with one row for each recipient. Only its keys are converted. */
export async function packExtension(source: DataSource, key: string): Promise<PackedRows> {
  const { reader } = source;
  const hashes: number[] = [];
  const rows = await packSource(source, {
    column: key,
    keeps(row) {
      hashes.push(hashOf(joinKey(row, reader, key)));
      return true;
    },
  });
  const byKey = chainKeys(hashes.length, (position) => hashes[position] ?? NO_HASH);
  const packed = { ...rows, byKey };
  hashes.forEach((hash, position) => {
    if (hash === NO_HASH || nextWithHash(byKey, hash) === position) return;
    const record = recordAt(packed, position);
    const value = joinKey(reader.stored(record), reader, key) ?? '';
    const earlier = findByKey(packed, reader, key, value)?.row;
    if (earlier === record.row) return;
    const clash = `${quote(value)} is also in row ${earlier}. An extension table has one row for each ${key}`;
    throw reader.error(record, `Row ${record.row}, column ${key}: ${clash}; for more, list it under tables.`);
  });
  return packed;
}

export function findByKey(
  packed: PackedRows,
  reader: RowReader,
  key: string,
  value: string | undefined,
): Recipient | undefined {
  const { byKey } = packed;
  if (!byKey || value === undefined) return undefined;
  const hash = hashOf(value);
  for (let at = nextWithHash(byKey, hash); at !== END; at = nextWithHash(byKey, hash, at)) {
    const record = recordAt(packed, at);
    if (joinKey(reader.stored(record), reader, key) === value) return record;
  }
  return undefined;
}

/** Undefined for a row that joins no other. A key that cannot be read is an error, since it may be anyone's. */
export function joinKey(row: RawRow, reader: RowReader, key: string): string | undefined {
  const index = row.columns.indexOf(key);
  if (index < 0 || row.cells[index] === null) return undefined;
  const value = reader.read(row, index);
  if (typeof value !== 'object') return String(value) || undefined;
  if (value instanceof CellFault && isDoubtful(value)) throw reader.cellError(row, key, value);
  // 12.0 is 12.
  if (value instanceof Decimal) return plainString(value);
  return value instanceof Date ? cellText(value) : undefined;
}
