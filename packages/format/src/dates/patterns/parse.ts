import { addMonths } from '../calendar/arithmetic';
import { checkInstant, momentAt } from '../calendar/wall-time';
import type { Names } from '../locales/date-symbols';
import { periodAtWall, UTC } from '../zones/time-zone';
import { type FieldName, ParsedFields } from './parsed-fields';
import { readIsoZone, readZone, type StatedZone } from './parse-zone';
import { localTime } from './resolve';
import { Scanner } from './scanner';
import { type Field, isNumeric, type Letter, type Pattern, type Token } from './tokens';

/** What each letter sets, and how an error calls it. Zones are apart. */
const TARGETS: Readonly<Record<Exclude<Letter, 'z' | 'Z' | 'X'>, readonly [FieldName, string]>> = {
  G: ['era', 'an era'],
  y: ['year', 'a year'],
  Y: ['weekYear', 'a year'],
  M: ['month', 'a month'],
  L: ['month', 'a month'],
  w: ['weekOfYear', 'a week'],
  W: ['weekOfMonth', 'a week'],
  D: ['dayOfYear', 'a day'],
  d: ['day', 'a day'],
  F: ['weekdayInMonth', 'a week'],
  E: ['weekday', 'a weekday'],
  u: ['weekday', 'a weekday'],
  a: ['halfDay', 'a half of the day'],
  H: ['hourOfDay', 'an hour'],
  k: ['hourOfDay', 'an hour'],
  K: ['hour', 'an hour'],
  h: ['hour', 'an hour'],
  m: ['minute', 'minutes'],
  s: ['second', 'seconds'],
  S: ['millisecond', 'milliseconds'],
};

/** A two-digit year falls in the century that began this long ago. */
const YEARS_BACK = 80;

/** Reads a date as a lenient SimpleDateFormat: fields roll over, and text after the last one is ignored. */
export function parseDate(text: string, pattern: Pattern, now: () => number): number {
  return new DateReader(new Scanner(text, pattern.text), pattern, now).read();
}

class DateReader {
  private readonly fields = new ParsedFields();
  private stated: StatedZone;
  /** Set when a two-digit year is the very year in which its century starts. */
  private notBefore = -Infinity;

  constructor(
    private readonly scanner: Scanner,
    private readonly pattern: Pattern,
    private readonly now: () => number,
  ) {
    this.stated = { zone: pattern.zone };
  }

  read(): number {
    const { tokens } = this.pattern;
    for (let index = 0; index < tokens.length; index++) {
      const [token, next] = [tokens[index] as Token, tokens.at(index + 1)];
      if (typeof token === 'string') this.scanner.literal(token);
      else this.readField(token, typeof next === 'object' && isNumeric(next));
    }
    if (this.scanner.position === 0) this.scanner.fail('a date');
    const time = this.instant();
    if (time >= this.notBefore) return time;
    this.fields.addCentury();
    return this.instant();
  }

  private instant(): number {
    const local = checkInstant(localTime(this.fields, this.pattern.symbols));
    const period = periodAtWall(this.stated.zone, local);
    return checkInstant(local - (period.offset - period.saving) - (this.stated.saving ?? period.saving));
  }

  private readField(field: Field, abutsNumber: boolean): void {
    const { scanner } = this;
    const { letter, width } = field;
    if (letter === 'z' || letter === 'Z' || letter === 'X') {
      scanner.skipBlanks();
      this.stated = letter === 'X' ? readIsoZone(scanner, width) : readZone(scanner, this.pattern);
      return;
    }
    const [name, what] = TARGETS[letter];
    this.fields.set(
      name,
      isNumeric(field) ? this.readNumber(field, what, abutsNumber) : this.readName(letter, what),
    );
  }

  private readNumber({ letter, width }: Field, what: string, abutsNumber: boolean): number {
    const { scanner } = this;
    const end = abutsNumber ? scanner.position + width : undefined;
    scanner.skipBlanks();
    const start = scanner.position;
    const value = scanner.integer(what, end);
    if ((letter === 'k' && value === 24) || (letter === 'h' && value === 12)) return 0;
    const isShortYear = (letter === 'y' || letter === 'Y') && width <= 2 && scanner.position - start === 2;
    return isShortYear && scanner.text[start] !== '-' ? this.fullYear(value) : value;
  }

  private fullYear(twoDigits: number): number {
    const centuryStart = addMonths(this.now(), -12 * YEARS_BACK, UTC);
    const firstYear = momentAt(centuryStart, UTC).year + this.pattern.symbols.yearShift;
    const years = (twoDigits - (firstYear % 100) + 100) % 100;
    this.notBefore = years === 0 ? centuryStart : -Infinity;
    return firstYear + years;
  }

  private readName(letter: Letter, what: string): number {
    const { scanner } = this;
    const { eras, halfDays, weekdays, months, standaloneMonths } = this.pattern.symbols;
    const among = (names: readonly string[]): number =>
      scanner.name(names) ?? scanner.fail(`${what} such as "${names[0]}"`);
    const all = ({ long, short }: Names): string[] => [...long, ...short];
    if (letter === 'G') return among(all(eras)) % 2;
    if (letter === 'a') return among(halfDays);
    if (letter === 'E') return (among(all(weekdays)) % 7) + 1;
    return (among([...all(months), ...all(standaloneMonths)]) % 12) + 1;
  }
}
