import { Problem, type TableQuery } from '@rplkit/evaluator';
import { didYouMean } from '@rplkit/syntax';
import type { Awaitable, Row } from '../api';

const COLUMNS_LISTED = 20;

/** A table of our own. Unlike a host's, it takes a query as the template gave it, with its exact values. */
export abstract class DirectTable {
  /** A promise only while something loads: once that is settled, the same query is answered at once. */
  abstract find(query: TableQuery): Awaitable<readonly Row[]>;
}

export function missingColumn(table: string, column: string, columns: readonly string[]): Problem {
  const hint = didYouMean(column, columns) || ` It has ${columns.slice(0, COLUMNS_LISTED).join(', ')}.`;
  return new Problem('table', `The table ${table} has no column ${column}.${hint}`);
}
