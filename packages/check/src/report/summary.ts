import type { Report } from '../targets/check-paths';
import { NO_DATA } from './unchecked';

/** What was checked, what was not and why, and how it ended. One line each. */
export function summaryOf({ findings, read, passedOver, unchecked }: Report): string[] {
  const lines = [
    `Read ${count(read.length, 'file')}, and passed over ${passedOver.length}${passedOver.length > 0 ? ' with no template or stylesheet' : ''}.`,
  ];
  for (const reason of new Set(unchecked.map((place) => place.reason))) {
    const linesOf = new Map<string, Set<number>>();
    for (const { document, line } of unchecked.filter((place) => place.reason === reason))
      linesOf.set(document, (linesOf.get(document) ?? new Set<number>()).add(line));
    // That holds for every template outside a campaign, so a list would say nothing.
    lines.push(`Names were not checked ${reason}${reason === NO_DATA ? '.' : ':'}`);
    if (reason === NO_DATA) continue;
    for (const [document, numbers] of linesOf) lines.push(`  ${document}:${[...numbers].join(', ')}`);
  }
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const fixable = findings.filter(({ fix }) => fix?.isCertain).length;
  if (fixable > 0) lines.push(`--fix would mend ${count(fixable, 'finding')}.`);
  if (findings.length > 0)
    lines.push(`${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}.`);
  else lines.push(read.length > 0 ? 'No findings.' : 'Nothing was checked.');
  return lines;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
