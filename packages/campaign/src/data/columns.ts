import { didYouMean } from '@rplkit/engine';
import type { Column } from './api';

const SPELLINGS_REMEMBERED = 1000;
const NAMES_LISTED = 12;

/** What ` first name ` and `FIRST_NAME` have in common. */
export function foldName(name: string): string {
  return name
    .trim()
    .toUpperCase()
    .replace(/[\s-]+/g, '_');
}

/** Follows a sentence that says that there is no column `name`. */
export function suggestColumn(name: string, names: readonly string[], otherwise = ''): string {
  const listed = names.slice(0, NAMES_LISTED).join(', ') || 'none';
  return (
    didYouMean(name, names) || ` It has ${listed}${names.length > NAMES_LISTED ? ', …' : '.'}${otherwise}`
  );
}

/** The columns of a table, found by any spelling of their names and aliases. */
export class Columns {
  private readonly exact = new Map<string, number>();
  private readonly folded = new Map<string, number>();
  private readonly remembered = new Map<string, number>();

  constructor(readonly all: readonly Column[]) {
    all.forEach(({ name }, index) => {
      this.exact.set(name, index);
      // With both `Name` and `name`, a third spelling finds neither.
      this.folded.set(foldName(name), this.folded.has(foldName(name)) ? -1 : index);
    });
    all.forEach(({ aliases = [] }, index) => {
      for (const alias of aliases) {
        if (!this.exact.has(alias)) this.exact.set(alias, index);
        if (!this.folded.has(foldName(alias))) this.folded.set(foldName(alias), index);
      }
    });
  }

  /** -1 when there is none. */
  indexOf(name: string): number {
    return this.exact.get(name) ?? this.remembered.get(name) ?? this.search(name);
  }

  /** For a key of `object`. An alias serves there too, unless the object also has the column itself. */
  indexOfKey(key: string, object: ReadonlyMap<string, unknown>): number {
    const index = this.indexOf(key);
    const column = this.all[index];
    return column?.aliases && column.name !== key && object.has(column.name) ? -1 : index;
  }

  private search(name: string): number {
    const folded = foldName(name);
    // A header that was retyped as words, such as Email Address, has lost the _ that ends a system column.
    const index = this.folded.get(folded) ?? this.folded.get(folded.replace(/_$/, '')) ?? -1;
    if (this.remembered.size < SPELLINGS_REMEMBERED) this.remembered.set(name, index);
    return index;
  }
}
