import { findTimeZone, FormatError, type TimeZone, UTC } from '@rplkit/format';
import { type Context, defineFunction, XmlError, type XPathFunction } from '@rplkit/xml';
import { runOf } from '../runtime/run';
import { type Form, printerOf, readDate, type SchemaDate } from './schema-dates';

const ZONE = /(?:Z|[-+](?:[01]\d|2[0-3]):[0-5]\d)$/;
const FRACTION = /^(?:\.\d+)?\s*$/;

const DAYS: readonly Form[] = ['dateTime', 'date'];
const YEARS: readonly Form[] = [...DAYS, 'yearMonth', 'year'];
const MONTHS: readonly Form[] = [...DAYS, 'yearMonth', 'month'];
const TIMES: readonly Form[] = ['dateTime', 'time'];

interface Reading extends SchemaDate {
  /** `-` before the common era. */
  readonly era: string;
  readonly zone: string;
}

function read(text: string, forms: readonly Form[], context: Context): Reading | undefined {
  const era = /^-(?!-)/.test(text) ? '-' : '';
  const [zone = ''] = ZONE.exec(text.slice(-6)) ?? [];
  const date = readDate(text.slice(era.length, text.length - zone.length), forms);
  if (!date || !FRACTION.test(date.rest)) warnOfText(text, date, context);
  return date && { ...date, era, zone };
}

function warnOfText(text: string, date: SchemaDate | undefined, context: Context): void {
  const outcome = date ? `As in the JDK, "${date.rest.slice(0, 40)}" is ignored` : 'It gives no value';
  context.noteDeparture?.(
    `"${text.slice(0, 40)}" is not a date that this function reads, such as 2026-03-09T14:05:00Z. ${outcome}.`,
  );
}

function now(pattern: string, context: Context): string {
  const { time, zone } = runOf(context).host.clock();
  return printerOf(pattern, zone)(time);
}

/** Gives one part of a date, or of the present when there is no argument. Nothing when the text is no date. */
function part(
  pattern: string,
  forms: readonly Form[],
): (context: Context, text?: string) => string | undefined {
  let print: ((time: number) => string) | undefined;
  return (context, text) => {
    if (text === undefined) return now(pattern, context);
    const date = read(text, forms, context);
    return date && (pattern === 'y' ? date.era : '') + (print ??= printerOf(pattern))(date.wallTime);
  };
}

function numberPart(
  pattern: string,
  forms: readonly Form[],
  convert = (number: number) => number,
): XPathFunction {
  const partOf = part(pattern, forms);
  return defineFunction(['string?'], 'number', (context, text) => convert(Number(partOf(context, text))));
}

function namePart(pattern: string, forms: readonly Form[]): XPathFunction {
  const partOf = part(pattern, forms);
  return defineFunction(['string?'], 'string', (context, text) => partOf(context, text) ?? '');
}

/** The date or the time of a text, with its zone as it was written. */
function half(pattern: string, forms: readonly Form[], showsEra: boolean): XPathFunction {
  return defineFunction(['string?'], 'string', (context, text) => {
    if (text === undefined) return now(`${pattern}XXX`, context);
    const date = read(text, forms, context);
    return date ? (showsEra ? date.era : '') + printerOf(pattern)(date.wallTime) + date.zone : '';
  });
}

/** The letters that are taken out of a pattern when a form lacks their fields. */
const ABSENT_LETTERS: Partial<Record<Form, string>> = {
  time: 'GyMdDEFwW',
  monthDay: 'Gy',
  month: 'Gy',
  day: 'GyM',
};

function formatDate(context: Context, text: string, pattern: string): string {
  const [offset = ''] = ZONE.exec(text.slice(-6).toUpperCase()) ?? [];
  const zone = zoneOf(offset);
  const local = text.slice(0, text.length - offset.length);
  const timed = readDate(local, ['time', 'dateTime']);
  // The JDK wants a zone straight after the seconds. After a fraction, it reads only the date.
  const isTimed = timed !== undefined && (offset === '' || timed.rest === '');
  const date = isTimed ? timed : readDate(local, ['date', 'yearMonth', 'year', 'monthDay', 'month', 'day']);
  if (text !== '' && (!date || !FRACTION.test(date.rest))) warnOfText(text, date, context);
  if (!date) return '';
  const absent = ABSENT_LETTERS[date.form] ?? '';
  const shown = pattern.replace(/'[^']*'|\w/g, (piece) => (absent.includes(piece) ? '' : piece));
  try {
    return printerOf(context.charge(shown), zone)(date.wallTime - (isTimed ? millisecondsOf(offset) : 0));
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new XmlError('xslt', `format-date(): ${error.message}`);
  }
}

function millisecondsOf(offset: string): number {
  return offset.length < 2 ? 0 : -Date.parse(`1970-01-01T00:00${offset}`);
}

function zoneOf(offset: string): TimeZone {
  return offset === '' ? UTC : (findTimeZone(millisecondsOf(offset) === 0 ? 'GMT' : `GMT${offset}`) ?? UTC);
}

const yearOf = part('y', YEARS);

/** Those of EXSLT's dates and times that the JDK has. */
export const EXSLT_DATES = {
  'date-time': defineFunction([], 'string', (context) => now("yyyy-MM-dd'T'HH:mm:ssXXX", context)),
  date: half('yyyy-MM-dd', DAYS, true),
  time: half('HH:mm:ss', [...DAYS, 'time'], false),
  year: numberPart('y', YEARS),
  'leap-year': defineFunction(['string?'], 'any', (context, text) => {
    const year = Number(yearOf(context, text));
    return Number.isNaN(year) ? NaN : year % 400 === 0 || (year % 4 === 0 && year % 100 !== 0);
  }),
  'month-in-year': numberPart('M', [...MONTHS, 'monthDay']),
  'month-name': namePart('MMMM', MONTHS),
  'month-abbreviation': namePart('MMM', MONTHS),
  'week-in-year': numberPart('w', DAYS),
  'day-in-year': numberPart('D', DAYS),
  'day-in-month': numberPart('d', [...DAYS, 'monthDay', 'day']),
  'day-of-week-in-month': numberPart('F', DAYS),
  // The pattern counts from Monday, and EXSLT from Sunday.
  'day-in-week': numberPart('u', DAYS, (day) => (day % 7) + 1),
  'day-name': namePart('EEEE', DAYS),
  'day-abbreviation': namePart('EEE', DAYS),
  'hour-in-day': numberPart('H', TIMES),
  'minute-in-hour': numberPart('m', TIMES),
  'second-in-minute': numberPart('s', TIMES),
  'format-date': defineFunction(['string', 'string'], 'string', formatDate),
};
