import { foldName } from '../data/columns';
import { dataError, fileError, quote } from '../file-error';
import { advise, type CellRow, type DataFile, type DelimitedLayout } from './data-file';
import { UNREADABLE } from './decode';
import { DelimitedSplitter } from './split-delimited';

const SEPARATORS = [',', ';', '\t', '|'];
const EXCEL_SEPARATOR = /^"?sep=(.)"?[,;\t ]*\n/i;
const ROWS_SAMPLED = 50;
const LONGEST_PREAMBLE = 20;
const ANY_SHAPE = { fewest: 1, most: 1000 };
const NAME = /^\p{L}[\p{L}\p{N}_ -]*$/u;

/** The start of a file as one separator would have it. */
interface Reading {
  readonly separator: string;
  readonly header: CellRow;
  readonly body: readonly CellRow[];
  /** Compared from the first number on; higher is better. */
  readonly merits: readonly number[];
}

/** Finds the separator and the header in `head`, the first lines of a file. */
export function findHeader(head: string, file: DataFile): DelimitedLayout {
  const announced = EXCEL_SEPARATOR.exec(head)?.[1];
  const stated = file.settings.separator?.replace('tab', '\t') ?? announced;
  const firstLine = file.settings.headerLine ?? (announced ? 2 : 1);
  const readings = (stated ? [stated] : SEPARATORS).flatMap((separator) => {
    const splitter = new DelimitedSplitter(file.name, separator, ANY_SHAPE, undefined, firstLine);
    const rows = [...splitter.push(head), ...splitter.end()].filter((row) => 'cells' in row);
    return readingOf(rows.slice(0, ROWS_SAMPLED), separator, file) ?? [];
  });
  return layoutOf(readings.sort(byMerit)[0], file);
}

/** Finds the header among the first rows of a sheet. */
export function findSheetHeader(head: readonly CellRow[], file: DataFile): DelimitedLayout {
  const rows = head.filter(({ line }) => line >= (file.settings.headerLine ?? 1)).slice(0, ROWS_SAMPLED);
  const length = Math.max(0, ...rows.map(({ cells }) => cells.length));
  return layoutOf(
    readingOf(
      rows.map((row) => withWidth(row, length)),
      '',
      file,
    ),
    file,
  );
}

/** No cell of a sheet can slip into another column, so one beyond the last name is a note, and no fault. */
export function withWidth({ line, cells }: CellRow, length: number): CellRow {
  return { line, cells: Array.from({ length }, (_, index) => cells[index] ?? '') };
}

function readingOf(rows: readonly CellRow[], separator: string, file: DataFile): Reading | undefined {
  const likely = new Set(file.likelyColumns.map(foldName));
  const knownNames = ({ cells }: CellRow): number =>
    cells.filter((cell) => likely.has(foldName(cell))).length;
  const index = file.settings.headerLine === undefined ? headerIndex(rows, knownNames) : 0;
  const [header, ...body] = rows.slice(index);
  if (!header) return undefined;
  const { length } = header.cells;
  const regularRows = length > 1 ? 1 + body.filter(({ cells }) => cells.length === length).length : 0;
  const names = header.cells.filter((cell) => NAME.test(cell)).length;
  return { separator, header, body, merits: [knownNames(header), regularRows, names] };
}

function byMerit(a: Reading, b: Reading): number {
  return b.merits.map((merit, index) => merit - (a.merits[index] ?? 0)).find((lead) => lead !== 0) ?? 0;
}

function headerIndex(rows: readonly CellRow[], knownNames: (row: CellRow) => number): number {
  const candidates = rows.slice(0, LONGEST_PREAMBLE);
  const known = candidates.map(knownNames);
  const mostKnown = Math.max(0, ...known);
  const usualLength = commonest(rows.map(({ cells }) => cells.length));
  const fullest = Math.max(0, ...rows.filter(({ cells }) => cells.length === usualLength).map(filledCells));
  const possible = candidates.filter((_, index) => known[index] === mostKnown);
  const header = possible.find((row) => !isPreamble(row, fullest)) ?? possible[0];
  return header ? rows.indexOf(header) : 0;
}

/** A title, a row of group names, or a detail such as `Exported,2026-03-01`. */
function isPreamble(row: CellRow, fullest: number): boolean {
  const filled = filledCells(row);
  if (row.cells[0]?.endsWith(':') && filled <= 2) return true;
  return filled < fullest && filled <= Math.max(2, fullest / 2) && !isUnnamedIndex(row, fullest);
}

// Data frames are saved with a first column that has no name.
function isUnnamedIndex(row: CellRow, fullest: number): boolean {
  return row.cells[0] === '' && filledCells(row) === fullest - 1;
}

function filledCells({ cells }: CellRow): number {
  return cells.filter((cell) => cell !== '').length;
}

/** Of equally common numbers, the greatest. */
function commonest(numbers: readonly number[]): number {
  const times = (number: number): number => numbers.filter((other) => other === number).length;
  return [...new Set(numbers)].sort((a, b) => times(b) - times(a) || b - a)[0] ?? 0;
}

function layoutOf(reading: Reading | undefined, file: DataFile): DelimitedLayout {
  if (!reading)
    throw fileError(
      'data',
      file.name,
      'This file has no header: it is empty where the column names should be.',
    );
  const { separator, header, body } = reading;
  const cells = header.cells.map((cell) => cell.trim().normalize());
  const positions = cells.flatMap((cell, position) => (cell === '' ? [] : [position]));
  const names = cells.filter((cell) => cell !== '');
  checkNames(names, header.line, file);
  // Some exports end every row with a separator, but not the header.
  const trailing =
    body.length > 0 && body.every((row) => row.cells.length === cells.length + 1 && !row.cells.at(-1));
  const width = cells.length + (trailing ? 1 : 0);
  return { format: 'delimited', names, separator, headerLine: header.line, positions, width };
}

function checkNames(names: readonly string[], line: number, file: DataFile): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (name.includes(UNREADABLE)) throw dataError(file.name, line, `The header ${unreadableAdvice(file)}.`);
    if (seen.has(name)) {
      const advice = `Rename one; or, if this is not the header, ${advise(file, 'headerLine')}.`;
      throw dataError(file.name, line, `Two columns are named ${quote(name)}. ${advice}`);
    }
    seen.add(name);
  }
}

/** Completes a sentence that starts with what holds the bytes. */
export function unreadableAdvice(file: DataFile): string {
  const { encoding } = file.settings;
  const fault = encoding
    ? `are not ${encoding}`
    : 'are not UTF-8, in a file that does not look like Windows-1252';
  return `holds bytes that ${fault}. Save the file as UTF-8, or ${advise(file, 'its encoding (such as encoding: windows-1251)')}`;
}
