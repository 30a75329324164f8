import type { Need } from '@rplkit/analysis';
import type { ColumnType } from '@rplkit/campaign';
import { type Filter, type FilterValue, NULL_NUMBER, NULL_TEXT, NULL_TIMESTAMP } from '@rplkit/engine';
import { decided } from '../samples/decisions';
import { type Scalar, toText } from '../samples/sample';
import type { Sampler } from '../samples/sampler';
import type { Shape } from '../samples/shape';

export type Cell = string | number | Date | null;
export type SampleRow = Map<string, Cell>;

const MOST_ROWS = 300;
const MOST_FOR_A_LIMIT = 3;
const MOST_ALTERNATIVES = 10;
const NULLS = { text: NULL_TEXT, number: NULL_NUMBER, timestamp: NULL_TIMESTAMP };

/** A table that grows the rows that lookups ask for. */
export class SampleTable {
  readonly rows: SampleRow[] = [];
  private readonly shapes: ReadonlyMap<string, Shape>;
  private readonly types = new Map<string, ColumnType>();

  constructor(
    readonly name: string,
    columns: ReadonlyMap<string, readonly Need[]>,
    private readonly need: Need | undefined,
    private readonly sampler: Sampler,
    /** The cells that the row of this number must have, unless a filter says otherwise. */
    private readonly keys: (index: number) => [string, Cell][] = () => [],
  ) {
    const names = [...keys(0).map(([column]) => column), ...columns.keys()];
    this.shapes = new Map(
      names.map((column) => [column, sampler.shapeOf(column, columns.get(column) ?? [])]),
    );
  }

  get columns(): Map<string, ColumnType> {
    return new Map([...this.shapes.keys()].map((column) => [column, this.typeOf(column)]));
  }

  add(variant: number, given: Iterable<[string, Scalar]> = []): SampleRow {
    const fixed = new Map<string, Scalar>([...this.keys(this.rows.length), ...given]);
    const narrowed = this.need && this.sampler.shapeOf(this.name, [this.need]).narrowed(variant).keys;
    const row: SampleRow = new Map();
    for (const [column, whole] of this.shapes) {
      const shape = (whole.needs.length === 1 && narrowed?.get(column)) || whole;
      const value = fixed.get(column) ?? this.sampler.scalar(shape, variant);
      row.set(column, converted(value, this.typeOf(column, fixed.get(column))));
    }
    this.rows.push(row);
    return row;
  }

  /** The row as a render reads it. */
  hashOf(row: SampleRow): Map<string, unknown> {
    return new Map([...row].map(([column, cell]) => [column, cell ?? NULLS[this.typeOf(column)]]));
  }

  query(filter: Filter, fields: readonly string[], limit: number | undefined): Map<string, unknown>[] {
    const wanted = Object.entries(filter).map(([column, value]): [string, FilterValue[]] => [
      column,
      [value].flat(),
    ]);
    const find = (): SampleRow[] =>
      this.rows.filter((row) =>
        wanted.every(([column, values]) => values.some((value) => isSame(row.get(column), value))),
      );
    const canMatch = wanted.every(([column, values]) =>
      values.some((value) => isSame(converted(value, this.typeOf(column, value)), value)),
    );
    if (canMatch && this.rows.length < MOST_ROWS && find().length === 0) {
      const count = this.rowsToAdd(wanted, fields, limit);
      for (let index = 0; index < count; index++)
        this.add(
          index,
          wanted.map(([column, values]) => [column, values[index % values.length] ?? null]),
        );
    }
    return find().map((row) => this.hashOf(row));
  }

  /** One, unless the lookup is plainly a list: of modules, of several keys, or up to a limit. */
  private rowsToAdd(
    wanted: readonly [string, FilterValue[]][],
    fields: readonly string[],
    limit: number | undefined,
  ): number {
    const free = fields.filter((field) => !wanted.some(([column]) => column === field));
    const usual = Math.max(
      Math.min(limit ?? 1, MOST_FOR_A_LIMIT),
      ...wanted.map(([, values]) => Math.min(values.length, MOST_ALTERNATIVES)),
      ...free.map((field) => this.shapes.get(field)?.choiceCount ?? 0),
    );
    return Math.min(
      decided(this.sampler.decisions.counts, this.need ? [this.need] : []) ?? usual,
      limit ?? Infinity,
    );
  }

  /** A column whose uses leave its type open takes that of the first value that it is given. */
  private typeOf(column: string, given?: Scalar): ColumnType {
    const known = this.types.get(column);
    if (known) return known;
    const shape = this.shapes.get(column) ?? this.sampler.shapeOf(column, []);
    const isFirm = shape.uses.some((use) => use.kind === 'type' && use.isFirm);
    const key = new Map(this.keys(0)).get(column);
    const value = key ?? (isFirm ? undefined : given) ?? this.sampler.scalar(shape, 0);
    const type =
      value === null
        ? shape.types[0]
        : typeof value === 'number'
          ? 'number'
          : value instanceof Date
            ? 'timestamp'
            : 'text';
    this.types.set(column, type === 'number' || type === 'timestamp' ? type : 'text');
    return this.typeOf(column);
  }
}

function converted(value: Scalar, type: ColumnType): Cell {
  if (value === null || value === '') return null;
  if (type === 'timestamp') return value instanceof Date ? value : null;
  if (type === 'text') return toText(value);
  return Number.isFinite(Number(value)) ? Number(value) : null;
}

/** As `<#filter>` matches: a number and the text that spells it are the same. */
function isSame(cell: Cell | undefined, value: FilterValue): boolean {
  if (cell === null || cell === undefined) return false;
  if (cell instanceof Date || value instanceof Date)
    return cell instanceof Date && value instanceof Date && +cell === +value;
  return typeof cell === 'number' || typeof value === 'number'
    ? Number(cell) === Number(value)
    : cell === String(value);
}
