import { type Diagnostic, explainFileFault, RplError } from '@rplkit/campaign';
import type { Finding } from '@rplkit/check';
import type { Problem } from '../protocol';

type Place = Pick<Diagnostic, 'document' | 'line' | 'column'>;

export function problemOf(diagnostic: Diagnostic, severity: Problem['severity']): Problem {
  const { code, description, frame, chain } = diagnostic;
  return {
    severity,
    origin: 'render',
    code,
    description,
    place: placeOf(diagnostic),
    frame,
    chain: chain.map((link) => ({ via: link.via, place: placeOf(link) })),
  };
}

export function problemOfFinding(finding: Finding): Problem {
  return { ...problemOf(finding, finding.severity), origin: 'check' };
}

export function problemOfError(error: unknown, origin: Problem['origin'] = 'render'): Problem {
  if (error instanceof RplError) return { ...problemOf(error, 'error'), origin };
  const description = explainFileFault(error) ?? (error instanceof Error ? error.message : String(error));
  return { severity: 'error', origin, code: '', description, place: '', frame: '', chain: [] };
}

/** Errors first, and without the findings that the render has met itself. */
export function mergeProblems(met: readonly Problem[], findings: readonly Problem[]): Problem[] {
  const spots = new Set(met.map(spotOf));
  const all = [...met, ...findings.filter((finding) => !spots.has(spotOf(finding)))];
  return ['error', 'warning'].flatMap((severity) => all.filter((problem) => problem.severity === severity));
}

export function placeOf({ document, line, column }: Place): string {
  return document && `${document}:${line}:${column}`;
}

// One document may go by its file's path or by its path in the library, so its underlined line stands for it.
function spotOf({ frame, place, description }: Problem): string {
  return frame || place + description;
}
