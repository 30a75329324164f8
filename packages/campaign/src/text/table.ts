import type { Tag } from './tags';

const SEPARATOR = ' | ';
const LONGEST_LABEL = 80;
const LONGEST_ITEM = 160;
const LINK_NOTES = / \[[^\s\]]+\]/g;
/** A quantity or a price, perhaps with its unit or the price that it replaces. */
const FIGURE = /^\D{0,6}\d[^\p{L}]*\D{0,5}$/u;
const BULLET = /^(?:[^\p{L}\p{N}]{1,2}|\d{1,2}[.)])$/u;

/**
 * Mail lays itself out with tables, so cells are first written one below the other. When a row ends and turns out
 * to hold data, its lines become one.
 */
export class Table {
  /** For each cell of the open row, the index of its first line. */
  private starts: number[] = [];
  private hasOnlyHeadings = true;
  private holdsTable = false;
  private headings: readonly string[] | undefined;

  constructor(
    private readonly tag: Tag,
    private readonly lines: string[],
    readonly outer: Table | undefined,
  ) {
    if (outer) outer.holdsTable = true;
  }

  startCell(isHeading: boolean): void {
    this.starts.push(this.lines.length);
    this.hasOnlyHeadings &&= isHeading;
  }

  endRow(): void {
    const { starts, lines } = this;
    const first = starts[0];
    if (first === undefined) return;
    const mayJoin = this.headings !== undefined || !this.holdsTable;
    const row = mayJoin && starts.length > 1 && lines.length - first > 1 ? this.asOneLine() : undefined;
    if (row !== undefined) lines.splice(first, Infinity, row);
    this.starts = [];
    this.hasOnlyHeadings = true;
    this.holdsTable = false;
  }

  private asOneLine(): string | undefined {
    const { starts, lines, headings } = this;
    const cells = starts.map((start, index) => lines.slice(start, starts[index + 1]).filter(Boolean));
    const filled = cells.filter((cell) => cell.length > 0);
    if (filled.length < 2) return undefined;
    const texts = cells.map((cell) => cell.join(' '));
    if (headings !== undefined) {
      // An empty cell keeps its place under a heading, so that no figure moves to another column.
      const isAligned = headings.length === texts.length;
      return texts
        .filter((text, index) => text || (isAligned && headings[index]))
        .join(SEPARATOR)
        .trim();
    }

    const shown = texts.filter(Boolean);
    const words = shown.map((text) => text.replace(LINK_NOTES, ''));
    const areSingleLines = filled.every((cell) => cell.length === 1);
    if (areSingleLines && shown.length === 2 && BULLET.test(shown[0] ?? '')) return shown.join(' ');
    const isLayout = /presentation|none/i.test(this.tag.attributes.get('role') ?? '');
    const areLabels = !isLayout && words.every((text) => text.length <= LONGEST_LABEL);
    const hasLinks = words.some((text, index) => text !== shown[index]);
    if (areLabels && this.hasOnlyHeadings && (areSingleLines || !hasLinks)) this.headings = texts;
    const isData =
      this.headings !== undefined ||
      (areLabels && areSingleLines && !hasLinks) ||
      (words.every((text) => text.length <= LONGEST_ITEM) && words.some((text) => FIGURE.test(text)));
    return isData ? shown.join(SEPARATOR) : undefined;
  }
}
