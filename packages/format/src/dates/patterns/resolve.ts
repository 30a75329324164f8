import {
  DAY,
  type DayNumbering,
  dayNumberOf,
  inCalendarOfTheTime,
  modulo,
  weekdayOnOrAfter,
} from '../calendar/days';
import { clockTime } from '../calendar/wall-time';
import { startOfWeekOne, type WeekRules } from '../calendar/weeks';
import type { DateSymbols } from '../locales/date-symbols';
import type { FieldName, ParsedFields } from './parsed-fields';

const WEEK_FIELDS = ['weekOfMonth', 'weekdayInMonth', 'weekOfYear'] as const;
type DayField = 'day' | 'dayOfYear' | (typeof WEEK_FIELDS)[number];

/** The wall time that the fields describe, in milliseconds. What they leave out is as on 1 January 1970. */
export function localTime(fields: ParsedFields, symbols: DateSymbols): number {
  const part = (name: FieldName): number => fields.get(name) ?? 0;
  const clock = clockTime(hourOf(fields), part('minute'), part('second'), part('millisecond'));
  return dayOf(fields, symbols) * DAY + clock;
}

function hourOf(fields: ParsedFields): number {
  const hourOfDay = fields.get('hourOfDay');
  if (hourOfDay !== undefined && fields.rank('hourOfDay') > fields.pairRank('hour', 'halfDay'))
    return hourOfDay;
  return (fields.get('hour') ?? 0) + 12 * (fields.get('halfDay') ?? 0);
}

function dayOf(fields: ParsedFields, { week, yearShift }: DateSymbols): number {
  if (fields.rank('weekYear') > fields.rank('year')) {
    return dayOfWeekDate((fields.get('weekYear') ?? 0) - yearShift, fields, week);
  }
  const yearOfEra = (fields.get('year') ?? 1970 + yearShift) - yearShift;
  const year = fields.get('era') === 0 ? 1 - yearOfEra : yearOfEra;
  const field = decidingField(fields);
  if (field === 'dayOfYear') return dayNumberOf(year, 1, 1) + (fields.get(field) ?? 1) - 1;
  return inCalendarOfTheTime((numbering) => dayBy(field, year, numbering, fields, week));
}

/** A week year overrules the month and the day, which is why `YYYY-MM-dd` reads as the turn of the year. */
function dayOfWeekDate(year: number, fields: ParsedFields, week: WeekRules): number {
  const weekOne = startOfWeekOne(dayNumberOf(year, 1, 1), week);
  const weekday = fields.get('weekday') ?? week.firstWeekday;
  const weeks = (fields.get('weekOfYear') ?? 1) - 1 + Math.floor((weekday - 1) / 7);
  return weekOne + 7 * weeks + modulo(weekday - week.firstWeekday, 7);
}

/** The latest complete way of naming a day; failing that, the latest incomplete one. */
function decidingField(fields: ParsedFields): DayField {
  if (fields.rank('day') && !fields.rank('dayOfYear') && !fields.rank('weekday')) return 'day';
  const latest = (names: readonly DayField[], rank: (name: DayField) => number): DayField | undefined =>
    names.filter(rank).sort((a, b) => rank(b) - rank(a) || fields.rank(b) - fields.rank(a))[0];
  const complete = latest(['day', 'dayOfYear', ...WEEK_FIELDS], (name) =>
    name === 'day' || name === 'dayOfYear' ? fields.rank(name) : fields.pairRank(name, 'weekday'),
  );
  const incomplete = fields.rank('weekday') ? 'weekdayInMonth' : 'day';
  return complete ?? latest(WEEK_FIELDS, (name) => fields.rank(name)) ?? incomplete;
}

function dayBy(
  field: DayField,
  year: number,
  numbering: DayNumbering,
  fields: ParsedFields,
  week: WeekRules,
): number {
  const month = field === 'weekOfYear' ? 1 : (fields.get('month') ?? 1);
  const count = fields.get(field) ?? 1;
  if (field === 'day') return numbering(year, month, count);
  const weekday = calendarWeekday(fields.get('weekday') ?? week.firstWeekday);
  if (field !== 'weekdayInMonth') {
    return weekdayOnOrAfter(startOfWeekOne(numbering(year, month, 1), week), weekday) + 7 * (count - 1);
  }
  // A negative count runs back from the end of the month.
  const from =
    count < 0 ? numbering(year, month + 1, 1) + 7 * count : numbering(year, month, 1) + 7 * (count - 1);
  return weekdayOnOrAfter(from, weekday);
}

/** Java counts a weekday number outside 1 to 7 from Sunday. */
function calendarWeekday(number: number): number {
  return number >= 1 && number <= 7 ? number : number - 1;
}
