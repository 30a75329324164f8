import { cellsBySource, type Input } from '../run/input';
import { NOW_KEY, TABLE_PREFIX, type Value } from './knobs';
import { isSetting, type Settings } from './settings';

/** A made-up recipient: a real row, with some knobs turned. */
export interface Variation {
  readonly row: number;
  readonly changes: ReadonlyMap<string, Value>;
}

export function changed({ row, changes }: Variation, key: string, value: Value): Variation {
  return { row, changes: new Map(changes).set(key, value) };
}

export function without({ row, changes }: Variation, key: string): Variation {
  return { row, changes: new Map([...changes].filter(([other]) => other !== key)) };
}

export function idOf({ row, changes }: Variation): string {
  return JSON.stringify([row, ...[...changes].sort(([a], [b]) => (a < b ? -1 : 1))]);
}

export function inputOf({ row, changes }: Variation, profileAlias: string, settings: Settings): Input {
  const emptied = [...changes.keys()].filter((key) => key.startsWith(TABLE_PREFIX));
  const cells = [...changes].filter(([key]) => key !== NOW_KEY && !emptied.includes(key) && !isSetting(key));
  const set = settings.inputOf(changes);
  const now = changes.get(NOW_KEY);
  return {
    row,
    ...cellsBySource(Object.fromEntries(cells), profileAlias),
    ...set,
    ...(emptied.length > 0 && {
      tables: { ...set.tables, ...Object.fromEntries(emptied.map((key) => [key.slice(1), []])) },
    }),
    ...(now && { now }),
  };
}

/** Fewer changes are better, and another recipient is likelier than an empty table or another setting. */
export function distanceOf({ changes }: Variation): number {
  return [...changes.keys()].reduce(
    (sum, key) => sum + (key.startsWith(TABLE_PREFIX) || isSetting(key) ? 3 : 1),
    0,
  );
}
