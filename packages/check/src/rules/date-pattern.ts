import type { Place } from '@rplkit/analysis';
import type { Expression } from '@rplkit/syntax';
import { rewrite } from '../fix/rewrite';
import type { Rule } from '../rule';

interface Slip {
  readonly found: RegExp;
  readonly unless?: RegExp;
  readonly description: string;
  /** The right letters for the wrong ones, where there is no doubt of them. */
  readonly mend?: (letters: string, whole: string) => string;
}

const SLIPS: readonly Slip[] = [
  {
    found: /Y/,
    unless: /w/,
    description: 'Y is the year of the week, which is wrong around New Year. Write yyyy.',
    mend: (letters) => letters.replaceAll('Y', 'y'),
  },
  {
    found: /^(?=.*M).*D|(?<!D)DD(?!D)/,
    description: 'D is the day of the year, so 1 February is 32. Write dd.',
    mend: (letters, whole) =>
      /M|[-/.]mm|mm[-/.]/.test(whole)
        ? letters.replace(/(?<!D)DD?(?!D)/g, (days) => days.toLowerCase())
        : letters,
  },
  {
    found: /[yYd][-/.]mm|mm[-/.][dyY]/,
    unless: /M/,
    description: 'mm is the minute. For the month, write MM.',
    mend: (letters) => letters.replace(/(?<=[yYd][-/.])mm(?!m)|(?<![m:])mm(?=[-/.][dyY])/g, 'MM'),
  },
  {
    found: /[Hh]:MM/,
    description: 'MM is the month. For the minute, write mm.',
    mend: (letters) => letters.replace(/(?<=[Hh]:)MM(?!M)/g, 'mm'),
  },
];
const TWELVE_HOURS = 'hh counts to 12, and nothing says AM or PM, so 15:00 is 03:00. Write HH, or add a.';
const NAMED_FORMAT = /^(?:short|medium|long|full)(?:_(?:short|medium|long|full))?$/;
/** The half of the day, given apart from the hour. */
const HALF_OF_DAY = /["']\s*a+\s*["']|(?<![\w.])[ap]\.?m\b/i;

export const datePattern: Rule = {
  code: 'date-pattern',
  severity: 'warning',
  description: '`YYYY`, `DD` or `mm` where `yyyy`, `dd` or `MM` was meant, or `hh` with no AM or PM.',
  visitor({ usage, report }) {
    const { source } = usage.template.ast;
    const check = (node: Expression | undefined, place: Place): void => {
      const letters = node && usage.constantText(node, place)?.replace(/'[^']*'/g, '');
      if (!letters || isNumberPattern(letters) || NAMED_FORMAT.test(letters)) return;
      const slips = SLIPS.filter(({ found, unless }) => found.test(letters) && !unless?.test(letters));
      const descriptions = slips.map(({ description }) => description);
      if (
        /[hK]/.test(letters) &&
        !/[aH]/.test(letters) &&
        !HALF_OF_DAY.test(source.line(source.positionAt(node.start).line))
      )
        descriptions.push(TWELVE_HOURS);
      if (descriptions.length === 0) return;
      // A pattern in a variable may serve other uses too.
      const isWrittenHere = node.type === 'StringLiteral' && source.excerpt(node).slice(1, -1) === node.value;
      const inside = { start: node.start + 1, end: node.end - 1 };
      const mended = source
        .excerpt(inside)
        .replace(/'[^']*'|[^']+/g, (piece) =>
          piece.startsWith("'")
            ? piece
            : slips.reduce((text, { mend }) => mend?.(text, letters) ?? text, piece),
        );
      const fix = isWrittenHere
        ? rewrite(source, inside, mended, { title: `Write ${mended}`, isCertain: true })
        : undefined;
      report(node, descriptions.join(' '), { fix });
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
