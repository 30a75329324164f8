import { NOT_CALCULATED } from '../../cells/spreadsheet';
import type { Zip } from '../archives/zip';
import type { DataFile, SheetRows } from '../data-file';
import { spellNumber } from './number-format';
import { SharedStrings } from './shared-strings';
import { readWorkbook, type Workbook } from './workbook';
import { type Attributes, Parts, TextGatherer, type Visitor } from './xml-part';

const MOST_COLUMNS = 16_384;

/**
 * The rows of one sheet, with each cell as the text that an exact CSV export would hold. Libraries for workbooks
 * give doubles, which lose the digits of long ids, and most hold the whole sheet in memory.
 */
export async function* sheetRows(file: DataFile, zip: Zip): AsyncGenerator<SheetRows> {
  const parts = new Parts(file, zip);
  const workbook = await readWorkbook(parts);
  const strings = new SharedStrings(parts, workbook.stringsPart);
  const reader = new SheetReader(workbook, file.settings.decimal === 'comma');
  try {
    for await (const progress of parts.visit(workbook.sheetPart, reader)) {
      await strings.readUpTo(reader.highestString);
      const rows = reader.rows.splice(0).map(({ line, cells }) => ({
        line,
        cells: Array.from(cells, (cell) => (typeof cell === 'number' ? strings.at(cell) : (cell ?? ''))),
      }));
      yield { rows: rows.filter(({ cells }) => cells.some((cell) => cell !== '')), progress };
    }
  } finally {
    await strings.close();
  }
}

/** A number names a shared string. */
type Cell = string | number | undefined;

class SheetReader implements Visitor {
  readonly rows: { readonly line: number; readonly cells: Cell[] }[] = [];
  highestString = -1;
  private readonly gatherer = new TextGatherer();
  private line = 0;
  private cells: Cell[] = [];
  private column = 0;
  private cell: Attributes = {};
  private hasFormula = false;

  constructor(
    private readonly workbook: Workbook,
    private readonly hasDecimalComma: boolean,
  ) {}

  open(name: string, attributes: Attributes): void {
    if (name === 'c') {
      this.cell = attributes;
      this.column = attributes.r === undefined ? this.column + 1 : columnOf(attributes.r);
      this.hasFormula = false;
    } else if (name === 'row') {
      this.line = Number(attributes.r) || this.line + 1;
      this.cells = [];
      this.column = 0;
    } else if (name === 'f') this.hasFormula = true;
    else this.gatherer.mark(name, true);
  }

  text(text: string): void {
    this.gatherer.add(text);
  }

  close(name: string): void {
    if (name === 'c') {
      const cell = this.valueOf(this.gatherer.take());
      if (cell !== '') this.cells[this.column - 1] = cell;
    } else if (name === 'row') this.rows.push({ line: this.line, cells: this.cells });
    else this.gatherer.mark(name, false);
  }

  private valueOf(stored: string): Cell {
    const { t: type = 'n', s: style = '0' } = this.cell;
    if (stored === '') return this.hasFormula && type === 'n' ? NOT_CALCULATED : '';
    if (type === 'b') return /^(?:0|false)$/.test(stored) ? 'FALSE' : 'TRUE';
    if (type === 's') {
      if (!/^\d+$/.test(stored)) throw new Error(`row ${this.line} names no text`);
      this.highestString = Math.max(this.highestString, Number(stored));
      return Number(stored);
    }
    if (type !== 'n') return stored;
    const text = spellNumber(stored, this.workbook.formats[Number(style)], this.workbook.from1904);
    return this.hasDecimalComma && !text.includes(':') ? text.replace('.', ',') : text;
  }
}

/** From 1, for a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  if (column < 1 || column > MOST_COLUMNS) throw new Error(`there is no cell ${reference}`);
  return column;
}
