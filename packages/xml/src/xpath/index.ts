export { compileXPathQuery, type XPathQuery, type XPathQueryHost } from './query';
export type { XPathValue } from './runtime/values';

// What XSLT builds on.
export {
  asBoolean,
  asFirstNode,
  asNodes,
  asNumber,
  asString,
  type Compiled,
  type Compiler,
  type Evaluate,
  type XPathFunction,
  type XPathScope,
} from './compile/compiled';
export { ExpressionCompiler } from './compile/expression-compiler';
export { CompiledStep } from './compile/step';
export { CORE_FUNCTIONS, textsOf } from './functions/core';
export { defineFunction } from './functions/define';
export { characterCount, concatenate, rewriteInChunks, sliceCharacters } from './functions/strings';
export { Context } from './runtime/context';
export { compareOrder, countBefore, inDocumentOrder, rootOf } from './runtime/document-order';
export {
  type Fragment,
  isNodeSet,
  type NodeSet,
  numberToText,
  textOf,
  textToNumber,
  toNumber,
  toText,
  type Value,
  wordsOf,
} from './runtime/values';
export { type Expression, isDoubleSlash, type Path, type Step } from './syntax/ast';
export { adviceOnFunction } from './syntax/later-versions';
export { expandedName, isQName, localNameOf, prefixOf } from './syntax/names';
export { parseXPath } from './syntax/parse';
