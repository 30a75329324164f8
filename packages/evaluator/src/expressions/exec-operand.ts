import type { Builtin, Expression } from '@rplkit/syntax';
import type { Evaluate, Operand } from '../compile/operand';
import { FinishedText } from '../values/finished-text';

/** Notes the parts of the operand of `?exec` or `?interpret` whose text becomes the text to run. */
export function markExecOperand(operand: Expression, parts: Set<Expression>): void {
  const pending = [operand];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (parts.has(node)) continue;
    parts.add(node);
    for (const part of textPartsOf(node)) pending.push(part);
  }
}

/** There a dynamic variable stands for its source, also when it comes by way of another variable. */
export function feedingExec(node: Expression, evaluate: Evaluate, site: Operand): Evaluate {
  site.feedsExec = node.type === 'Identifier' || node.type === 'Member' || node.type === 'Index';
  return (frame) => {
    const value = evaluate(frame);
    return value instanceof FinishedText ? value.source : value;
  };
}

function textPartsOf(node: Expression): readonly Expression[] {
  switch (node.type) {
    case 'Parentheses':
      return [node.inner];
    case 'Default':
      return node.fallback ? [node.operand, node.fallback] : [node.operand];
    case 'Binary':
      return node.operator === '+' ? [node.left, node.right] : [];
    case 'StringTemplate':
      return node.parts.flatMap((part) => (typeof part === 'string' ? [] : [part.expression]));
    case 'SequenceLiteral':
      return node.items;
    case 'Builtin':
      return textPartsOfBuiltin(node);
    default:
      return [];
  }
}

function textPartsOfBuiltin({ name: { name }, operand, args = [] }: Builtin): readonly Expression[] {
  if (name === 'switch') return args.filter((_, index) => index % 2 === 1 || index === args.length - 1);
  if (name === 'then' || (name === 'string' && args.length === 2)) return args;
  return name === 'default' ? [operand, ...args] : [operand];
}
