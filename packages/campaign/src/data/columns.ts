import type { Column } from './api';

const SPELLINGS_REMEMBERED = 1000;

/** What ` first name ` and `FIRST_NAME` have in common. */
export function foldName(name: string): string {
  return name
    .trim()
    .toUpperCase()
    .replace(/[\s-]+/g, '_');
}

/** The columns of a table, found by any spelling of their names. */
export class Columns {
  private readonly exact: ReadonlyMap<string, number>;
  private readonly folded = new Map<string, number>();
  private readonly remembered = new Map<string, number>();

  constructor(readonly all: readonly Column[]) {
    this.exact = new Map(all.map(({ name }, index) => [name, index]));
    for (const [name, index] of this.exact) {
      // With both `Name` and `name`, a third spelling finds neither.
      this.folded.set(foldName(name), this.folded.has(foldName(name)) ? -1 : index);
    }
  }

  /** -1 when there is none. */
  indexOf(name: string): number {
    return this.exact.get(name) ?? this.remembered.get(name) ?? this.search(name);
  }

  private search(name: string): number {
    const folded = foldName(name);
    // A header that was retyped as words, such as Email Address, has lost the _ that ends a system column.
    const index = this.folded.get(folded) ?? this.folded.get(folded.replace(/_$/, '')) ?? -1;
    if (this.remembered.size < SPELLINGS_REMEMBERED) this.remembered.set(name, index);
    return index;
  }
}
