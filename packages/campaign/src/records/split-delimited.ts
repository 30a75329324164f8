import { countLineFeeds, type SplitRow, type Splitter } from './data-file';
import { WholeLines } from './whole-lines';

/** How far a closing quote is looked for, in characters. */
const LONGEST_QUOTED_ROW = 4_000_000;
const ADDRESS = /^[\w.+-]+@[\w-]+\.[\w.-]+$/;

export interface RowShape {
  readonly fewest: number;
  readonly most: number;
  /** Leaves a line with no quote and just `fewest` cells unsplit, for a reader that may never need them. */
  readonly keepsPlainLines?: boolean;
}

type Scan =
  | { readonly kind: 'row'; readonly cells: string[]; readonly end: number }
  | { readonly kind: 'unclosed' | 'broken'; readonly cell: number };

/**
 * RFC 4180, with unquoted cells trimmed and empty rows dropped. CSV libraries stop at a stray quote, or skip
 * to the next one and lose the rows between. This fails the one line, and starts again on the next.
 */
export class DelimitedSplitter implements Splitter {
  private readonly lines: WholeLines;
  private pending = '';
  private line = 1;

  constructor(
    fileName: string,
    private readonly separator: string,
    private readonly shape: RowShape,
    private readonly nameCell: (index: number) => string = (index) => `cell ${index + 1}`,
    private readonly firstLine = 1,
  ) {
    this.lines = new WholeLines(fileName);
  }

  push(text: string): SplitRow[] {
    const whole = this.lines.push(text, this.line);
    return whole === '' ? [] : this.split(this.pending + whole, false);
  }

  end(): SplitRow[] {
    return this.split(this.pending + this.lines.end(), true);
  }

  private split(text: string, isLast: boolean): SplitRow[] {
    const rows: SplitRow[] = [];
    let start = 0;
    while (start < text.length) {
      const nextLine = text.indexOf('\n', start) + 1;
      if (this.line < this.firstLine) {
        [start, this.line] = [nextLine, this.line + 1];
        continue;
      }
      const plain = text.slice(start, nextLine - 1);
      const hasQuote = plain.includes('"');
      if (!hasQuote && this.shape.keepsPlainLines && this.isRegular(plain)) {
        rows.push({ line: this.line++, plain });
        start = nextLine;
        continue;
      }
      const scan: Scan = hasQuote
        ? this.scanQuoted(text, start, nextLine)
        : { kind: 'row', cells: splitPlain(plain, this.separator), end: nextLine };
      if (scan.kind === 'unclosed' && !isLast && text.length - start < LONGEST_QUOTED_ROW) break;
      const { line } = this;
      if (scan.kind !== 'row') rows.push({ line, malformed: this.describe(scan.cell) });
      else if (scan.cells.some((cell) => cell !== '')) rows.push({ line, cells: scan.cells });
      const end = scan.kind === 'row' ? scan.end : nextLine;
      this.line += end === nextLine ? 1 : countLineFeeds(text, start, end);
      start = end;
    }
    this.pending = text.slice(start);
    return rows;
  }

  private describe(cell: number): string {
    return `The quote that opens ${this.nameCell(cell)} is not closed where the cell ends. Inside quotes, write a quote as "".`;
  }

  private isRegular(line: string): boolean {
    const { separator } = this;
    let cells = 1;
    for (let at = line.indexOf(separator); at >= 0; at = line.indexOf(separator, at + 1)) cells++;
    // One that starts with no cell may be an empty row.
    const first = line.charAt(0);
    return cells === this.shape.fewest && first !== separator && first.trim() !== '';
  }

  private scanQuoted(text: string, start: number, nextLine: number): Scan {
    const cells: string[] = [];
    /** The first cell that runs past the row's first line. */
    let spanning: number | undefined;
    for (let at = start; ; at++) {
      at = this.scanCell(text, at, cells);
      if (at < 0) return { kind: 'unclosed', cell: spanning ?? cells.length };
      if (at >= nextLine) spanning ??= cells.length - 1;
      const endsRow = text[at] === '\n';
      if (!endsRow && text[at] !== this.separator)
        return { kind: 'broken', cell: spanning ?? cells.length - 1 };
      if (spanning !== undefined) {
        const merged = endsRow && (cells.length < this.shape.fewest || this.areRows(text.slice(start, at)));
        if (merged || cells.length > this.shape.most) return { kind: 'broken', cell: spanning };
      }
      if (endsRow) return { kind: 'row', cells, end: at + 1 };
    }
  }

  /** Adds the cell at `start`, and gives the offset after it, or -1 when its quote is still open. */
  private scanCell(text: string, start: number, cells: string[]): number {
    const open = skipSpaces(text, start);
    if (text[open] !== '"') {
      let end = open;
      while (text[end] !== this.separator && text[end] !== '\n') end++;
      cells.push(text.slice(open, end).trim());
      return end;
    }
    let close = text.indexOf('"', open + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close < 0) return -1;
    const cell = text.slice(open + 1, close);
    cells.push(cell.includes('"') ? cell.replaceAll('""', '"') : cell);
    return skipSpaces(text, close + 1);
  }

  // Two stray quotes in one column make valid CSV, in which one recipient's cell holds the rows of others.
  private areRows(text: string): boolean {
    const lines = text.split('\n').map((line) => line.split(this.separator));
    const column = lines[0]?.findIndex((cell) => ADDRESS.test(cell)) ?? -1;
    return lines.every((cells) => cells.length >= this.shape.fewest && ADDRESS.test(cells[column] ?? ''));
  }
}

/** The cells of a line that has no quote, or the first few. It is twice as fast as `split` and `map`. */
export function splitPlain(line: string, separator: string, most = Infinity): string[] {
  const cells: string[] = [];
  for (let start = 0; start <= line.length && cells.length < most;) {
    const found = line.indexOf(separator, start);
    const end = found < 0 ? line.length : found;
    cells.push(line.slice(start, end).trim());
    start = end + 1;
  }
  return cells;
}

function skipSpaces(text: string, start: number): number {
  let at = start;
  while (text[at] === ' ') at++;
  return at;
}
