import {
  guardOf,
  isFormatting,
  keyAccessOf,
  type Kind,
  kindOfValue,
  outwardsFrom,
  type Place,
  withoutParentheses,
} from '@rplkit/analysis';
import { BUILTINS, METHODS } from '@rplkit/builtins';
import type { Binary, Builtin, Expression, Index, Member } from '@rplkit/syntax';
import { settingsOf } from '../reading/settings';
import { isFatal } from '../reading/sight';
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
      const { target } = node;
      if (key !== undefined && isFormatting(target)) return expectFormat(target.operand, key, place, expect);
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
      Range: ({ from, to }, place) => {
        for (const end of to ? [from, to] : [from]) expect(end, ['number'], 'A range needs numbers', place);
      },
      Binary: (node, place) => checkOperation(node, place, expect, context),
      Builtin: (node, place) => {
        checkBuiltin(node, place, expect, context);
        checkBareDate(node, context);
      },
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
  } else if (operator === '+') {
    for (const side of [left, right])
      expect(side, [...SCALARS, 'sequence', 'hash'], '+ joins text or adds numbers', place);
  } else {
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
    expectFormat(operand, usage.constantText(args[0] ?? operand, place) ?? '', place, expect);
  } else if (name === 'size') {
    expect(operand, ['sequence', 'hash'], '?size needs a sequence or a hash', place);
  } else if (name === 'keys' || name === 'values') {
    expect(operand, ['hash'], `?${name} needs a hash`, place);
  } else if (name === 'string' && args?.length === 2) {
    expect(operand, ['boolean'], '?string(…, …) needs a boolean', place);
  } else if (types?.[0]) {
    expect(operand, types, `?${name} needs ${NOUNS[types[0]]}`, place);
  }
}

function expectFormat(operand: Expression, format: string, place: Place, expect: Expect): void {
  const isForDate = /yy|dd|MM|HH|EE|^(?:short|medium|long|full)/i.test(format);
  expect(
    operand,
    isForDate ? ['date', 'number'] : ['number', 'date'],
    'A format needs a number or a date',
    place,
  );
}

/** Text is read as a date by its pattern, and few lists spell dates as the default pattern does. */
function checkBareDate({ name, operand, args }: Builtin, { unit, usage, report }: Context): void {
  const column = !args && /^(?:date|time|datetime)$/.test(name.name) && kindOfValue(operand, usage)?.column;
  if (
    !column ||
    !column.untyped ||
    column.type !== 'text' ||
    settingsOf(`${name.name}_format`, unit).length > 0
  )
    return;
  const description = `${column.name} is text, which ?${name.name} reads only when it is spelt as in "Jan 2, 2024 3:04:05 PM". Give a pattern, or declare the column in campaign.yaml, as columns: { ${column.name}: timestamp }.`;
  report(operand, description, 'warning');
}

function expectation(context: Context): Expect {
  const { unit, usage, report } = context;
  return (node, types, need, place) => {
    const kind = kindOfValue(node, usage);
    if (!kind || types.includes(kind.type)) return;
    const { source } = usage.template.ast;
    // That is the finding of bare-greater-than.
    if (types[0] === 'boolean' && /^\s*>(?:=|[^<>\n]*>)/.test(source.text.slice(node.end, node.end + 200)))
      return;
    const code = source.excerpt(node);
    if (isTypeTested(code, place, source.text)) return;
    if (kind.type === 'boolean' && types.includes('string') && settingsOf('boolean_format', unit).length > 0)
      return;
    const inner = withoutParentheses(node);
    // What we have not seen may assign a name anew, and a mail need not reach the rest.
    const isDoubtful =
      !isFatal(context, usage, usage.template.placeOf(node)) ||
      (guardOf(place) !== undefined && (place.node.type === 'Member' || place.node.type === 'Index')) ||
      (inner.type === 'Identifier' &&
        (unit.mayDefine(inner.name) || unit.gapsBefore(place).some((cause) => cause !== 'wide')));
    const subject = /^.{1,40}$/.test(code) ? code : 'this';
    const description = `${need}, but ${subject} is ${NOUNS[kind.type]}.${adviceFor(node, kind, types)}`;
    report(node, description, isDoubtful ? 'warning' : 'error');
  };
}

/** Under `<#if x?is_number>`, a text `x` is never reached. */
function isTypeTested(code: string, place: Place, text: string): boolean {
  return [...outwardsFrom(place)].some(
    ({ node }) =>
      node.type === 'If' &&
      node.branches.some(({ condition }) =>
        text.slice(condition.start, condition.end).includes(`${code}?is_`),
      ),
  );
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
