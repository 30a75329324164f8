import type { Recipient } from '../data/api';
import { dataError, fileError } from '../file-error';
import {
  type CellRow,
  countLineFeeds,
  type DataFile,
  type DelimitedLayout,
  type JsonLayout,
  type Layout,
  type LazyRecord,
  type SplitRow,
  type Splitter,
} from './data-file';
import { decodeChunks, UNREADABLE } from './decode';
import { findHeader, findSheetHeader, unreadableAdvice, withWidth } from './find-header';
import { jsonEntries, JsonNames } from './json-names';
import { DelimitedSplitter } from './split-delimited';
import { JsonLineSplitter, JsonValueSplitter } from './split-json';
import { type Content, type Sheet, type Text, unpack } from './unpack';

const JSON_FILE = /\.(?:json|jsonl|ndjson)$/i;
const WRAPPED_ARRAY = /^\s*\{\s*("[^"\n]*")\s*:\s*\[\s*\{/;
const HEAD = { lines: 100, rows: 1000, characters: 1_000_000 };

/** What the start of a file shows. */
export interface Opening {
  readonly layout: Layout;
  readonly firstRows: readonly Recipient[];
}

export async function readOpening(file: DataFile): Promise<Opening> {
  const content = await unpack(file);
  if ('rows' in content) return openSheet(content, file);
  const head = await readHead(content, file);
  const layout = JSON_FILE.test(content.name) ? jsonLayout(head, content.name, file) : findHeader(head, file);
  const firstRows = numbering(file, layout)(splitterFor(file, layout).push(head).slice(0, HEAD.rows));
  if (layout.format === 'delimited') return { layout, firstRows };
  const names = new JsonNames();
  for (const row of firstRows) names.add(jsonEntries(row).map(([key]) => key));
  return { layout: { ...layout, names: names.all() }, firstRows };
}

/** Every row, in flat memory. A row that cannot be read is one too, and says why. */
export async function* readRows(
  file: DataFile,
  layout: Layout,
  { keepsPlainLines = false } = {},
): AsyncGenerator<{ readonly recipients: readonly LazyRecord[]; readonly progress: number }> {
  const content = await unpack(file);
  const number = numbering(file, layout);
  for await (const { rows, progress } of splitRows(content, file, layout, keepsPlainLines)) {
    const recipients = number(rows);
    if (recipients.length > 0) yield { recipients, progress };
  }
}

async function* splitRows(
  content: Content,
  file: DataFile,
  layout: Layout,
  keepsPlainLines: boolean,
): AsyncGenerator<{ rows: SplitRow[]; progress: number }> {
  if ('rows' in content) {
    for await (const { rows, progress } of content.rows()) yield { rows: fitToSheet(rows, layout), progress };
    return;
  }
  const splitter = splitterFor(file, layout, keepsPlainLines);
  for await (const { text, progress } of decodeChunks(content.chunks(), file.settings.encoding))
    yield { rows: splitter.push(text), progress };
  yield { rows: splitter.end(), progress: 1 };
}

async function openSheet(sheet: Sheet, file: DataFile): Promise<Opening> {
  const head: CellRow[] = [];
  for await (const { rows } of sheet.rows()) {
    if (head.push(...rows) > HEAD.lines + (file.settings.headerLine ?? 0)) break;
  }
  const layout = findSheetHeader(head, file);
  return { layout, firstRows: numbering(file, layout)(fitToSheet(head, layout)) };
}

function fitToSheet(rows: readonly CellRow[], layout: Layout): CellRow[] {
  const width = layout.format === 'delimited' ? fewestCells(layout) : 0;
  return rows.map((row) => withWidth(row, width)).filter(({ cells }) => cells.some((cell) => cell !== ''));
}

async function readHead(content: Text, file: DataFile): Promise<string> {
  const lines = HEAD.lines + (file.settings.headerLine ?? 0);
  let head = '';
  for await (const { text } of decodeChunks(content.chunks(), file.settings.encoding)) {
    head += text;
    if (head.length > HEAD.characters || countLineFeeds(head) > lines) return head;
  }
  return `${head}\n`;
}

function jsonLayout(head: string, name: string, file: DataFile): JsonLayout {
  const text = head.trim();
  if (text === '') throw fileError('data', file.name, 'This file is empty. For no rows, write [].');
  const [firstLine = '', secondLine] = text.split('\n', 2).map((line) => line.trim());
  const spreadOut = /^(?:\[\s*(?:\{|\]?$)|\{$)/.test(firstLine);
  const oneRowALine = !spreadOut && (!/\.json$/i.test(name) || /^\{.*\}$/s.test(firstLine));
  const wrapper = WRAPPED_ARRAY.exec(text)?.[1];
  if (wrapper && /\.json$/i.test(name) && (!oneRowALine || secondLine === undefined)) {
    throw dataError(
      file.name,
      1,
      `The rows are inside ${wrapper}. The file must be the array itself: [{…}, {…}].`,
    );
  }
  return { format: 'json', names: [], oneRowALine };
}

function splitterFor(file: DataFile, layout: Layout, keepsPlainLines = false): Splitter {
  if (layout.format === 'json') {
    return layout.oneRowALine ? new JsonLineSplitter(file.name) : new JsonValueSplitter(file.name);
  }
  const fewest = fewestCells(layout);
  const shape = {
    fewest,
    most: layout.width,
    keepsPlainLines: keepsPlainLines && fewest === layout.names.length,
  };
  const nameCell = (index: number): string => nameOfCell(layout, index);
  return new DelimitedSplitter(file.name, layout.separator, shape, nameCell, layout.headerLine);
}

/** Numbers and checks the rows of each piece of text in turn. */
function numbering(file: DataFile, layout: Layout): (rows: SplitRow[]) => LazyRecord[] {
  const headerLine = layout.format === 'delimited' ? layout.headerLine : 0;
  let count = 0;
  return (rows) =>
    rows
      .filter(({ line }) => line > headerLine)
      .map((split): LazyRecord => {
        const row = ++count;
        const { line } = split;
        // A cell of delimited text says so itself, when it is read.
        if ('json' in split && split.json.includes(UNREADABLE))
          return { row, line, malformed: `It ${unreadableAdvice(file)}.` };
        if ('plain' in split) return { row, line, plain: split.plain };
        return 'cells' in split && layout.format === 'delimited'
          ? fitToHeader(row, line, split.cells, layout)
          : { row, ...split };
      });
}

function fitToHeader(row: number, line: number, cells: string[], layout: DelimitedLayout): Recipient {
  const fewest = fewestCells(layout);
  if (cells.length < fewest) {
    const missing = nameOfCell(layout, cells.length);
    return { row, line, malformed: `${compareCounts(cells.length, fewest)}, so it ends before ${missing}.` };
  }
  if (
    cells.length > layout.width ||
    (cells.length > fewest && cells.slice(fewest).some((cell) => cell !== ''))
  ) {
    const advice = `A cell that holds ${JSON.stringify(layout.separator)} must be in double quotes.`;
    const excess = `so it goes on after ${nameOfCell(layout, fewest - 1)}`;
    return { row, line, malformed: `${compareCounts(cells.length, fewest)}, ${excess}. ${advice}` };
  }
  const allNamed = cells.length === layout.positions.length;
  return { row, line, cells: allNamed ? cells : layout.positions.map((position) => cells[position] ?? '') };
}

function compareCounts(found: number, expected: number): string {
  return `It has ${found} ${found === 1 ? 'cell' : 'cells'} and the header has ${expected}`;
}

function fewestCells({ positions }: DelimitedLayout): number {
  return (positions.at(-1) ?? 0) + 1;
}

function nameOfCell({ names, positions }: DelimitedLayout, index: number): string {
  const name = names[positions.indexOf(index)];
  return name === undefined ? `cell ${index + 1}` : `column ${name}`;
}
