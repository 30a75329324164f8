import { Problem } from '@rplkit/evaluator';
import { didYouMean } from '@rplkit/syntax';
import type { EngineOptions, TableSource } from '../api';
import { entriesOf, isObject, wrongOption } from '../options/option-error';
import { DirectTable } from './direct-table';
import { RowTable } from './row-table';

/** The tables of an engine, by name. */
export class Tables {
  private readonly byName: ReadonlyMap<string, DirectTable | TableSource>;

  readonly mostLookAhead: number;

  constructor(option: EngineOptions['tables']) {
    this.byName = new Map(entriesOf('tables', option).map(([name, table]) => [name, openTable(name, table)]));
    this.mostLookAhead = Math.max(0, ...[...this.byName].map(([name, table]) => lookAheadOf(name, table)));
  }

  get(name: string): DirectTable | TableSource {
    const table = this.byName.get(name);
    if (table) return table;
    const hint =
      didYouMean(name, this.byName.keys()) || ' Supply it under "tables", in the options or the campaign.';
    throw new Problem('table', `There is no table ${name}.${hint}`);
  }

  forgetIndexes(): void {
    for (const table of this.byName.values()) if (table instanceof RowTable) table.forget();
  }
}

function lookAheadOf(name: string, table: DirectTable | TableSource): number {
  const count = table instanceof DirectTable ? 0 : (table.lookAhead ?? 0);
  if (Number.isInteger(count) && count >= 0) return count;
  throw wrongOption(`tables.${name}.lookAhead`, 'a whole number from 0 up', count);
}

function openTable(name: string, table: unknown): DirectTable | TableSource {
  if (table instanceof DirectTable) return table;
  if (Array.isArray(table)) return new RowTable(name, table);
  if (isObject(table) && 'query' in table && typeof table.query === 'function') return table as TableSource;
  throw wrongOption(`tables.${name}`, 'an array of rows, or an object with query', table);
}
