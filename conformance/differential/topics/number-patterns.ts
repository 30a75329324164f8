import type { Dice } from '../dice';
import type { Topic } from '../trial';

export const LOCALES =
  'en_US en_GB de_DE de_CH fr_FR es_ES it_IT nl_NL sv_SE pl_PL pt_BR ru_RU ja_JP en_IN'.split(' ');

const AFFIXES = ['', '', '', '', '$', '¤', '¤¤ ', ' kr', '%', '‰', "'#'", "''", '-', '(', '€'];
const NAMED = ['currency', 'percent', 'number', 'computer'];

function digits(dice: Dice, fewest: number, most: number): string {
  return dice.some(fewest, most, () => dice.pick([...'0001234555678999']));
}

function subpattern(dice: Dice): string {
  const whole = dice.pick(['0', '#', '#,##0', ',##0', '000', '#,###', '##,##,##0', '', '#0', '0#', '# ##0']);
  const fraction = dice.pick(['', '', '.', '.0', '.00', '.##', '.0##', '.00000', '.#0', ',00']);
  return dice.pick(AFFIXES) + whole + fraction + (dice.oneIn(12) ? 'E0' : '') + dice.pick(AFFIXES);
}

export const numberPatterns: Topic = {
  name: 'number-patterns',
  title: 'number patterns',
  count: 10_000,
  generate(dice) {
    const number = `${dice.oneIn(4) ? '-' : ''}${digits(dice, 1, 9)}${dice.oneIn(4) ? '' : `.${digits(dice, 1, 5)}`}`;
    const pattern = dice.oneIn(8) ? dice.pick(NAMED) : dice.some(1, 2, () => subpattern(dice), ';');
    return { template: `\${(${number})?string(pattern)}`, data: { pattern }, locale: dice.pick(LOCALES) };
  },
};
