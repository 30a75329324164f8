import type { ColumnFilter, FilterKey } from '@rplkit/evaluator';
import { chainKeys, END, hashOf, type KeyChains, nextWithHash } from './key-chains';
import { keyOf, matches } from './matching';

const SEPARATOR = '\x1F';

/** The cells of a table, however it keeps them. */
export interface Cells {
  readonly length: number;
  cellAt(position: number, column: string): unknown;
}

/** A filter's values, by their key. */
type ValuesByKey = ReadonlyMap<string | undefined, readonly FilterKey[]>;

export function indexCells(cells: Cells, columns: readonly string[]): KeyChains {
  return chainKeys(cells.length, (position) =>
    hashOf(joinedKey(columns, (column) => cells.cellAt(position, column))),
  );
}

/** The positions of the rows that match, in order. `index` is that of the filters' columns, in their order. */
export function findPositions(
  cells: Cells,
  index: KeyChains,
  filters: readonly ColumnFilter[],
  limit: number,
): number[] {
  if (!filters.every(({ values }) => values.length === 1)) return findAnyOf(cells, index, filters, limit);
  const accepts = (position: number): boolean =>
    filters.every(({ column, values }) => matches(cells.cellAt(position, column), values[0]));
  return follow(index, hashOf(joinedKey(filters, ({ values }) => values[0])), accepts, limit);
}

function findAnyOf(
  cells: Cells,
  index: KeyChains,
  filters: readonly ColumnFilter[],
  limit: number,
): number[] {
  const wanted = filters.map(({ values }) => byKey(values));
  const accepts = (position: number): boolean =>
    filters.every(({ column }, at) => {
      const cell = cells.cellAt(position, column);
      return wanted[at]?.get(keyOf(cell))?.some((value) => matches(cell, value));
    });
  // Long lists on several columns can combine in more ways than the table has rows.
  const combinations = wanted.reduce((product, values) => product * values.size, 1);
  const positions =
    combinations > cells.length
      ? Array.from({ length: cells.length }, (_, position) => position).filter(accepts)
      : [...new Set(combine(wanted).map(hashOf))].flatMap((hash) => follow(index, hash, accepts, limit));
  return positions.sort((one, other) => one - other).slice(0, limit);
}

function follow(
  index: KeyChains,
  hash: number,
  accepts: (position: number) => boolean,
  limit: number,
): number[] {
  const found: number[] = [];
  let position = nextWithHash(index, hash);
  for (; position !== END && found.length < limit; position = nextWithHash(index, hash, position)) {
    if (accepts(position)) found.push(position);
  }
  return found;
}

function joinedKey<T>(parts: readonly T[], valueOf: (part: T) => unknown): string | undefined {
  let joined: string | undefined;
  for (const part of parts) {
    const key = keyOf(valueOf(part));
    if (key === undefined) return undefined;
    joined = joined === undefined ? key : joined + SEPARATOR + key;
  }
  return joined;
}

function byKey(values: readonly FilterKey[]): ValuesByKey {
  const groups = new Map<string | undefined, FilterKey[]>();
  for (const value of new Set(values)) {
    const key = keyOf(value);
    if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  return groups;
}

function combine(wanted: readonly ValuesByKey[]): string[] {
  if (wanted.some((values) => values.size === 0)) return [];
  const keysByColumn = wanted.map((values) => [...values.keys()].map(String));
  return keysByColumn.reduce((starts, keys) =>
    starts.flatMap((start) => keys.map((key) => start + SEPARATOR + key)),
  );
}
