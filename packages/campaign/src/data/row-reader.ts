import { FormatError, type Limits, parseJson, RplError } from '@rplkit/engine';
import { CellFault, NoValue } from '../cells/cell-fault';
import { type CellStyle, cellText, isNullValue, readCell } from '../cells/read-cell';
import { withoutTextGuard } from '../cells/spreadsheet';
import { fileError, lineDiagnostic, quote } from '../file-error';
import { plainAddress } from '../message/address';
import { advise, type DataFile } from '../records/data-file';
import { UNREADABLE } from '../records/decode';
import { unreadableAdvice } from '../records/find-header';
import type { Recipient } from './api';
import { type ColumnPlan, systemType } from './column-plan';
import { Columns, foldName } from './columns';
import { derive } from './derived-columns';
import { restoreDates } from './host-recipient';

/** A row whose cells stand in the order of its columns, not yet converted. `null` is NULL. */
export interface RawRow {
  /** Absent for the row of NULLs that stands in for a missing one. */
  readonly record: Recipient | undefined;
  readonly columns: Columns;
  readonly cells: unknown[];
}

export interface ReadingRules {
  readonly style: CellStyle;
  readonly limits: Pick<Limits, 'nesting' | 'numberDigits'>;
  /** Finds the column that others are derived from. */
  readonly addressIndex: ((columns: Columns) => number) | undefined;
}

const REQUIRED = new NoValue('is NULL, but the column is listed under required');

/** Turns the records of one file into values. Every fault is an `RplError` that names the row. */
export class RowReader {
  readonly columns: Columns;
  readonly derived: Columns;
  /** By the place of their column. */
  private readonly defaults = new Map<number, unknown>();
  /** Of the last JSON row with keys beyond the known columns. The next is likely to have the same. */
  private widened: { readonly keys: string; readonly columns: Columns } | undefined;

  constructor(
    readonly file: DataFile,
    readonly plan: ColumnPlan,
    private readonly rules: ReadingRules,
  ) {
    this.columns = new Columns(plan.columns);
    this.derived = new Columns(plan.derived);
    plan.columns.forEach(({ name, default: text }, index) => {
      if (text !== undefined) this.defaults.set(index, this.cellFrom(text, name));
    });
  }

  /** As the file has it. With no record, a row of NULLs. */
  stored(record: Recipient | undefined): RawRow {
    const { columns } = this;
    if (!record) return { record, columns, cells: columns.all.map(() => null) };
    if (record.malformed !== undefined) throw this.error(record, `Row ${record.row}: ${record.malformed}`);
    if (!record.cells) return this.fromObject(record, this.parseObject(record));
    return { record, columns, cells: record.cells.map((cell) => withoutTextGuard(cell) || null) };
  }

  withDefaults(row: RawRow): RawRow {
    if (this.defaults.size === 0) return row;
    return { ...row, cells: row.cells.map((cell, index) => this.defaultFor(cell, index) ?? cell) };
  }

  /** A cell from text that a person wrote for it, of the kind that the file's own cells are. */
  cellFrom(text: string | null, column: string, replaced: unknown = null): unknown {
    if (!text) return null;
    const isJson = replaced === null ? this.plan.jsonValued.has(column) : typeof replaced !== 'string';
    try {
      return isJson ? this.parse(text) : withoutTextGuard(text) || null;
    } catch (error) {
      if (error instanceof FormatError) return text;
      throw error;
    }
  }

  /** The value for a template, or a `CellFault`. */
  read({ columns, cells }: RawRow, index: number): unknown {
    const { name = '', required } = columns.all[index] ?? {};
    const conversion = index < this.columns.all.length ? this.plan.conversions[index] : systemType(name);
    const cell = cells[index];
    if (typeof cell === 'string' && cell.includes(UNREADABLE))
      return new CellFault(unreadableAdvice(this.file));
    const value = readCell(cell, conversion, this.rules.style);
    return required && isNullValue(value) ? REQUIRED : value;
  }

  addressIndex(columns: Columns): number {
    return this.rules.addressIndex?.(columns) ?? -1;
  }

  readDerived(row: RawRow, index: number): string | null | CellFault {
    const column = this.derived.all[index];
    const address = plainAddress(cellText(row.cells[this.addressIndex(row.columns)] ?? ''));
    const value = (address && derive(foldName(column?.name ?? ''), address)) ?? column?.default ?? null;
    return value === null && column?.required ? REQUIRED : value;
  }

  cellError({ record, columns, cells }: RawRow, column: string, fault: CellFault): RplError {
    const index = columns.indexOf(column);
    const name = columns.all[index]?.name ?? column;
    const place = record ? `Row ${record.row}, column ${name}` : `Column ${name}`;
    const subject =
      (cells[index] ?? null) === null ? 'It' : quote(cellText(cells[index]).replaceAll(UNREADABLE, '?'));
    const setting = fault.setting === undefined ? '' : ` To settle it, ${advise(this.file, fault.setting)}.`;
    return this.error(record, `${place}: ${subject} ${fault.complaint}.${setting}`);
  }

  error(record: Recipient | undefined, description: string): RplError {
    if (record?.line === undefined) return fileError('data', this.file.settingsKey, description);
    return new RplError(lineDiagnostic('data', this.file.name, record.line, description));
  }

  parseObject(record: Recipient): Map<string, unknown> {
    let parsed: unknown;
    try {
      parsed = this.parse(record.json ?? '');
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      throw this.error(record, `Row ${record.row}: ${error.message}`);
    }
    if (!(parsed instanceof Map))
      throw this.error(record, `Row ${record.row}: Each row must be a JSON object.`);
    restoreDates(parsed, record.dates);
    return parsed;
  }

  fromObject(record: Recipient, object: ReadonlyMap<string, unknown>): RawRow {
    const { cells } = this.stored(undefined);
    const moreNames: string[] = [];
    for (const [key, cell] of object) {
      const index = this.columns.indexOfKey(key.trim(), object);
      if (index < 0) moreNames.push(key.trim());
      cells[index < 0 ? cells.length : index] = cell;
    }
    return { record, columns: moreNames.length === 0 ? this.columns : this.widen(moreNames), cells };
  }

  private defaultFor(cell: unknown, index: number): unknown {
    const standIn = this.defaults.get(index);
    if (standIn === undefined || cell === null || cell === '') return standIn;
    return isNullValue(readCell(cell, this.plan.conversions[index], this.rules.style)) ? standIn : undefined;
  }

  private widen(names: readonly string[]): Columns {
    const keys = JSON.stringify(names);
    if (this.widened?.keys !== keys) {
      const added = names.map((name) => ({ name, type: systemType(name) ?? 'text' }));
      this.widened = { keys, columns: new Columns([...this.columns.all, ...added]) };
    }
    return this.widened.columns;
  }

  private parse(json: string): unknown {
    const { nesting, numberDigits } = this.rules.limits;
    return parseJson(json, { maxNesting: nesting, maxDigits: numberDigits });
  }
}
