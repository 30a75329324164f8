import type { ComparisonOperator } from '../syntax/ast';
import type { Context } from './context';
import { isNodeSet, type NodeSet, textOf, textToNumber, toBoolean, toNumber, type Value } from './values';

type Atom = string | number | boolean;
type Relation = <T extends Atom>(left: T, right: T) => boolean;

export const RELATIONS: Readonly<Record<ComparisonOperator, Relation>> = {
  '=': (left, right) => left === right,
  '!=': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

/** The operator that gives the same answer with the operands swapped. */
export const MIRRORED = { '=': '=', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

export function isEquality(operator: ComparisonOperator): boolean {
  return operator === '=' || operator === '!=';
}

/** Section 3.4 of XPath 1.0, for values of any types. */
export function compare(operator: ComparisonOperator, left: Value, right: Value, context: Context): boolean {
  if (isNodeSet(left)) {
    if (isNodeSet(right)) return compareSets(operator, left, right, context);
    return compareSetWithAtom(operator, left, atomOf(right, left, context), context);
  }
  if (isNodeSet(right)) return compare(MIRRORED[operator], right, left, context);
  return compareAtoms(operator, atomOf(left, right, context), atomOf(right, left, context), context);
}

function atomOf(value: Exclude<Value, NodeSet>, other: Value, context: Context): Atom {
  if (typeof value === 'object')
    return typeof other === 'boolean' ? value.isTrue() : context.charge(value.text);
  return typeof value === 'string' ? context.charge(value) : value;
}

function compareAtoms(operator: ComparisonOperator, left: Atom, right: Atom, context: Context): boolean {
  const holds = RELATIONS[operator];
  if (isEquality(operator)) {
    if (typeof left === typeof right) return holds(left, right);
    if (typeof left === 'boolean' || typeof right === 'boolean')
      return holds(toBoolean(left), toBoolean(right));
  }
  return holds(toNumber(left, context), toNumber(right, context));
}

function compareSetWithAtom(
  operator: ComparisonOperator,
  nodes: NodeSet,
  atom: Atom,
  context: Context,
): boolean {
  if (typeof atom === 'boolean') return compareAtoms(operator, nodes.length > 0, atom, context);
  const holds = RELATIONS[operator];
  if (typeof atom === 'string' && isEquality(operator)) return someText(nodes, holds, atom, context);
  return someNumber(nodes, holds, toNumber(atom, context), context);
}

export function someText(nodes: NodeSet, holds: Relation, text: string, context: Context): boolean {
  for (const node of nodes) if (holds(textOf(node, context), text)) return true;
  return false;
}

export function someNumber(nodes: NodeSet, holds: Relation, number: number, context: Context): boolean {
  for (const node of nodes) if (holds(textToNumber(textOf(node, context), context), number)) return true;
  return false;
}

function compareSets(operator: ComparisonOperator, left: NodeSet, right: NodeSet, context: Context): boolean {
  if (left.length === 0 || right.length === 0) return false;
  if (left.length < right.length) return compareSets(MIRRORED[operator], right, left, context);
  if (right.length === 1) return compareSetWithAtom(operator, left, textOf(right[0], context), context);
  if (!isEquality(operator))
    return compareSetWithAtom(operator, left, easiestBound(operator, right, context), context);
  const texts = new Set(right.map((node) => textOf(node, context)));
  if (operator === '=') return left.some((node) => texts.has(textOf(node, context)));
  return texts.size > 1 || left.some((node) => !texts.has(textOf(node, context)));
}

/** A number is less than some number of a set when it is less than the greatest; and so on. */
function easiestBound(operator: ComparisonOperator, nodes: NodeSet, context: Context): number {
  let bound = NaN;
  for (const node of nodes) {
    const number = textToNumber(textOf(node, context), context);
    if (Number.isNaN(bound) || RELATIONS[operator](bound, number)) bound = number;
  }
  return bound;
}
