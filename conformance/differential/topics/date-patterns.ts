import type { Dice } from '../dice';
import type { Topic } from '../trial';
import { LOCALES } from './number-patterns';

const ZONES =
  'UTC America/New_York America/Los_Angeles Europe/London Europe/Berlin Asia/Kolkata Australia/Sydney'.split(
    ' ',
  );
const LETTERS = [...'yyyMMMdddEEHHhhmmssaSzZXGYwWDFukK'];
const JOINS = [' ', ' ', '-', '/', ', ', ':', '.', " 'at' ", "''"];
const NAMED = ['short', 'medium', 'long', 'full', 'short_long', 'full_short'];
const STAMP = 'yyyy-MM-dd HH:mm:ss.SSS Z';

function patternOf(dice: Dice): string {
  const field = (): string => dice.pick(LETTERS).repeat(1 + dice.below(4));
  return field() + dice.some(0, 4, () => dice.pick(JOINS) + field());
}

/** Parsing is lenient, so fields may overflow, and some wall times do not exist or come twice. */
function wallTime(dice: Dice): string {
  const day = dice.oneIn(4)
    ? dice.pick(['2024-03-10', '2024-11-03', '2024-03-31', '2024-10-27', '2024-12-30', '2021-01-03'])
    : `${1960 + dice.below(75)}-${1 + dice.below(13)}-${dice.below(33)}`;
  return `${day} ${dice.pick([0, 1, 2, 12, dice.below(25)])}:${dice.below(61)}:${dice.below(60)}`;
}

export const datePatterns: Topic = {
  name: 'date-patterns',
  title: 'date patterns and parsing',
  count: 10_000,
  generate(dice) {
    const printed = 'time?datetime("y-M-d H:m:s")?string(pattern)';
    const isNamed = dice.oneIn(8);
    const readBack = !isNamed && dice.oneIn(3) ? `?datetime(pattern)?string("${STAMP}")` : '';
    return {
      template: `\${${printed}${readBack}}`,
      data: { time: wallTime(dice), pattern: isNamed ? dice.pick(NAMED) : patternOf(dice) },
      locale: dice.pick(LOCALES),
      timeZone: dice.pick(ZONES),
    };
  },
};
