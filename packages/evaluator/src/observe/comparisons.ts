import type { Expression, Source, Span, Statement } from '@rplkit/syntax';
import type { Frame } from '../runtime/frame';
import { asBoolean, asString } from '../values/convert';
import { asHash } from '../values/hash';
import { NullValue } from '../values/null';
import { asSequence } from '../values/sequence';
import { toPlain } from '../values/to-plain';
import { DateValue, isNumber, type Value } from '../values/value';
import type { Observer } from './observer';

/** Is told the value of an expression, each time that it is evaluated. */
export type Watcher = (value: Value | undefined, frame: Frame) => void;

const COMPARISONS = new Set(['==', '!=', '<', '<=', '>', '>=']);
const SEARCHES = new Set(['contains', 'starts_with', 'ends_with', 'seq_contains', 'index_of']);
const MOST_ITEMS = 200;

/** Puts watchers on the parts of a node that it compares or tests. */
export function watchParts(
  node: Expression | Statement,
  source: Source,
  observer: Observer,
  watchers: Map<Expression, Watcher>,
): void {
  if (node.type === 'Binary' && (node.operator === '&&' || node.operator === '||')) {
    if (!observer.tested) return;
    const watch = (operand: Expression): void => {
      const place = { source, span: spanOf(operand) };
      watchers.set(operand, (value) => observer.tested?.(place, asBoolean(value) ?? false));
    };
    let left: Expression = node;
    for (; left.type === 'Binary' && left.operator === node.operator; left = left.left) watch(left.right);
    return watch(left);
  }
  if (!observer.compared) return;
  const report = (place: Span, operator: string, left: unknown, right: unknown): void =>
    observer.compared?.({ source, span: spanOf(place), operator, left, right });
  const watchPair = (
    first: Expression,
    second: Expression,
    tell: (...values: (Value | undefined)[]) => void,
  ): void => {
    const firstValues = new WeakMap<Frame, Value | undefined>();
    const earlier = node.type === 'Switch' ? watchers.get(first) : undefined;
    watchers.set(first, (value, frame) => {
      earlier?.(value, frame);
      firstValues.set(frame, value);
    });
    watchers.set(second, (value, frame) => tell(firstValues.get(frame), value));
  };
  const compare = (place: Span, operator: string, left: Expression, right: Expression): void =>
    watchPair(left, right, (a, b) => report(place, operator, plain(a), plain(b)));

  if (node.type === 'Binary' && COMPARISONS.has(node.operator)) {
    compare(node, node.operator, node.left, node.right);
  } else if (node.type === 'Builtin' && SEARCHES.has(node.name.name) && node.args?.[0]) {
    compare(node, node.name.name, node.operand, node.args[0]);
  } else if (node.type === 'Index' && literalOf(node.key) === undefined) {
    watchPair(node.target, node.key, (target, key) => {
      const keys = asHash(target)?.keys();
      if (keys) report(node, 'key', plain(key), keys.slice(0, MOST_ITEMS));
    });
  } else if (node.type === 'Switch') {
    const values = node.cases.flatMap(({ value }) => value ?? []);
    const literals = values.filter((value) => literalOf(value) !== undefined);
    watchers.set(node.subject, (subject) => {
      for (const value of literals) report(value, 'switch', plain(subject), literalOf(value));
    });
    for (const value of values)
      if (literalOf(value) === undefined) compare(value, 'switch', node.subject, value);
  }
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}

function literalOf(node: Expression): unknown {
  if (node.type === 'NumberLiteral') return Number(node.digits);
  return node.type === 'StringLiteral' || node.type === 'BooleanLiteral' ? node.value : undefined;
}

/** Unlike `toPlainData`, it never fails and reads no hash, so that watching changes nothing. */
function plain(value: Value | undefined, isItem = false): unknown {
  if (value instanceof NullValue) return null;
  if (isNumber(value) || value instanceof DateValue) return toPlain(value);
  const simple = asString(value) ?? asBoolean(value);
  const sequence = simple === undefined && !isItem ? asSequence(value) : undefined;
  if (!sequence) return simple;
  const length = Math.min(sequence.length, MOST_ITEMS);
  return Array.from({ length }, (_, index) => plain(sequence.item(index), true));
}
