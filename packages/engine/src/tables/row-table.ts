import type { Problem, TableQuery } from '@rplkit/evaluator';
import type { Row } from '../api';
import { wrongOption } from '../options/option-error';
import { DirectTable, missingColumn } from './direct-table';
import { IndexCache } from './index-cache';
import { cellOf, columnsOf, hasColumn, indexOfNonRow } from './row';
import { type Cells, findPositions, indexCells } from './row-index';

const MOST_KNOWN_COLUMNS = 10_000;

/** A host's array of rows. */
export class RowTable extends DirectTable implements Cells {
  /** That of the array when it was indexed. */
  length = 0;
  private readonly indexes = new IndexCache((columns) => indexCells(this, columns));
  /** By column that was asked for, what is wrong with it, or `null`. */
  private readonly faults = new Map<string, Problem | null>();

  constructor(
    private readonly name: string,
    private readonly rows: readonly Row[],
  ) {
    super();
    const stray = indexOfNonRow(rows);
    if (stray >= 0) throw wrongOption(`tables.${name}[${stray}]`, 'an object or a Map', rows[stray]);
  }

  find({ filters, fields, limit = Infinity }: TableQuery): readonly Row[] {
    if (this.rows.length !== this.length) this.forget();
    for (const { column } of filters) this.checkColumn(column);
    for (const field of fields) this.checkColumn(field);
    if (filters.length === 0) return limit < this.rows.length ? this.rows.slice(0, limit) : this.rows;
    const positions = findPositions(this, this.indexes.indexFor(filters), filters, limit);
    return positions.map((position) => this.rows[position] ?? {});
  }

  cellAt(position: number, column: string): unknown {
    return cellOf(this.rows[position] ?? {}, column);
  }

  forget(): void {
    this.indexes.clear();
    this.length = this.rows.length;
    this.faults.clear();
  }

  private checkColumn(column: string): void {
    let fault = this.faults.get(column);
    if (fault === undefined) {
      if (this.faults.size >= MOST_KNOWN_COLUMNS) this.faults.clear();
      this.faults.set(column, (fault = this.faultOf(column)));
    }
    if (fault) throw fault;
  }

  // A row may leave out its NULL cells, so any one row proves a column. An empty table disproves none.
  private faultOf(column: string): Problem | null {
    const [firstRow] = this.rows;
    if (!firstRow || this.rows.some((row) => hasColumn(row, column))) return null;
    return missingColumn(this.name, column, columnsOf(firstRow));
  }
}
