import { Decimal, plainString } from '@rplkit/engine';
import type { Recipient } from './api';
import { cellText } from '../cells/read-cell';
import { quote } from '../file-error';
import type { DataSource } from './data-source';
import type { RawRow, RowReader } from './row-reader';

export const DEFAULT_KEY = 'RIID_';

/** A table with one row for each recipient. Only its keys are converted up front, so a bad cell fails one message. */
export class ExtensionTable {
  private readonly records = new Map<string, Recipient>();

  static async load(source: DataSource, key: string): Promise<ExtensionTable> {
    const reader = await source.tableReader();
    const table = new ExtensionTable(reader, key);
    await source.mapRows((record) => table.add(record));
    return table;
  }

  private constructor(
    readonly reader: RowReader,
    private readonly key: string,
  ) {}

  /** The recipient's row, or a row of NULLs. */
  rowFor(profile: RawRow, profileReader: RowReader): RawRow {
    const key = this.keyOf(profile, profileReader);
    const record = key === undefined ? undefined : this.records.get(key);
    return record ? this.reader.raw(record) : this.reader.nulls();
  }

  private add(record: Recipient): void {
    const key = this.keyOf(this.reader.raw(record), this.reader);
    if (key === undefined) return;
    const earlier = this.records.get(key);
    if (earlier) {
      const clash = `${quote(key)} is also in row ${earlier.row}. An extension table has one row for each ${this.key}`;
      throw this.reader.error(
        record,
        `Row ${record.row}, column ${this.key}: ${clash}; for more, list it under tables.`,
      );
    }
    this.records.set(key, record);
  }

  private keyOf(row: RawRow, reader: RowReader): string | undefined {
    const index = row.columns.indexOf(this.key);
    if (index < 0 || row.cells[index] === null) return undefined;
    const value = reader.value(row, index);
    // 12.0 is 12.
    if (value instanceof Decimal) return plainString(value);
    return typeof value === 'object' && !(value instanceof Date) ? undefined : cellText(value) || undefined;
  }
}
