import type { ColumnFilter } from '@rplkit/evaluator';

const MOST_INDEXES = 32;

/** A table's indexes, each made when its columns are first filtered on. */
export class IndexCache<Index> {
  private entries: { readonly columns: readonly string[]; readonly index: Index }[] = [];

  constructor(private readonly build: (columns: readonly string[]) => Index) {}

  indexFor(filters: readonly ColumnFilter[]): Index {
    const known = this.entries.find(
      ({ columns }) =>
        columns.length === filters.length && filters.every(({ column }, at) => column === columns[at]),
    );
    if (known) return known.index;
    const columns = filters.map(({ column }) => column);
    const index = this.build(columns);
    this.entries = [...this.entries, { columns, index }].slice(-MOST_INDEXES);
    return index;
  }

  clear(): void {
    this.entries = [];
  }
}
