import type { Builtin, Expression, Source, Span } from '@rplkit/syntax';
import { holderOf, isAttempted, outwardsFrom, type Place } from './place';

/** `target.key` or `target["key"]` */
export interface KeyAccess {
  readonly target: Expression;
  readonly key: string;
  readonly span: Span;
}

const TESTS = new Set(['isnull', 'has_content']);
const OLD_DEFAULTS = new Set(['default', 'exists', 'if_exists']);
const TEST_OF_PRESENCE = /(?<![\w.])([\w.]+)\)?\?(?:\?|isnull|has_content|exists)/g;

export function keyAccessOf(node: Expression): KeyAccess | undefined {
  if (node.type === 'Member') return { target: node.target, key: node.key.name, span: node.key };
  return node.type === 'Index' && node.key.type === 'StringLiteral'
    ? { target: node.target, key: node.key.value, span: node.key }
    : undefined;
}

/** The `x?string` of `x?string.currency` and `x?string["0.0"]`. */
export function isFormatting(node: Expression): node is Builtin {
  return node.type === 'Builtin' && node.name.name === 'string' && !node.args;
}

/** How the expression at a place is guarded against absence: by `?isnull` and its kin, or by `!` and `??`. */
export function guardOf(place: Place): 'test' | 'default' | undefined {
  const holder = holderOf(place)?.node;
  if (!holder || !('operand' in holder) || place.node.start >= holder.operand.end) return undefined;
  if (holder.type === 'Builtin')
    return TESTS.has(holder.name.name) ? 'test' : OLD_DEFAULTS.has(holder.name.name) ? 'default' : undefined;
  return holder.type === 'Unary' ? undefined : 'default';
}

/** Whether the author allows for its absence: in `(a.b)!c`, in an `<#attempt>`, or in an `<#if>` that tests for it. */
export function isProbed(place: Place, source: Source): boolean {
  if (isAttempted(place)) return true;
  const code = source.excerpt(place.node);
  return [...outwardsFrom(place.parent)].some((outer) => {
    const { node } = outer;
    if (node.type === 'Parentheses') return guardOf(outer) !== undefined;
    return (
      node.type === 'If' && node.branches.some(({ condition }) => testsFor(source.excerpt(condition), code))
    );
  });
}

function testsFor(condition: string, code: string): boolean {
  if (!condition.includes(code)) return false;
  return Array.from(condition.matchAll(TEST_OF_PRESENCE)).some(([, operand]) => operand === code);
}
