import {
  guardOf,
  isAttempted,
  keyAccessOf,
  type Kind,
  kindOfValue,
  outwardsFrom,
  type Place,
  withoutParentheses,
} from '@rplkit/analysis';
import { BUILTINS, METHODS } from '@rplkit/builtins';
import type { Binary, Builtin, Expression, Index, Member } from '@rplkit/syntax';
import type { Context, Rule } from '../rule';

type Type = Kind['type'];
/** Reports the expression unless it has one of the types. `need` starts the sentence. */
type Expect = (node: Expression, types: readonly Type[], need: string, place: Place) => void;

const SCALARS: readonly Type[] = ['string', 'number', 'date'];
/** What the parameter types of built-ins and methods accept. */
const ACCEPTED: Readonly<Record<string, readonly Type[]>> = {
  text: SCALARS,
  string: ['string'],
  number: ['number'],
  integer: ['number'],
  boolean: ['boolean'],
  date: ['date'],
  sequence: ['sequence'],
};
const NOUNS = {
  string: 'text',
  number: 'a number',
  boolean: 'a boolean',
  date: 'a date',
  sequence: 'a sequence',
  hash: 'a hash',
};

export const wrongType: Rule = {
  code: 'wrong-type',
  severity: 'error',
  description:
    'A use that fails whenever it is reached: printing a comparison, arithmetic on text, a key of a string.',
  visitor(context) {
    const { usage } = context;
    const expect = expectation(context);
    const onKey = (node: Member | Index, place: Place): void => {
      const key = keyAccessOf(node)?.key;
      // A default covers empty text, and no other.
      if (key !== undefined && (!guardOf(place) || kindOfValue(node.target, usage)?.column))
        expect(node.target, ['hash'], `The key ${key} needs a hash`, place);
    };
    return {
      Interpolation: ({ expression, fractionDigits }, place) => {
        if ([...outwardsFrom(place)].some(({ node }) => node.type === 'Escape')) return;
        if (fractionDigits) expect(expression, ['number'], '#{…} needs a number', place);
        else expect(expression, SCALARS, 'Only text, a number or a date can be printed', place);
      },
      If: ({ branches }, place) => {
        for (const { condition } of branches)
          expect(condition, ['boolean'], 'A condition must be a boolean', place);
      },
      List: ({ source, variables }, place) => {
        if (variables.length < 2) expect(source, ['sequence'], '<#list> needs a sequence', place);
      },
      Unary: ({ operator, operand }, place) => {
        const type = operator === '!' ? 'boolean' : 'number';
        expect(operand, [type], `${operator} needs ${NOUNS[type]}`, place);
      },
      Binary: (node, place) => checkOperation(node, place, expect, context),
      Builtin: (node, place) => checkBuiltin(node, place, expect, context),
      Call: ({ callee, args }, place) => {
        const method =
          callee.type === 'Identifier' && !usage.isVariable(callee.name, place) && METHODS.get(callee.name);
        if (!method) return;
        const wanted = args.map((_, index) => ACCEPTED[method.signature.types[index] ?? '']);
        const wrong = args.find((argument, index) => {
          const kind = kindOfValue(argument, usage);
          return kind && wanted[index]?.includes(kind.type) === false;
        });
        const types = wrong && wanted[args.indexOf(wrong)];
        // A literal is the finding of method-arguments.
        if (types?.[0] && wrong && !/Literal|Template/.test(withoutParentheses(wrong).type))
          expect(wrong, types, `${method.name} needs ${NOUNS[types[0]]} here`, place);
      },
      Member: onKey,
      Index: onKey,
    };
  },
};

