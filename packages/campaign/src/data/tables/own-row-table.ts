import { type Awaitable, type ColumnFilter, DirectTable, matches, type TableQuery } from '@rplkit/engine';
import type { RowHash } from '../hashes';
import { DEFAULT_KEY } from './extension-table';
import { checkColumns, passes, type RowSet } from './row-set';
import type { NamedSource, TableStore } from './table-store';

export interface OwnRow {
  readonly hash: RowHash;
  /** False for the NULLs of a recipient who has no row in an extension table. */
  readonly exists: boolean;
  /** False when a host gave it, or some of its cells are replaced. */
  readonly isAsInFile: boolean;
}

/** The list or an extension table as one recipient sees it: with its own row as its message has it. */
export class OwnRowTable extends DirectTable {
  constructor(
    private readonly named: NamedSource,
    private readonly store: TableStore,
    private readonly own: OwnRow,
    /** The recipient's own value of the key, which no other row has. */
    private readonly ownKey: unknown,
  ) {
    super();
  }

  find(query: TableQuery): Awaitable<RowHash[]> {
    const { named, own } = this;
    const { filters, fields, limit } = query;
    const hasColumns = [...fields, ...filters.map(({ column }) => column)].every((name) =>
      own.hash.has(name),
    );
    // Another row of JSON may have a key that this one lacks.
    if (!hasColumns && named.source.isJson) return this.findInAll(query);
    checkColumns(named.name, query, own.hash);
    if (limit === 0 || filters.some(({ values }) => values.length === 0)) return [];
    if (filters.some((filter) => this.isOnKey(filter) && asksOnlyFor(filter, this.ownKey)))
      return this.ownMatch(filters);
    const isSpared = own.isAsInFile && !this.store.loaded(named);
    const ownColumns = filters.filter(
      (filter) => isSpared && asksOnlyFor(filter, own.hash.peek(filter.column)),
    );
    return this.findAmongRepeats(query, ownColumns);
  }

  private findAmongRepeats(
    query: TableQuery,
    [first, ...rest]: readonly ColumnFilter[],
  ): Awaitable<RowHash[]> {
    if (!first) return this.findInAll(query);
    return this.store
      .repeats(this.named, first.column)
      .use((table) => (table ? this.findIn(table.rows, query) : this.findAmongRepeats(query, rest)));
  }

  private findInAll(query: TableQuery): Awaitable<RowHash[]> {
    return this.store.whole(this.named).use(({ rows }) => this.findIn(rows, query));
  }

  private findIn(rows: RowSet, query: TableQuery): Awaitable<RowHash[]> {
    const { filters, limit } = query;
    const withOwn = (found: readonly RowHash[]): RowHash[] => {
      const others = found.filter((row) => !this.isOwn(row));
      const after = others.findIndex((row) => placeOf(row) > placeOf(this.own.hash));
      others.splice(after < 0 ? others.length : after, 0, ...this.ownMatch(filters));
      return others.slice(0, limit);
    };
    // One more, since the file's version of the own row may be among them.
    const found = rows.find({ ...query, limit: limit === undefined ? undefined : limit + 1 });
    return Array.isArray(found) ? withOwn(found) : found.then(withOwn);
  }

  private ownMatch(filters: readonly ColumnFilter[]): RowHash[] {
    return this.own.exists && passes(this.own.hash, filters) ? [this.own.hash] : [];
  }

  private isOwn(row: RowHash): boolean {
    const place = placeOf(this.own.hash);
    if (place < Infinity) return placeOf(row) === place;
    return matches(row.peek(this.named.key ?? DEFAULT_KEY), this.ownKey);
  }

  private isOnKey({ column }: ColumnFilter): boolean {
    const { columns } = this.own.hash.row;
    const key = columns.indexOf(this.named.key ?? DEFAULT_KEY);
    return key >= 0 && columns.indexOf(column) === key;
  }
}

function asksOnlyFor({ values }: ColumnFilter, own: unknown): boolean {
  return values.every((value) => matches(own, value));
}

/** Its number in the file. A row that is not from the file comes last. */
function placeOf({ row: { record } }: RowHash): number {
  return record?.line === undefined ? Infinity : record.row;
}
