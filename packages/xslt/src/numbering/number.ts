import { asNumber, numberToText } from '@rplkit/xml';
import { compileExpression } from '../compile/expressions';
import type { Site } from '../compile/site';
import { compileOption } from '../compile/value-template';
import { warnOfContent } from '../instructions/instruction';
import { action, type Instruction, type Run } from '../runtime/run';
import { compileCounter } from './counter';
import { formatNumbers } from './format-numbers';

export function compileNumber(site: Site): Instruction {
  warnOfContent(site);
  const format = compileOption(site, 'format', '1');
  const letterValue = compileOption(site, 'letter-value', '');
  const groupingSeparator = compileOption(site, 'grouping-separator', '');
  const groupingSize = compileOption(site, 'grouping-size', '');
  const print = (numbers: readonly number[], run: Run): string =>
    formatNumbers(numbers, run, {
      format: format(run),
      isAlphabetic: letterValue(run) === 'alphabetic',
      groupingSeparator: groupingSeparator(run),
      groupingSize: Math.round(Number(groupingSize(run))),
    });

  const source = site.optional('value');
  if (source === undefined) {
    const count = compileCounter(site);
    return action((run) => run.out.text(print(count(run), run)));
  }
  const value = asNumber(compileExpression(site, source));
  return action((run) => {
    const number = Math.round(value(run));
    if (number < 0 && Number.isFinite(number))
      run.noteDeparture(`${site.name} prints ${number}, where the JDK prints 0.`);
    run.out.text(number > 0 && Number.isFinite(number) ? print([number], run) : numberToText(number));
  });
}
