export type { Branch, Clock, CompileHost, Hit, TransformHost } from './host';
export { compileStylesheet, type Stylesheet } from './stylesheet';
export { withoutPastedIndentation } from './reading/pasted-indentation';
export { fullPath } from './reading/paths';
