import type { Place } from '@rplkit/analysis';
import type { Expression } from '@rplkit/syntax';
import type { Rule } from '../rule';

const SLIPS = [
  {
    found: /Y/,
    unless: /w/,
    description: 'Y is the year of the week, which is wrong around New Year. Write yyyy.',
  },
  { found: /^(?=.*M).*D|DD(?!D)/, description: 'D is the day of the year, so 1 February is 32. Write dd.' },
  {
    found: /[yYd][-/.]mm|mm[-/.][dyY]/,
    unless: /M/,
    description: 'mm is the minute. For the month, write MM.',
  },
  { found: /[Hh]:MM/, description: 'MM is the month. For the minute, write mm.' },
];

export const datePattern: Rule = {
  code: 'date-pattern',
  severity: 'warning',
  description: '`YYYY`, `DD` or `mm` in a date pattern where `yyyy`, `dd` or `MM` was meant.',
  visitor({ usage, report }) {
    const check = (node: Expression | undefined, place: Place): void => {
      const letters = node && usage.constantText(node, place)?.replace(/'[^']*'/g, '');
      if (!letters || isNumberPattern(letters)) return;
      const slips = SLIPS.filter(({ found, unless }) => found.test(letters) && !unless?.test(letters));
      if (slips.length > 0) report(node, slips.map(({ description }) => description).join(' '));
    };
    return {
      Builtin: ({ name, args }, place) =>
        check(
          /^(string|date|time|datetime)$/.test(name.name) && args?.length === 1 ? args[0] : undefined,
          place,
        ),
      Index: ({ target, key }, place) =>
        check(target.type === 'Builtin' && target.name.name === 'string' ? key : undefined, place),
      Setting: ({ name, value }, place) =>
        check(/^(date|time|datetime)_format$/.test(name.name) ? value : undefined, place),
    };
  },
};

/** There, letters are plain text. A date pattern may hold zeros too, as in `yyyy-MM-dd 00:00`. */
function isNumberPattern(letters: string): boolean {
  return /[0#]/.test(letters) && !/yy|dd/i.test(letters);
}
