import { rewrite } from '../fix/rewrite';
import type { Rule } from '../rule';
import { patternVisitor } from './patterns';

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
  visitor(context) {
    const { source } = context.usage.template.ast;
    return patternVisitor(context, 'date', (letters, node) => {
      if (NAMED_FORMAT.test(letters)) return;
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
      context.report(node, descriptions.join(' '), { fix });
    });
  },
};
