export * from './public';
export { type Counts, totalOf } from './outcome';
