/** Cells by column, written as in a CSV file; `null` is NULL. */
export type Cells = Readonly<Record<string, string | null>>;

/** A row of the list, and how this recipient and their world differ from it. */
export interface Input {
  readonly row?: number;
  readonly profile?: Cells;
  readonly extensions?: Readonly<Record<string, Cells>>;
  readonly variables?: Readonly<Record<string, string>>;
  readonly tables?: Readonly<Record<string, readonly Cells[]>>;
  readonly documents?: Readonly<Record<string, string>>;
  /** ISO 8601 */
  readonly now?: string;
  readonly seed?: number;
}

/** The clock and the seed of whatever sets none. Snapshots rest on them, so they never change. */
export const FIXED_NOW = '2026-01-15T12:00:00Z';
export const FIXED_SEED = 1;

/** `cells` are by `Field.key`, as the preview's edits are. */
export function cellsBySource(cells: Cells, profileAlias: string): Pick<Input, 'profile' | 'extensions'> {
  const sources = new Map<string, Cells>();
  for (const [key, value] of Object.entries(cells)) {
    const source = key.startsWith(`${profileAlias}.`) ? profileAlias : key.slice(0, key.indexOf('.'));
    sources.set(source, { ...sources.get(source), [key.slice(source.length + 1)]: value });
  }
  const profile = sources.get(profileAlias);
  sources.delete(profileAlias);
  return {
    ...(profile && { profile }),
    ...(sources.size > 0 && { extensions: Object.fromEntries(sources) }),
  };
}

export function cellsByKey({ profile = {}, extensions }: Input, profileAlias: string): Cells {
  return Object.fromEntries(
    Object.entries({ ...extensions, [profileAlias]: profile }).flatMap(([source, cells]) =>
      Object.entries(cells).map(([column, value]) => [`${source}.${column}`, value]),
    ),
  );
}
