import type { Link } from '@rplkit/engine';
import { CellFault } from '../cells/cell-fault';
import { cellText } from '../cells/read-cell';
import type { DataSource } from './data-source';
import type { RawRow } from './row-reader';
import { packSource } from './tables/pack-source';

export const LINK_COLUMNS = ['LINK_NAME', 'LINK_URL', 'LINK_CATEGORY'];

export async function readLinks(source: DataSource): Promise<Link[]> {
  for (const name of ['LINK_NAME', 'LINK_URL']) source.requireColumn(name, []);
  const { reader } = source;
  const links: Link[] = [];
  const keeps = (row: RawRow): boolean => {
    const text = (column: string): string => {
      const index = row.columns.indexOf(column);
      const value = index < 0 ? null : reader.read(row, index);
      if (value instanceof CellFault) throw reader.cellError(row, column, value);
      return cellText(value ?? '');
    };
    const required = (column: string): string => {
      if (text(column) !== '') return text(column);
      throw reader.cellError(row, column, new CellFault('is empty. Every link needs one'));
    };
    links.push({
      LINK_NAME: required('LINK_NAME'),
      LINK_URL: required('LINK_URL'),
      LINK_CATEGORY: text('LINK_CATEGORY') || null,
    });
    return false;
  };
  await packSource(source, { keeps });
  return links;
}
