import {
  DateValue,
  describeValue,
  type Frame,
  Problem,
  toText,
  typeAdvice,
  type Value,
  warnOfLaterDateFormat,
  withStandIn,
} from '@rplkit/evaluator';
import { absolute, type DateKind, FormatError, roundHalfUp, toDouble } from '@rplkit/format';
import { builtin, type BuiltinDefinition, type BuiltinSite } from '../definition/define';

const LAST_INSTANT = 8.64e15;
const KIND_NAMES = { date: 'a date', time: 'a time of day', datetime: 'a date and time' };

export const DATE_BUILTINS = [
  reading('date', ['${"2026-03-14"?date("yyyy-MM-dd")}', 'Mar 14, 2026']),
  reading('time', ['${"18:30"?time("HH:mm")}', '6:30:00 PM']),
  reading('datetime', ['${"14.03.2026 18:30"?datetime("dd.MM.yyyy HH:mm")}', 'Mar 14, 2026 6:30:00 PM']),
  fromMilliseconds('date', 'Jan 2, 1970'),
  fromMilliseconds('time', '1:00:00 AM'),
  fromMilliseconds('datetime', 'Jan 2, 1970 1:00:00 AM'),
];

function reading(kind: DateKind, example: readonly [string, string]): BuiltinDefinition {
  return builtin({
    name: kind,
    operand: 'value',
    parameters: ['pattern?: text'],
    description: `Parses a string as ${KIND_NAMES[kind]}, leniently as Java does; or makes a date-time print as one.`,
    example,
    run: (value, [pattern], frame, site) => {
      const operand = withStandIn(value, frame, site);
      return operand instanceof DateValue
        ? narrow(operand, kind, pattern)
        : parse(operand, kind, pattern, frame, site);
    },
  });
}

function narrow(date: DateValue, kind: DateKind, pattern: string | undefined): DateValue {
  if (pattern !== undefined) {
    throw new Problem(
      'type',
      `This is already ${describeValue(date)}, so there is nothing to parse. To format it, use ?string.`,
    );
  }
  if (date.kind !== kind && date.kind !== 'datetime')
    throw new Problem('type', `Cannot turn ${describeValue(date)} into ${KIND_NAMES[kind]}.`);
  return new DateValue(date.time, kind);
}

function parse(
  value: Value,
  kind: DateKind,
  pattern: string | undefined,
  frame: Frame,
  site: BuiltinSite,
): DateValue {
  const { settings, host } = frame.render;
  if (pattern !== undefined) warnOfLaterDateFormat(pattern, frame, site);
  const format =
    pattern === undefined ? settings.defaultDateFormat(kind) : settings.formats.dates[kind].get(pattern);
  const text = toText(value, frame, site.operand);
  try {
    return new DateValue(
      format.parse(text, () => host.now()),
      kind,
    );
  } catch (error) {
    // With no pattern, the template was likely written for a timestamp column.
    if (pattern !== undefined || !(error instanceof FormatError)) throw error;
    throw new Problem(
      error.code,
      error.message + (typeAdvice(value, 'timestamp', frame, site.operand) ?? ''),
    );
  }
}

function fromMilliseconds(kind: DateKind, output: string): BuiltinDefinition {
  return builtin({
    name: `number_to_${kind}`,
    operand: 'number',
    description: `Milliseconds since 1970 as ${KIND_NAMES[kind]}.`,
    example: [`\${90000000?number_to_${kind}}`, output],
    run: (number) => dateAt(Math.sign(toDouble(number)) * toDouble(roundHalfUp(absolute(number))) + 0, kind),
  });
}

export function dateAt(time: number, kind: DateKind): DateValue {
  if (Math.abs(time) <= LAST_INSTANT) return new DateValue(time, kind);
  throw new Problem('argument', `${time} milliseconds from 1970 is beyond the range of dates.`);
}
