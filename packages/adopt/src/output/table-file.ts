import type { Cell } from '../rehearsal/sample-table';

/** A spreadsheet would run it. */
const FORMULA = /^(?:[=@\t\r]|[+-](?![\d\s.,]*$))/;

/** CSV; or JSON, when a cell would not stay as it is in CSV. */
export function tableFile(
  columns: readonly string[],
  rows: readonly ReadonlyMap<string, Cell>[],
): { text: string; extension: string } {
  const cells = rows.map((row) => columns.map((column) => spelt(row.get(column) ?? null)));
  // A row of NULLs would be an empty line.
  if (cells.some((row) => row.every((cell) => cell === '') || row.some((cell) => FORMULA.test(cell)))) {
    const records = rows.map((row) =>
      Object.fromEntries(columns.map((column) => [column, row.get(column) ?? null])),
    );
    return { text: `${JSON.stringify(records, undefined, 2)}\n`, extension: '.json' };
  }
  return {
    text: [columns, ...cells].map((row) => `${row.map(quoted).join(',')}\n`).join(''),
    extension: '.csv',
  };
}

function spelt(cell: Cell): string {
  return cell instanceof Date
    ? cell
        .toISOString()
        .replace('T', ' ')
        .replace(/(?:\.000)?Z$/, '')
    : String(cell ?? '');
}

function quoted(cell: string): string {
  return /[",;|\t\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
