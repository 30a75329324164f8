import { type Diagnostic, formatDiagnostic } from '@rplkit/engine';
import { paint, printable } from './output';

export type Severity = 'error' | 'warning';

const UNDERLINE = /(?<=^ *\| +)\^+$/m;

/** The message, the code frame and the chain, safe and coloured for `stream`. */
export function showDiagnostic(
  severity: Severity,
  diagnostic: Diagnostic,
  stream: NodeJS.WriteStream = process.stderr,
): string {
  const colour = severity === 'error' ? 'red' : 'yellow';
  const text = printable(formatDiagnostic(diagnostic)).replace(UNDERLINE, (line) =>
    paint(colour, line, stream),
  );
  return `${paint(colour, `${severity}:`, stream)} ${text}\n`;
}

export function printDiagnostic(severity: Severity, diagnostic: Diagnostic): void {
  process.stderr.write(showDiagnostic(severity, diagnostic));
}

/** Warnings of one cause print once, at its first place, with their count. */
export function printWarnings(warnings: readonly Diagnostic[]): void {
  const causes = new Map<string, { first: Diagnostic; count: number }>();
  for (const warning of warnings) {
    const cause = causeOf(warning);
    const { first = warning, count = 0 } = causes.get(cause) ?? {};
    causes.set(cause, { first, count: count + 1 });
  }
  for (const { first, count } of causes.values())
    printDiagnostic(
      'warning',
      count === 1 ? first : { ...first, message: `${first.message} (${count} times)` },
    );
}

/** The cause comes first. What follows from it, and the hint, can differ from place to place. */
function causeOf({ code, description }: Diagnostic): string {
  return `${code} ${description.split(/(?<=\.) (?=[A-Z])|, so /, 1)[0]}`;
}
