// What the other packages use of lists and tables.
export { Columns, foldName } from './columns';
export { findRecipient } from './find-recipient';
export { CellFault } from '../cells/cell-fault';
export { readTimestamp } from '../cells/timestamp';
