import type { Cells, Input } from '../run/input';
import type { Sightings } from '../run/trial';
import type { Value } from './knobs';

const VARIABLE_PREFIX = '$';
const COLUMN_PREFIX = '@';
/** A case has to spell the whole table out. */
const MOST_ROWS = 20;

export function isSetting(key: string): boolean {
  return key.startsWith(VARIABLE_PREFIX) || key.startsWith(COLUMN_PREFIX);
}

/**
 * A campaign's plain variables, and the text columns of its short tables. Real scripts branch on these more than on
 * the list. Nobody types into them, so they are only ever set to a text that a condition compares them with.
 */
export class Settings {
  private readonly keysByText = new Map<string, Set<string>>();
  private readonly columns = new Map<string, { readonly table: string; readonly column: string }>();

  constructor(
    variables: readonly { readonly name: string; readonly text: string }[],
    private readonly tables: ReadonlyMap<string, readonly Cells[]>,
  ) {
    for (const { name, text } of variables) this.note(VARIABLE_PREFIX + name, text);
    for (const [table, rows] of tables) {
      if (rows.length > MOST_ROWS) continue;
      for (const [column, text] of rows.flatMap((row) => Object.entries(row))) {
        const key = `${COLUMN_PREFIX}${table}.${column}`;
        this.columns.set(key, { table, column });
        if (text !== null) this.note(key, text);
      }
    }
  }

  /** Gives a search for the settings that a text of this render may have come from. */
  sourcesIn({ lookups }: Sightings, changes: ReadonlyMap<string, Value>): (text: string) => string[] {
    // To change the column that rows are found by would only lose them.
    const mayChange = (key: string): boolean => {
      const cell = this.columns.get(key);
      if (!cell) return isSetting(key);
      const filters = lookups.flatMap(({ table, filter }) => (table === cell.table ? [filter] : []));
      const columns = filters.flatMap(Object.keys).map(folded);
      return filters.length > 0 && !columns.includes(folded(cell.column));
    };
    const known = new Map<string, string[]>();
    const search = (text: string): string[] =>
      [
        ...[...changes].flatMap(([key, value]) => (folded(value ?? '') === text ? key : [])),
        ...[...(this.keysByText.get(text) ?? [])].filter((key) => !changes.has(key)),
      ].filter(mayChange);
    return (text) => known.get(text) ?? (known.set(text, search(folded(text))).get(text) as string[]);
  }

  inputOf(changes: ReadonlyMap<string, Value>): Pick<Input, 'variables' | 'tables'> {
    const variables = new Map<string, string>();
    const tables = new Map<string, readonly Cells[]>();
    for (const [key, value] of changes) {
      const cell = this.columns.get(key);
      if (cell) {
        const rows = tables.get(cell.table) ?? this.tables.get(cell.table) ?? [];
        tables.set(
          cell.table,
          rows.map((row) => ({ ...row, [cell.column]: value })),
        );
      } else if (isSetting(key)) variables.set(key.slice(1), value ?? '');
    }
    return {
      ...(variables.size > 0 && { variables: Object.fromEntries(variables) }),
      ...(tables.size > 0 && { tables: Object.fromEntries(tables) }),
    };
  }

  private note(key: string, text: string): void {
    this.keysByText.set(folded(text), (this.keysByText.get(folded(text)) ?? new Set()).add(key));
  }
}

export function folded(text: string): string {
  return text.trim().toLowerCase();
}
