import { didYouMean } from '@rplkit/syntax';
import type { Rule } from '../rule';

export const unknownTable: Rule = {
  code: 'unknown-table',
  severity: 'error',
  description: 'A table that the campaign does not have.',
  visitor: ({ unit, report }) => ({
    Data: ({ table }) => {
      const tables = unit.data?.tables;
      if (!tables || tables.has(table.name)) return;
      report(table, `The campaign has no table ${table.name}.${didYouMean(table.name, tables.keys())}`);
    },
  }),
};
