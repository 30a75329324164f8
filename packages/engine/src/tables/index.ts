// What a campaign makes its own tables of.
export type { ColumnFilter, TableQuery } from '@rplkit/evaluator';
export { DirectTable, missingColumn } from './direct-table';
export { IndexCache } from './index-cache';
export { chainKeys, END, hashOf, type KeyChains, nextWithHash, NO_HASH, sharedInts } from './key-chains';
export { keyOf, matches } from './matching';
export { type Cells, findPositions, indexCells } from './row-index';
