import {
  asBoolean,
  asString,
  Callable,
  type CallSite,
  DateValue,
  type Frame,
  type Hash,
  isNumber,
  laterWarning,
  noteDate,
  Problem,
  reject,
  type Site,
  toText,
  type Value,
  warnOfLaterDateFormat,
  withStandIn,
} from '@rplkit/evaluator';
import { type DateFormat, type Num, numberFormat, type NumberFormat, parseLocale } from '@rplkit/format';
import { builtin, type BuiltinSite } from '../definition/define';

export const C_ON_BOOLEANS_WARNING = laterWarning('?c on a boolean', {
  version: '2.3.20',
  instead: 'write ?string("true", "false")',
});

let computerFormat: NumberFormat | undefined;

/** What `x?string` gives for a number or a date: its text, which also takes a format as a key or an argument. */
class Formattable extends Callable implements Hash {
  constructor(
    private readonly value: Num | DateValue,
    private readonly defaultFormat: NumberFormat | DateFormat,
    private readonly frame: Frame,
    private readonly site: Site,
  ) {
    super();
  }

  override describe(): string {
    return 'a string';
  }

  override asText(): string {
    const { value, defaultFormat, frame, site } = this;
    if (!(value instanceof DateValue)) return (defaultFormat as NumberFormat).format(value);
    return noteDate(defaultFormat.format(value.time), value, frame, site);
  }

  override asHash(): Hash {
    return this;
  }

  get(pattern: string, frame: Frame, site: Site): string {
    return format(this.value, pattern, frame, site);
  }

  keys(): undefined {
    return undefined;
  }

  call(args: readonly (Value | undefined)[], frame: Frame, site: CallSite): string {
    if (args.length !== 1) throw new Problem('argument', 'A number or a date takes one format.');
    return this.get(toText(args[0], frame, site.args[0] ?? site), frame, site);
  }
}

export const FORMATTING_BUILTINS = [
  builtin({
    name: 'string',
    operand: 'value',
    parameters: ['format?: text', 'whenFalse?: text'],
    description:
      'A number by a Java DecimalFormat pattern or as `.number`, `.currency`, `.percent` or `.computer`; a date by a SimpleDateFormat pattern or as `.short`, `.medium`, `.long`, `.full` or a pair such as `.long_short`; a boolean as one of two words.',
    example: [
      '${1234.5?string("#,##0.00")} ${9.9?string.currency} ${(1 lt 2)?string("yes", "no")}',
      '1,234.50 $9.90 yes',
    ],
    run: (operand, [first, second], frame, site) => {
      const value = withStandIn(operand, frame, site);
      if (!isNumber(value) && !(value instanceof DateValue))
        return stringOfOther(operand, first, second, frame, site);
      if (second !== undefined)
        throw new Problem('argument', 'On a number or a date, ?string takes one format.');
      return first === undefined ? formattable(value, frame, site) : format(value, first, frame, site);
    },
  }),
  builtin({
    name: 'c',
    operand: 'value',
    grade: 'documented',
    description:
      'A number for a computer to read: no grouping, a point, and at most 16 decimals. Use it for ids in URLs.',
    example: ['${1234567} ${1234567?c}', '1,234,567 1234567'],
    run: (operand, _, frame, site) => {
      if (Number.isSafeInteger(operand)) return String(operand);
      const value = withStandIn(operand, frame, site);
      if (isNumber(value))
        return (computerFormat ??= numberFormat('computer', parseLocale('en_US'))).format(value);
      const truth = asBoolean(value) ?? reject('a number', operand, frame, site.operand);
      site.warn('later-freemarker', C_ON_BOOLEANS_WARNING, frame);
      return String(truth);
    },
  }),
];

function format(value: Num | DateValue, pattern: string, frame: Frame, site: Site): string {
  const { formats } = frame.render.settings;
  if (!(value instanceof DateValue)) return formats.numbers.get(pattern).format(value);
  warnOfLaterDateFormat(pattern, frame, site);
  return noteDate(formats.dates[value.kind].get(pattern).format(value.time), value, frame, site);
}

function formattable(value: Num | DateValue, frame: Frame, site: Site): Formattable {
  const { settings } = frame.render;
  const format =
    value instanceof DateValue ? settings.defaultDateFormat(value.kind) : settings.defaultNumberFormat();
  return new Formattable(value, format, frame, site);
}

function stringOfOther(
  value: Value,
  whenTrue: string | undefined,
  whenFalse: string | undefined,
  frame: Frame,
  site: BuiltinSite,
): Value {
  const text = asString(value);
  const truth = asBoolean(value);
  if (whenTrue === undefined) {
    if (text !== undefined) return text;
    if (truth === undefined) reject('a string, a number, a date or a boolean', value, frame, site.operand);
    return frame.render.settings.booleanWords?.[truth ? 0 : 1] ?? String(truth);
  }
  if (truth === undefined) {
    if (value instanceof Formattable) return value.get(whenTrue, frame, site);
    reject(whenFalse === undefined ? 'a number or a date' : 'a boolean', value, frame, site.operand);
  }
  if (whenFalse === undefined)
    throw new Problem('argument', 'On a boolean, ?string takes two words, as in ?string("yes", "no").');
  return truth ? whenTrue : whenFalse;
}
