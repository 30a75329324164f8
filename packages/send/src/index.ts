export * from './public';
export { type Counts, totalOf } from './outcome';
export { checkDkim } from './mime/dkim-key';
