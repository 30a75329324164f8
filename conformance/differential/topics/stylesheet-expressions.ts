import type { Dice } from '../dice';

const PATHS = [
  '.',
  'name',
  'price',
  '@id',
  'absent',
  'text()',
  '*',
  '//item',
  '//price',
  '//item[2]/name',
  '//item[last()]',
  '//item[last() div 2]/@id',
  '//item[price > 10]',
  '//item[not(note)]/name',
  '//note',
  '/feed/g:id',
  '//item[1]/following-sibling::*[1]',
];
const LITERALS = ["''", "'a'", "'Tea'", "'2'", "' '", '0', '1', '2.5', 'true()', 'position()', 'last()'];
const NUMBER_PATTERNS = ['0', '0.00', '#,##0.00', '#.##', '$#,##0', '0%', '#.##0,00'];
const DATES = [
  '/feed/@sent',
  "'2024-02-29'",
  "'2026-12-31T23:59:59-05:00'",
  "'2026-03-09T14:05:00.250Z'",
  "'2026-02-30'",
  "'14:05:00'",
  "'09/03/2026'",
  "'2026-07'",
];
const DATE_PARTS =
  `date time year month-in-year month-name monthAbbreviation week-in-year day-in-year day-in-month
  day-of-week-in-month day-in-week day-name day-abbreviation hour-in-day minute-in-hour second-in-minute`.split(
    /\s+/,
  );
const DATE_PATTERNS = ['d MMM yyyy', 'EEEE, MMMM d', 'HH:mm z', 'yy-MM-dd h:mm a'];

export function path(dice: Dice): string {
  return dice.pick(PATHS);
}

/** `variables` are the names in scope, each with its `$`. */
export function expression(dice: Dice, variables: readonly string[], depth = 1): string {
  const leaf = (): string => dice.pick(dice.pick([PATHS, PATHS, LITERALS, variables, variables]));
  if (depth === 0 || dice.oneIn(3)) return leaf();
  const inner = (): string => expression(dice, variables, depth - 1);
  return dice.pick([
    () => `${inner()} ${dice.pick(['=', '!=', 'and', 'or'])} ${inner()}`,
    () => `number(${inner()}) ${dice.pick(['>', '&lt;=', '+', '*', 'div'])} ${dice.pick(['2', '10', '0.5'])}`,
    () => `${dice.pick(['not', 'boolean', 'string', 'number'])}(${inner()})`,
    () => `${dice.pick(['normalize-space', 'string-length'])}(string(${inner()}))`,
    () => `${dice.pick(['count', 'sum', 'name'])}(${path(dice)})`,
    () => `concat(${dice.some(1, 3, inner, ', ')})`,
    () =>
      `${dice.pick(['contains', 'substring-after', 'starts-with'])}(${path(dice)}, ${dice.pick(["'a'", "' '"])})`,
    () => `format-number(${path(dice)}, '${dice.pick(NUMBER_PATTERNS)}'${dice.pick(['', ", 'eu'"])})`,
    () => `count(key('by-name', ${dice.pick(["'Tea'", 'name'])}))`,
    () => `date:${dice.pick(DATE_PARTS)}(${dice.pick(DATES)})`,
    () => `date:format-date(${dice.pick(DATES)}, '${dice.pick(DATE_PATTERNS)}')`,
  ])();
}
