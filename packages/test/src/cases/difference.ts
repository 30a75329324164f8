import { diffLines } from 'diff';

const WIDTH = 100;
const LEAD = 30;
const MOST_LINES = 4;
const MOST_CHANGES = 3;
/** Past this many differing lines the texts are unrelated, and aligning them is slow. */
const MOST_EDITS = 2000;

export function firstDifference(expected: string, found: string): number {
  let at = 0;
  while (at < found.length && found[at] === expected[at]) at++;
  return at;
}

/** The first few changes. A mail's lines are long, so each is cut to the part that differs. */
export function shortDiff(expected: string, found: string): string {
  const changes = changesBetween(expected, found);
  const lines = changes.slice(0, MOST_CHANGES).flatMap(({ line, removed, added }) => {
    const from = Math.max(0, firstDifference(removed[0] ?? '', added[0] ?? '') - LEAD);
    const show = (sign: string, texts: readonly string[]): string[] => [
      ...texts.slice(0, MOST_LINES).map((text, index) => `${sign} ${excerpt(text, index === 0 ? from : 0)}`),
      ...(texts.length > MOST_LINES ? [`${sign} … ${texts.length - MOST_LINES} more lines`] : []),
    ];
    const isOneLine = !`${expected}${found}`.includes('\n');
    return [...(isOneLine ? [] : [`  line ${line}:`]), ...show('-', removed), ...show('+', added)];
  });
  if (changes.length > MOST_CHANGES) lines.push(`  … ${changes.length - MOST_CHANGES} more changes`);
  return lines.join('\n');
}

/** The line of `text` around `offset`. */
export function lineAround(text: string, offset: number): string {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const end = text.indexOf('\n', offset);
  return excerpt(text.slice(start, end < 0 ? undefined : end), Math.max(0, offset - start - LEAD));
}

interface Change {
  /** In what was found. */
  readonly line: number;
  readonly removed: string[];
  readonly added: string[];
}

function changesBetween(expected: string, found: string): Change[] {
  const linesOf = (text: string): string[] => text.replace(/\n$/, '').split('\n');
  const runs = diffLines(expected, found, { maxEditLength: MOST_EDITS });
  if (!runs) return [{ line: 1, removed: linesOf(expected), added: linesOf(found) }];
  const changes: Change[] = [];
  let line = 1;
  let open: Change | undefined;
  for (const { value, count, added, removed } of runs) {
    if (added || removed) {
      if (!open) changes.push((open = { line, removed: [], added: [] }));
      open[added ? 'added' : 'removed'].push(...linesOf(value));
    } else open = undefined;
    if (!removed) line += count;
  }
  return changes;
}

function excerpt(line: string, from: number): string {
  if (line.length <= WIDTH) return line;
  return `${from > 0 ? '…' : ''}${line.slice(from, from + WIDTH)}${from + WIDTH < line.length ? '…' : ''}`;
}
