import type { XmlNode } from '../../model/node';
import type { NodeFilter } from '../runtime/axes';
import type { Context } from '../runtime/context';
import { isNodeSet, type NodeSet, toBoolean, toNumber } from '../runtime/values';
import type { Expression } from '../syntax/ast';
import { asBoolean, type Compiled, type Compiler, type Evaluate } from './compiled';
import { callsInFocus, isCallOf, isFixed } from './dependencies';

export interface Predicate {
  /** Whether the answer for a node can depend on the nodes around it. */
  readonly isPositional: boolean;
  /** Tests one node by itself; right only when the predicate is not positional. */
  readonly accepts: NodeFilter;
  /** No node beyond this position can pass, so an axis need not be walked further. */
  readonly reach: Evaluate<number>;
  filter(nodes: NodeSet, context: Context): NodeSet;
}

export function compilePredicate(expression: Expression, compiler: Compiler): Predicate {
  const compiled = compiler.compilePredicate(expression);
  const holds = truthOf(compiled);
  const mayBeNumber = compiled.type === 'number' || compiled.type === 'any';
  const isSameForAll = isFixed(expression) || isCallOf('last', expression);
  return {
    isPositional: mayBeNumber || callsInFocus('position', expression) || callsInFocus('last', expression),
    accepts(node, context) {
      const outer = context.node;
      context.node = node;
      const accepted = holds(context);
      context.node = outer;
      context.tick(1);
      return accepted;
    },
    reach: reachOf(expression, compiled, compiler),
    filter: isSameForAll
      ? (nodes, context) => pick(nodes, compiled, context)
      : (nodes, context) => filterEach(nodes, holds, context),
  };
}

export function applyPredicates(nodes: NodeSet, predicates: readonly Predicate[], context: Context): NodeSet {
  let kept = nodes;
  for (const predicate of predicates) kept = predicate.filter(kept, context);
  return kept;
}

function truthOf(compiled: Compiled): Evaluate<boolean> {
  if (compiled.type !== 'number' && compiled.type !== 'any') return asBoolean(compiled);
  return (context) => {
    const value = compiled.evaluate(context);
    return typeof value === 'number' ? value === context.position : toBoolean(value);
  };
}

function filterEach(nodes: NodeSet, holds: Evaluate<boolean>, context: Context): NodeSet {
  const { node, position, size } = context;
  const kept: XmlNode[] = [];
  context.size = nodes.length;
  context.position = 0;
  for (const candidate of nodes) {
    context.node = candidate;
    context.position++;
    context.tick(1);
    if (holds(context)) kept.push(candidate);
  }
  context.node = node;
  context.position = position;
  context.size = size;
  return kept;
}

/** Applies a predicate such as `[1]`, `[$n]` or `[last()]` without visiting each node. */
function pick(nodes: NodeSet, compiled: Compiled, context: Context): NodeSet {
  if (nodes.length === 0) return nodes;
  const { size } = context;
  context.size = nodes.length;
  const value = compiled.evaluate(context);
  context.size = size;
  if (typeof value !== 'number') return toBoolean(value) ? nodes : [];
  const node = nodes[value - 1];
  return node ? [node] : [];
}

function reachOf(expression: Expression, compiled: Compiled, compiler: Compiler): Evaluate<number> {
  if (isFixed(expression)) {
    return (context) => {
      const value = compiled.evaluate(context);
      return typeof value === 'number' ? value : Infinity;
    };
  }
  const bound = upperBoundOfPosition(expression);
  if (!bound) return () => Infinity;
  const { evaluate } = compiler.compile(bound);
  return (context) => {
    const value = evaluate(context);
    const isOneNumber = isNodeSet(value) ? value.length === 1 : typeof value !== 'boolean';
    return isOneNumber ? toNumber(value, context) : Infinity;
  };
}

/** The `N` of `position() < N`, `position() <= N` or `position() = N`. */
function upperBoundOfPosition(expression: Expression): Expression | undefined {
  if (expression.kind !== 'comparison') return undefined;
  const { operator, left, right } = expression;
  const isBounded = operator === '=' || operator === '<' || operator === '<=';
  return isBounded && isCallOf('position', left) && isFixed(right) ? right : undefined;
}
