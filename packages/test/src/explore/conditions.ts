import type { Cells } from '../run/input';
import type { Sightings } from '../run/trial';

/** A comparison as one render met it. */
export interface Condition {
  /** The same wherever that place in a template is reached. */
  readonly site: string;
  readonly operator: string;
  readonly left: unknown;
  readonly right: unknown;
  readonly lastRead?: string;
}

const ORDERINGS = ['<', '<=', '>', '>='];
const KEYS_TRIED = 40;

/** Each distinct one once. A lookup counts as asking whether its filter's value is among the table's. */
export function conditionsOf(seen: Sightings, tables: TableKeys): Condition[] {
  const conditions = new Map<string, Condition>();
  for (const { source, span, operator, left, right, lastRead } of seen.comparisons) {
    const site = `${source.name} ${span.start} ${operator} ${operator === 'switch' ? String(right) : span.end}`;
    conditions.set(`${site} ${String(left)} ${String(right)}`, { site, operator, left, right, lastRead });
  }
  for (const { table, filter } of seen.lookups) {
    for (const [column, right] of Object.entries(filter)) {
      const site = `${table} ${column}`;
      conditions.set(`${site} ${String(right)}`, {
        site,
        operator: 'lookup',
        left: tables.of(table, column),
        right,
      });
    }
  }
  return [...conditions.values()];
}

/** How far the left side lies above the right, for numbers and dates. */
export function gapOf({ left, right }: Condition): number | undefined {
  const isMeasure = (value: unknown): boolean => typeof value === 'number' || value instanceof Date;
  return isMeasure(left) && isMeasure(right) ? Number(left) - Number(right) : undefined;
}

export function outcomeOf(condition: Condition): string {
  const { operator, left, right } = condition;
  const gap = gapOf(condition);
  if (gap !== undefined) return ORDERINGS.includes(operator) ? String(Math.sign(gap)) : String(gap === 0);
  const [whole, part] = [String(left ?? ''), String(right ?? '')];
  if (Array.isArray(left)) return String(left.map(String).includes(part));
  if (Array.isArray(right)) return String(right.map(String).includes(whole));
  if (operator === 'starts_with') return String(whole.startsWith(part));
  if (operator === 'ends_with') return String(whole.endsWith(part));
  return String(operator === 'contains' || operator === 'index_of' ? whole.includes(part) : whole === part);
}

export function outcomesOf({ operator }: Condition): readonly string[] {
  return ORDERINGS.includes(operator) ? ['-1', '0', '1'] : ['true', 'false'];
}

/** The values by which a table's rows can be found. */
export class TableKeys {
  private readonly known = new Map<string, string[]>();

  constructor(private readonly tables: ReadonlyMap<string, readonly Cells[]>) {}

  /** In a long table, rows that hold NULLs in new places come first. */
  of(table: string, column: string): string[] {
    const id = `${table} ${column}`;
    if (!this.known.has(id)) {
      const rows = this.tables.get(table) ?? [];
      const name =
        Object.keys(rows[0] ?? {}).find((key) => key.toLowerCase() === column.toLowerCase()) ?? column;
      const kinds = new Map(
        rows.map((row) => [
          Object.values(row)
            .map((cell) => cell === null)
            .join(),
          row,
        ]),
      );
      const values = new Set([...kinds.values(), ...rows].flatMap((row) => row[name] ?? []));
      this.known.set(id, [...values].slice(0, KEYS_TRIED));
    }
    return this.known.get(id) ?? [];
  }
}
