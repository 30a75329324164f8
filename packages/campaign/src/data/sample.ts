import { cellText } from '../cells/read-cell';
import { readOpening } from '../records/read-rows';
import type { Column } from './api';
import { namedSources, type Sources } from './sources';

/** A value of a column, as its file has it. Only the start of the file is read. */
export async function sampleOf(sources: Sources, column: Column): Promise<string | undefined> {
  for (const { source } of namedSources(sources)) {
    const { reader } = source;
    const [index, derived] = [reader.columns.all.indexOf(column), reader.derived.all.indexOf(column)];
    if (index < 0 && derived < 0) continue;
    for (const record of (await readOpening(source.file)).firstRows) {
      if (record.malformed !== undefined) continue;
      const row = reader.stored(record);
      const cell = index < 0 ? reader.readDerived(row, derived) : row.cells[index];
      const isValue = index < 0 ? typeof cell === 'string' : cell !== null && cell !== '';
      if (isValue) return cellText(cell);
    }
  }
  return undefined;
}
