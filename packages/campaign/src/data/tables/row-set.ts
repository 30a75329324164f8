import {
  type Awaitable,
  type Cells,
  type ColumnFilter,
  DirectTable,
  findPositions,
  IndexCache,
  indexCells,
  type KeyChains,
  matches,
  missingColumn,
  type TableQuery,
} from '@rplkit/engine';
import { type CellFault, isDoubtful } from '../../cells/cell-fault';
import { RowHash } from '../hashes';
import type { RawRow, RowReader } from '../row-reader';
import { Loading } from './loading';

/** Threads that are handed this share its memory. */
export interface TableIndex {
  readonly chains: KeyChains;
  /** The positions of rows with a bad cell in one of its columns. */
  readonly doubtful: readonly number[];
}

export interface StoredRows {
  readonly length: number;
  at(position: number): RawRow;
  /** The index that all threads share. Without it, each builds its own. */
  sharedIndex?(columns: readonly string[]): Promise<TableIndex>;
}

/** A table up to this size keeps its rows as objects, converted once, and is indexed on the spot. */
const MOST_KEPT_ROWS = 20_000;

/** A file's rows for `<#data>`. */
export class RowSet extends DirectTable implements Cells {
  readonly length: number;
  private readonly kept: RowHash[] | undefined;
  private readonly indexes = new IndexCache((columns) => this.startIndex(columns));
  /** A filter reads the cells of one row in turn, and then the template does. */
  private last: { readonly position: number; readonly row: RowHash } | undefined;

  constructor(
    private readonly name: string,
    readonly reader: RowReader,
    readonly stored: StoredRows,
  ) {
    super();
    this.length = stored.length;
    this.kept = stored.length <= MOST_KEPT_ROWS ? new Array<RowHash>(stored.length) : undefined;
  }

  find(query: TableQuery): Awaitable<RowHash[]> {
    const { filters, limit = Infinity } = query;
    if (this.length === 0) return [];
    checkColumns(this.name, query, this.rowAt(0));
    if (filters.length === 0)
      return Array.from({ length: Math.min(limit, this.length) }, (_, position) => this.rowAt(position));
    return this.indexes.indexFor(filters).use(({ chains, doubtful }) => {
      const positions = findPositions(this, chains, filters, limit);
      const end = positions.length < limit ? Infinity : (positions.at(-1) ?? 0);
      for (const position of doubtful) if (position < end) passes(this.rowAt(position), filters);
      return positions.map((position) => this.rowAt(position));
    });
  }

  cellAt(position: number, column: string): unknown {
    return this.rowAt(position).peek(column);
  }

  buildIndex(columns: readonly string[]): TableIndex {
    const doubtful: number[] = [];
    const chains = indexCells(
      {
        length: this.length,
        cellAt: (position, column) => {
          const value = this.cellAt(position, column);
          if (isDoubtful(value)) doubtful.push(position);
          return value;
        },
      },
      columns,
    );
    return { chains, doubtful };
  }

  private startIndex(columns: readonly string[]): Loading<TableIndex> {
    return new Loading(
      (this.kept ? undefined : this.stored.sharedIndex?.(columns)) ?? this.buildIndex(columns),
    );
  }

  private rowAt(position: number): RowHash {
    const known = this.kept?.[position] ?? (this.last?.position === position ? this.last.row : undefined);
    if (known) return known;
    const { reader } = this;
    const row = new RowHash(reader, reader.columns, () => reader.withDefaults(this.stored.at(position)));
    if (this.kept) this.kept[position] = row;
    else this.last = { position, row };
    return row;
  }
}

export function checkColumns(table: string, { filters, fields }: TableQuery, row: RowHash): void {
  const absent =
    filters.find(({ column }) => !row.has(column))?.column ?? fields.find((field) => !row.has(field));
  if (absent !== undefined) throw missingColumn(table, absent, [...row.keys()]);
}

/** Whether a row matches. When that rests on a bad cell, the filter has read it, and this throws. */
export function passes(row: RowHash, filters: readonly ColumnFilter[]): boolean {
  let doubt: { readonly column: string; readonly fault: CellFault } | undefined;
  for (const { column, values } of filters) {
    const cell = row.peek(column);
    if (isDoubtful(cell) && values.length > 0) doubt ??= { column, fault: cell };
    else if (!values.some((value) => matches(cell, value))) return false;
  }
  if (doubt) throw row.reader.cellError(row.row, doubt.column, doubt.fault);
  return true;
}
