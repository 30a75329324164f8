import type { Expression } from '@rplkit/syntax';
import type { Place } from '../template/place';
import type { Usage } from './usage';

/** Whether an expression calls the built-in method of that name, and not a function that takes its name. */
export function isMethodCall(node: Expression, name: string, place: Place, usage: Usage): boolean {
  return (
    node.type === 'Call' &&
    node.callee.type === 'Identifier' &&
    node.callee.name === name &&
    !usage.isVariable(name, place)
  );
}

/** Whether a place is the `f` of `f(…)` or of `<@f>`. */
export function isCallee({ node, parent }: Place): boolean {
  return (parent?.node.type === 'Call' || parent?.node.type === 'MacroCall') && parent.node.callee === node;
}

/** The argument at an index, when an expression calls that built-in method. */
export function argumentOf(
  node: Expression,
  method: string,
  index: number,
  place: Place,
  usage: Usage,
): Expression | undefined {
  return node.type === 'Call' && isMethodCall(node, method, place, usage) ? node.args[index] : undefined;
}
