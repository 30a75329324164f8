import type { Recipient } from '../data/api';
import type { TableSettings } from '../data/schema';
import type { Bytes } from './bytes';

/** A list or a table, wherever its bytes are. */
export interface DataFile extends Bytes {
  /** As shown in messages. */
  readonly name: string;
  readonly settings: TableSettings;
  /** Where its settings stand in campaign.yaml, such as `tables.PRODUCTS`. */
  readonly settingsKey: string;
  /** Columns that it is likely to have, which tell its header from a title. */
  readonly likelyColumns: readonly string[];
}

/** What the start of a file tells about all of it. It is plain data. */
export type Layout = DelimitedLayout | JsonLayout;

export interface DelimitedLayout {
  readonly format: 'delimited';
  readonly names: readonly string[];
  /** Empty for a sheet of a workbook. */
  readonly separator: string;
  readonly headerLine: number;
  /** The place of each name among a row's cells. Columns with no name are left out. */
  readonly positions: readonly number[];
  /** How many cells a row may have, when those after the last name are empty. */
  readonly width: number;
}

export interface JsonLayout {
  readonly format: 'json';
  /** The keys of the first rows. */
  readonly names: readonly string[];
  readonly oneRowALine: boolean;
}

/** A row, or with `plain` a line of delimited text that has no quote and as many cells as there are columns. */
export type LazyRecord = Recipient & { readonly plain?: string };

/** A row before it is numbered. */
export type SplitRow = { readonly line: number } & (
  | { readonly cells: string[] }
  | { readonly plain: string }
  | { readonly json: string }
  | { readonly malformed: string }
);

export interface CellRow {
  readonly line: number;
  readonly cells: string[];
}

/** Some rows of a sheet, by their numbers in it. Each ends with its last cell that is not empty. */
export interface SheetRows {
  readonly rows: CellRow[];
  readonly progress: number;
}

/** Cuts text, which arrives in pieces of any size and has only line feeds, into rows. */
export interface Splitter {
  push(text: string): SplitRow[];
  end(): SplitRow[];
}

/** No row is longer, in characters. It bounds the memory that a file with no line breaks can take. */
export const LONGEST_ROW = 32_000_000;

export function advise(file: Pick<DataFile, 'settingsKey'>, setting: string): string {
  return `set ${setting} under ${file.settingsKey} in campaign.yaml`;
}

export function countLineFeeds(text: string, start = 0, end = text.length): number {
  let count = 0;
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === 10) count++;
  return count;
}
