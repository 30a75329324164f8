import type { Rule } from '../rule';
import { patternVisitor } from './patterns';

/** Only the last comma sets the size of the groups. */
const SHORT_GROUP = /[0#],[0#]{1,2}(?![0#,])/;

export const numberPattern: Rule = {
  code: 'number-pattern',
  severity: 'warning',
  description: 'A decimal comma in a number pattern, as in `0,00`, which prints 1234 as 12,34.',
  visitor: (context) =>
    patternVisitor(context, 'number', (letters, node) => {
      if (!SHORT_GROUP.test(letters)) return;
      context.report(
        node,
        'In a pattern a comma groups digits, so "0,00" prints 1234 as 12,34. Write a point before the decimals: the locale then chooses the mark.',
      );
    }),
};