function checkOperation(
  { operator, left, right }: Binary,
  place: Place,
  expect: Expect,
  { usage }: Context,
): void {
  if (operator === '&&' || operator === '||') {
    for (const side of [left, right]) expect(side, ['boolean'], `${operator} needs a boolean`, place);
  } else if ('-*/%'.includes(operator)) {
    for (const side of [left, right]) expect(side, ['number'], `${operator} needs a number`, place);
  } else if (operator !== '+') {
    const [first, second] = [kindOfValue(left, usage), kindOfValue(right, usage)];
    // Of two sides that differ, the text is the likelier fault.
    const [side, other] =
      first?.type === 'string' && (second?.type !== 'string' || first.column)
        ? [left, second]
        : [right, first];
    if (operator !== '==' && operator !== '!=' && (first?.type === 'string' || second?.type === 'string'))
      expect(
        side,
        other?.type === 'date' ? ['date'] : ['number', 'date'],
        'Only numbers and dates have an order',
        place,
      );
    else if (other) expect(side, [other.type], `This is compared with ${NOUNS[other.type]}`, place);
  }
}

function checkBuiltin(
  { name: { name }, operand, args }: Builtin,
  place: Place,
  expect: Expect,
  { usage }: Context,
): void {
  const types = ACCEPTED[BUILTINS.get(name)?.operand ?? ''];
  if (name === 'c') {
    expect(operand, ['number', 'boolean'], '?c needs a number', place);
  } else if (name === 'string' && args?.length === 1) {
    const isForDate = /yy|dd|MM|HH|EE/i.test(usage.constantText(args[0] ?? operand, place) ?? '');
    expect(
      operand,
      isForDate ? ['date', 'number'] : ['number', 'date'],
      '?string(…) formats a number or a date',
      place,
    );
  } else if (name === 'string' && args?.length === 2) {
    expect(operand, ['boolean'], '?string(…, …) needs a boolean', place);
  } else if (types?.[0]) {
    expect(operand, types, `?${name} needs ${NOUNS[types[0]]}`, place);
  }
}

function expectation({ unit, usage, report }: Context): Expect {
  return (node, types, need, place) => {
    const kind = kindOfValue(node, usage);
    if (!kind || types.includes(kind.type)) return;
    const { source } = usage.template.ast;
    // That is the finding of bare-greater-than.
    if (types[0] === 'boolean' && /^\s*>(?:=|[^<>\n]*>)/.test(source.text.slice(node.end, node.end + 200)))
      return;
    const code = source.excerpt(node);
    const inner = withoutParentheses(node);
    // What we have not seen may assign a name anew, and a mail need not reach the rest.
    const isDoubtful =
      isAttempted(place) ||
      usage.isAttempted ||
      usage.isGuess ||
      unit.isUncalled(place, usage) ||
      (guardOf(place) !== undefined && (place.node.type === 'Member' || place.node.type === 'Index')) ||
      (inner.type === 'Identifier' &&
        (unit.mayDefine(inner.name) || unit.gapsBefore(place).some((cause) => cause !== 'wide')));
    const subject = /^.{1,40}$/.test(code) ? code : 'this';
    const description = `${need}, but ${subject} is ${NOUNS[kind.type]}.${adviceFor(node, kind, types)}`;
    report(node, description, isDoubtful ? 'warning' : 'error');
  };
}

function adviceFor(node: Expression, { type, column }: Kind, [wanted]: readonly Type[]): string {
  const inner = withoutParentheses(node);
  if (type === 'boolean' && wanted === 'string') {
    const isAssignment =
      inner.type === 'Binary' && inner.operator === '==' && inner.left.type === 'Identifier';
    return ` Write (…)?string("yes", "no")${isAssignment ? ', or set a variable with <#assign>' : ''}.`;
  }
  if (type !== 'string' || (wanted !== 'number' && wanted !== 'date')) return '';
  const conversion = wanted === 'number' ? '?number' : '?date("…")';
  if (!column?.untyped) return ` Convert it with ${conversion}.`;
  return ` Declare the column in campaign.yaml, as columns: { ${column.name}: ${wanted === 'number' ? 'number' : 'timestamp'} }.`;
}
