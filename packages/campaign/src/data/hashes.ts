import { assumedValue, faultyValue, RplError } from '@rplkit/engine';
import { CellFault } from '../cells/cell-fault';
import type { Columns } from './columns';
import { DERIVATION_GUESS } from './derived-columns';
import type { RawRow, RowReader } from './row-reader';

/** A hash for templates that copies nothing. It extends `Map` because that is how the engine knows one. */
export abstract class HashView extends Map<string, unknown> {
  abstract override get(name: string): unknown;

  protected abstract names(): Iterable<string>;

  override get size(): number {
    return new Set(this.names()).size;
  }

  override has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  override keys(): MapIterator<string> {
    return new Set(this.names()).keys();
  }

  override values(): MapIterator<unknown> {
    return this.copy().values();
  }

  override entries(): MapIterator<[string, unknown]> {
    return this.copy().entries();
  }

  override [Symbol.iterator](): MapIterator<[string, unknown]> {
    return this.entries();
  }

  override forEach(visit: (value: unknown, name: string, hash: Map<string, unknown>) => void): void {
    for (const [name, value] of this) visit(value, name, this);
  }

  private copy(): Map<string, unknown> {
    return new Map(Array.from(this.names(), (name) => [name, this.get(name)]));
  }
}

/** A row for templates. It is fetched, and each cell converted, at the first read: a bad cell fails no other. */
export class RowHash extends HashView {
  private fetched: RawRow | undefined = undefined;
  private readonly converted: unknown[] = [];

  constructor(
    readonly reader: RowReader,
    private readonly columns: Columns,
    private readonly fetch: () => RawRow,
    private readonly onRead?: (column: string) => void,
  ) {
    super();
  }

  get row(): RawRow {
    return (this.fetched ??= this.fetch());
  }

  override has(name: string): boolean {
    return this.columns.indexOf(name) >= 0 || this.reader.derived.indexOf(name) >= 0;
  }

  get(name: string): unknown {
    try {
      const value = this.peek(name);
      if (value instanceof CellFault) return faultyValue(this.reader.cellError(this.row, name, value));
      const isDerived = typeof value === 'string' && this.columns.indexOf(name) < 0;
      return isDerived ? assumedValue(value, DERIVATION_GUESS) : value;
    } catch (error) {
      if (error instanceof RplError) return faultyValue(error);
      throw error;
    }
  }

  /** The bare value, or a `CellFault`; undefined when there is no such column. */
  peek(name: string): unknown {
    const index = this.columns.indexOf(name);
    if (index >= 0) {
      this.onRead?.(this.columns.all[index]?.name ?? name);
      return (this.converted[index] ??= this.reader.read(this.row, index));
    }
    const derived = this.reader.derived.indexOf(name);
    if (derived < 0) return undefined;
    this.onRead?.(this.columns.all[this.reader.addressIndex(this.columns)]?.name ?? name);
    return this.reader.readDerived(this.row, derived);
  }

  protected names(): string[] {
    return this.columns.all.map(({ name }) => name);
  }
}
