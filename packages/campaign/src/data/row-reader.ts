import { FormatError, type Limits, parseJson, RplError } from '@rplkit/engine';
import type { Column, ColumnType, Recipient } from './api';
import { CellFault } from '../cells/cell-fault';
import { type CellStyle, cellText, readCell } from '../cells/read-cell';
import { fileError, lineDiagnostic, quote } from '../file-error';
import { advise, type DataFile } from '../records/data-file';
import { Columns, foldName } from './columns';
import { RowHash } from './hashes';
import { restoreDates } from './host-recipient';

/** A row whose cells stand in the order of its columns, still as the file has them. `null` is NULL. */
export interface RawRow {
  /** Absent for the row of NULLs that stands in for a missing one. */
  readonly record: Recipient | undefined;
  readonly columns: Columns;
  readonly cells: unknown[];
}

export function systemType(name: string): ColumnType | undefined {
  const folded = foldName(name);
  if (folded === 'RIID_' || folded === 'RIID') return 'number';
  return folded.endsWith('_DATE_') ? 'timestamp' : undefined;
}

/** Turns the records of one file into values. Every fault is an `RplError` that names the row. */
export class RowReader {
  readonly columns: Columns;
  /** Of the last JSON row with keys beyond the known columns. The next is likely to have the same. */
  private widened: { readonly keys: string; readonly columns: Columns } | undefined;

  constructor(
    readonly file: DataFile,
    names: readonly string[],
    /** By name; any other column is text, or keeps the type that JSON gives it. */
    private readonly declared: ReadonlyMap<string, ColumnType>,
    private readonly style: CellStyle,
    private readonly limits: Pick<Limits, 'nesting' | 'numberDigits'>,
  ) {
    this.columns = new Columns(names.map((name) => this.column(name)));
  }

  raw(record: Recipient): RawRow {
    if (record.malformed !== undefined) throw this.error(record, `Row ${record.row}: ${record.malformed}`);
    if (!record.cells) return this.rawJson(record);
    return { record, columns: this.columns, cells: record.cells.map((cell) => (cell === '' ? null : cell)) };
  }

  nulls(): RawRow {
    return { record: undefined, columns: this.columns, cells: this.columns.all.map(() => null) };
  }

  values(row: RawRow): RowHash {
    return new RowHash(
      row.columns,
      row.cells.map((_, index) => this.value(row, index)),
    );
  }

  value({ record, columns, cells }: RawRow, index: number): unknown {
    const { name = '', type = 'text' } = columns.all[index] ?? {};
    const cell = cells[index];
    const value = readCell(cell, type !== 'text' || this.declared.has(name) ? type : undefined, this.style);
    if (!(value instanceof CellFault)) return value;
    const place = record ? `Row ${record.row}, column ${name}` : `Column ${name}`;
    const setting = value.setting === undefined ? '' : ` To settle it, ${advise(this.file, value.setting)}.`;
    throw this.error(record, `${place}: ${quote(cellText(cell))} ${value.complaint}.${setting}`);
  }

  error(record: Recipient | undefined, description: string): RplError {
    if (record?.line === undefined) return fileError('data', this.file.settingsKey, description);
    return new RplError(lineDiagnostic('data', this.file.name, record.line, description));
  }

  private column(name: string): Column {
    return { name, type: this.declared.get(name) ?? systemType(name) ?? 'text' };
  }

  private rawJson(record: Recipient): RawRow {
    const { cells } = this.nulls();
    const moreNames: string[] = [];
    for (const [key, cell] of this.parseObject(record)) {
      const index = this.columns.indexOf(key.trim());
      if (index < 0) moreNames.push(key.trim());
      cells[index < 0 ? cells.length : index] = cell;
    }
    return { record, columns: moreNames.length === 0 ? this.columns : this.widen(moreNames), cells };
  }

  private widen(names: readonly string[]): Columns {
    const keys = JSON.stringify(names);
    if (this.widened?.keys !== keys) {
      this.widened = {
        keys,
        columns: new Columns([...this.columns.all, ...names.map((name) => this.column(name))]),
      };
    }
    return this.widened.columns;
  }

  private parseObject(record: Recipient): Map<string, unknown> {
    let parsed: unknown;
    try {
      parsed = parseJson(record.json ?? '', {
        maxNesting: this.limits.nesting,
        maxDigits: this.limits.numberDigits,
      });
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      throw this.error(record, `Row ${record.row}: ${error.message}`);
    }
    if (!(parsed instanceof Map))
      throw this.error(record, `Row ${record.row}: Each row must be a JSON object.`);
    restoreDates(parsed, record.dates);
    return parsed;
  }
}
