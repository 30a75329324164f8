import {
  type Context,
  defineFunction,
  type NodeSet,
  textOf,
  textToNumber,
  type XPathFunction,
} from '@rplkit/xml';
import { runOf } from '../runtime/run';

type Pick = (a: number, b: number) => number;

/** SQRRT2 is EXSLT's own spelling. */
const CONSTANTS = new Map(
  Object.entries({
    PI: Math.PI,
    E: Math.E,
    SQRRT2: Math.SQRT2,
    LN2: Math.LN2,
    LN10: Math.LN10,
    LOG2E: Math.LOG2E,
    SQRT1_2: Math.SQRT1_2,
  }),
);

function numbersOf(nodes: NodeSet, context: Context): number[] {
  return nodes.map((node) => textToNumber(textOf(node, context), context));
}

function extremeOf(numbers: readonly number[], pick: Pick): number {
  return numbers.reduce((a, b) => pick(a, b), numbers[0] ?? NaN);
}

function extreme(pick: Pick): XPathFunction {
  return defineFunction(['nodes'], 'number', (context, nodes) => extremeOf(numbersOf(nodes, context), pick));
}

function nodesAtExtreme(pick: Pick): XPathFunction {
  return defineFunction(['nodes'], 'nodes', (context, nodes) => {
    const numbers = numbersOf(nodes, context);
    const wanted = extremeOf(numbers, pick);
    return nodes.filter((_, index) => numbers[index] === wanted);
  });
}

function unary(compute: (number: number) => number): XPathFunction {
  return defineFunction(['number'], 'number', (_, number) => compute(number));
}

export const EXSLT_MATH = {
  min: extreme(Math.min),
  max: extreme(Math.max),
  lowest: nodesAtExtreme(Math.min),
  highest: nodesAtExtreme(Math.max),
  random: defineFunction([], 'number', (context) => runOf(context).host.random()),
  abs: unary(Math.abs),
  sqrt: unary(Math.sqrt),
  exp: unary(Math.exp),
  log: unary(Math.log),
  sin: unary(Math.sin),
  cos: unary(Math.cos),
  tan: unary(Math.tan),
  asin: unary(Math.asin),
  acos: unary(Math.acos),
  atan: unary(Math.atan),
  atan2: defineFunction(['number', 'number'], 'number', (_, y, x) => Math.atan2(y, x)),
  power: defineFunction(['number', 'number'], 'number', (_, base, exponent) => base ** exponent),
  // The precision counts characters, the point among them.
  constant: defineFunction(['string', 'number'], 'number', (_, name, precision) =>
    textToNumber(String(CONSTANTS.get(name)).slice(0, Math.max(precision, 0))),
  ),
};
