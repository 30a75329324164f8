import { cellText } from '../../cells/read-cell';
import type { TextRow } from '../api';
import { suggestColumn } from '../columns';
import type { RawRow, RowReader } from '../row-reader';
import { RowSet } from './row-set';

export function textOf(cell: unknown): string | null {
  return cell === null ? null : cellText(cell);
}

export function textRowsOf({ stored }: RowSet): TextRow[] {
  return Array.from({ length: stored.length }, (_, position) => {
    const { columns, cells } = stored.at(position);
    return Object.fromEntries(columns.all.map(({ name }, index) => [name, textOf(cells[index])]));
  });
}

/** Rows that a person wrote, read as those of the file are. */
export function rowSetOf(name: string, reader: RowReader, texts: readonly TextRow[]): RowSet {
  const nulls = reader.stored(undefined);
  const rows = texts.map((row, index) => withTexts({ ...nulls, record: { row: index + 1 } }, reader, row));
  return new RowSet(name, reader, { length: rows.length, at: (position) => rows[position] ?? nulls });
}

/** A row with some cells replaced. */
export function withTexts(row: RawRow, reader: RowReader, texts: TextRow): RawRow {
  const cells = [...row.cells];
  for (const [name, text] of Object.entries(texts)) {
    const index = row.columns.indexOf(name);
    const column = row.columns.all[index];
    if (!column) throw reader.error(undefined, describeAbsence(name, row, reader));
    cells[index] = reader.cellFrom(text, column.name, cells[index]);
  }
  return { ...row, cells };
}

function describeAbsence(name: string, { columns }: RawRow, { derived, file }: RowReader): string {
  if (derived.indexOf(name) >= 0) return `${name} is derived from the address. Set that in its place.`;
  return `${file.name} has no column ${name}.${suggestColumn(
    name,
    columns.all.map(({ name }) => name),
  )}`;
}
