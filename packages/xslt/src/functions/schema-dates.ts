// Reads the dates of XML Schema as the JDK's EXSLT does: it tries some forms in turn, and ignores what follows one.
import { dateFormat, parseLocale, type TimeZone, UTC } from '@rplkit/format';

const FIELDS = ['y', 'M', 'd', 'H', 'm', 's'] as const;
const FULL_PATTERN = 'yyyy M d H m s';
const DEFAULTS = { y: '1970', M: '1', d: '1', H: '0', m: '0', s: '0' };

/** Each letter stands for a number of any length. */
function form(layout: string): RegExp {
  return new RegExp(`^${layout.replace(/[yMdHms]/g, '[ \\t]*(?<$&>\\d{1,9})(?!\\d)')}`);
}

export const FORMS = {
  dateTime: form('y-M-dTH:m:s'),
  date: form('y-M-d'),
  yearMonth: form('y-M'),
  year: form('y'),
  monthDay: form('--M-d'),
  month: form('--M--'),
  day: form('---d'),
  time: form('H:m:s'),
};

export type Form = keyof typeof FORMS;

export interface SchemaDate {
  readonly form: Form;
  /** Its fields, as if they were in UTC. */
  readonly wallTime: number;
  /** What follows the form. */
  readonly rest: string;
}

const ENGLISH = parseLocale('en_US');

/** Compiles a pattern of Java's SimpleDateFormat. */
export function printerOf(pattern: string, zone: TimeZone = UTC): (time: number) => string {
  // The space keeps a pattern such as `short` from being taken for one of RPL's named styles.
  const format = dateFormat(` ${pattern}`, 'datetime', ENGLISH, zone);
  return (time) => format.format(time).slice(1);
}

/** By the first of the forms that fits, and that names a day and a time which exist. */
export function readDate(text: string, forms: readonly Form[]): SchemaDate | undefined {
  for (const form of forms) {
    const match = FORMS[form].exec(text);
    const wallTime = match ? wallTimeOf({ ...DEFAULTS, ...match.groups }) : undefined;
    if (match && wallTime !== undefined) return { form, wallTime, rest: text.slice(match[0].length) };
  }
  return undefined;
}

const LAST_YEAR = 200_000;
let fullFormat: ReturnType<typeof dateFormat> | undefined;

function wallTimeOf(fields: typeof DEFAULTS): number | undefined {
  const numbers = FIELDS.map((field) => Number(fields[field]));
  if (numbers.some((number, index) => number > (index === 0 ? LAST_YEAR : 59))) return undefined;
  const text = numbers.join(' ').replace(/^\d+/, (year) => year.padStart(4, '0'));
  fullFormat ??= dateFormat(FULL_PATTERN, 'datetime', ENGLISH, UTC);
  const time = fullFormat.parse(text, () => 0);
  // 30 February rolls over, and so comes back as another day.
  return fullFormat.format(time) === text ? time : undefined;
}
