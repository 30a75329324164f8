import type { XmlNode } from '../../model/node';
import type { XmlError } from '../../xml-error';
import type { Context } from '../runtime/context';
import {
  isNodeSet,
  type NodeSet,
  numberToText,
  textOf,
  textToNumber,
  toBoolean,
  toNumber,
  toText,
  type Value,
} from '../runtime/values';
import type { Expression } from '../syntax/ast';

export type Evaluate<T> = (context: Context) => T;

export interface CompiledNodes {
  readonly type: 'nodes';
  readonly evaluate: Evaluate<NodeSet>;
  /** A cheaper way to the first node, where there is one. */
  readonly first?: Evaluate<XmlNode | undefined>;
  /** A cheaper way to learn whether there is any node. */
  readonly exists?: Evaluate<boolean>;
}

/** An expression as a closure, with its type where that is known, so that most conversions are chosen once. */
export type Compiled =
  | { readonly type: 'string'; readonly evaluate: Evaluate<string> }
  | { readonly type: 'number'; readonly evaluate: Evaluate<number> }
  | { readonly type: 'boolean'; readonly evaluate: Evaluate<boolean> }
  | { readonly type: 'any'; readonly evaluate: Evaluate<Value> }
  | CompiledNodes;

export interface XPathFunction {
  readonly minArguments: number;
  readonly maxArguments: number;
  compile(operands: readonly Compiled[], compiler: Compiler): Compiled;
}

/** What the names in an expression mean. */
export interface XPathScope {
  resolvePrefix(prefix: string): string | undefined;
  /** Takes an expanded name. */
  variable(name: string, compiler: Compiler): Compiled | undefined;
  /** Functions beyond XPath's own. `written` is the name with its prefix. */
  function?(namespaceUri: string, localName: string, written: string): XPathFunction | undefined;
}

/** Compiles the parts of one expression. */
export interface Compiler {
  compile(expression: Expression): Compiled;
  /** What stands between square brackets. */
  compilePredicate(expression: Expression): Compiled;
  /** No prefix means no namespace; an undeclared one is an error. */
  namespaceOf(prefix: string): string;
  /** An error that quotes the expression. */
  error(problem: string, advice?: string): XmlError;
}

export function asFirstNode({ evaluate, first }: CompiledNodes): Evaluate<XmlNode | undefined> {
  return first ?? ((context) => evaluate(context)[0]);
}

export function asString(compiled: Compiled): Evaluate<string> {
  if (compiled.type === 'string') return compiled.evaluate;
  if (compiled.type === 'number') return (context) => numberToText(compiled.evaluate(context));
  if (compiled.type !== 'nodes') return (context) => toText(compiled.evaluate(context), context);
  const first = asFirstNode(compiled);
  return (context) => textOf(first(context), context);
}

export function asNumber(compiled: Compiled): Evaluate<number> {
  if (compiled.type === 'number') return compiled.evaluate;
  if (compiled.type !== 'nodes') return (context) => toNumber(compiled.evaluate(context), context);
  const first = asFirstNode(compiled);
  return (context) => textToNumber(textOf(first(context), context), context);
}

export function asBoolean(compiled: Compiled): Evaluate<boolean> {
  if (compiled.type === 'boolean') return compiled.evaluate;
  if (compiled.type !== 'nodes') return (context) => toBoolean(compiled.evaluate(context));
  const first = asFirstNode(compiled);
  return compiled.exists ?? ((context) => first(context) !== undefined);
}

export function asNodes(compiled: Compiled, compiler: Compiler): CompiledNodes {
  if (compiled.type === 'nodes') return compiled;
  const evaluate = (context: Context): NodeSet => {
    const value = compiled.evaluate(context);
    if (isNodeSet(value)) return value;
    if (typeof value !== 'object') throw compiler.error(`Expected a node-set but found a ${typeof value}`);
    throw compiler.error(
      'Expected a node-set but found a result tree fragment',
      'Convert it with exsl:node-set(), declaring xmlns:exsl="http://exslt.org/common".',
    );
  };
  return { type: 'nodes', evaluate };
}
