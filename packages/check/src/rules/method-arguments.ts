import { withoutParentheses } from '@rplkit/analysis';
import { argumentCountFault, BUILTINS, METHODS, type Signature } from '@rplkit/builtins';
import type { Expression, Span } from '@rplkit/syntax';
import type { Context, Rule } from '../rule';

/** The parameter types that each kind of literal fits, beside `value` and `anything`. */
const LITERALS: Partial<Record<Expression['type'], { what: string; fits: readonly string[] }>> = {
  StringLiteral: { what: 'a string', fits: ['text', 'string'] },
  StringTemplate: { what: 'a string', fits: ['text', 'string'] },
  NumberLiteral: { what: 'a number', fits: ['text', 'number', 'integer'] },
  BooleanLiteral: { what: 'a boolean', fits: ['boolean'] },
  SequenceLiteral: { what: 'a sequence', fits: ['sequence'] },
  HashLiteral: { what: 'a hash', fits: ['hash'] },
};

export const methodArguments: Rule = {
  code: 'method-arguments',
  severity: 'error',
  description:
    'A method or built-in that is given the wrong number of arguments, or a literal of the wrong type.',
  visitor: ({ unit, usage, report }) => ({
    Call: ({ callee, args }, place) => {
      const method =
        callee.type === 'Identifier' && !usage.isVariable(callee.name, place)
          ? METHODS.get(callee.name)
          : undefined;
      if (method) checkArguments(method.name, method.signature, args, callee, report);
    },
    Builtin: ({ name, operand, args }, place) => {
      const builtin = BUILTINS.get(name.name);
      if (!builtin) return;
      // With no parentheses it is a method to keep for later, and after ?first they call the item.
      const isKept = !args && place.parent?.node.type === 'Assign';
      const mayGiveMethod = /^(first|last|eval)$/.test(name.name);
      if (args?.length === 0 && builtin.signature.most === 0 && !mayGiveMethod)
        report(name, `?${name.name} takes no parentheses.`);
      else if (!isKept && !(args && mayGiveMethod))
        checkArguments(`?${name.name}`, builtin.signature, args ?? [], name, report);
      const owner =
        operand.type === 'Identifier' ? usage.binding(operand.name, place)?.owner.type : undefined;
      if (operand.type === 'Identifier' && unit.mayDefine(operand.name)) return;
      if (builtin.operand === 'loop variable' && owner !== 'List' && owner !== 'Items' && owner !== 'Data') {
        report(operand, `?${name.name} needs the variable of a <#list> around it.`);
      }
    },
  }),
};

function checkArguments(
  label: string,
  signature: Signature,
  args: readonly Expression[],
  span: Span,
  report: Context['report'],
): void {
  const fault = argumentCountFault(label, signature, args.length);
  if (fault) return report(span, fault);
  args.forEach((argument, index) => {
    const position = Math.min(index, signature.types.length - 1);
    const type = signature.types[position] ?? 'value';
    const literal = LITERALS[withoutParentheses(argument).type];
    if (!literal || ['value', 'anything', ...literal.fits].includes(type)) return;
    report(argument, `${label} takes ${signature.parameters[position]} here, but is given ${literal.what}.`);
  });
}
