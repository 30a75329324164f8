import type { Diagnostic, Position, Span } from '@rplkit/syntax';

export type Severity = 'error' | 'warning';
export type Level = Severity | 'off';

/** Replaces a span of a document's text. */
export interface Edit extends Span {
  readonly old: string;
  readonly text: string;
}

export interface Fix {
  /** Such as "Write yyyy". */
  readonly title: string;
  /** Only a certain fix is applied unasked. */
  readonly isCertain: boolean;
  readonly edit: Edit;
}

export interface Finding extends Diagnostic {
  readonly severity: Severity;
  /** Just past what it underlines. */
  readonly end: Position;
  readonly fix?: Fix;
  /** Findings with the same cause are reported as one. */
  readonly cause?: string;
}

/** Each finding once, in the order of documents and places. A file that two templates include is checked twice. */
export function inReadingOrder(findings: readonly Finding[]): Finding[] {
  const distinct = new Map<string, Finding>();
  for (const finding of findings) {
    const key = `${finding.code} ${finding.document}:${finding.line}:${finding.column}`;
    if (distinct.get(key)?.severity !== 'error') distinct.set(key, finding);
  }
  return oneForEachCause([...distinct.values()].sort(byPlace));
}

export function byPlace(a: Position & { document: string }, b: Position & { document: string }): number {
  return (
    (a.document === b.document ? 0 : a.document < b.document ? -1 : 1) ||
    a.line - b.line ||
    a.column - b.column
  );
}

function oneForEachCause(findings: readonly Finding[]): Finding[] {
  const groups = new Map<string | Finding, Finding[]>();
  for (const finding of findings) {
    const key =
      finding.cause === undefined ? finding : `${finding.code} ${finding.severity} ${finding.cause}`;
    const group = groups.get(key);
    if (group) group.push(finding);
    else groups.set(key, [finding]);
  }
  return [...groups.values()].flatMap(([first, ...others]) => {
    if (!first || others.length === 0) return first ?? [];
    const more = ` The same holds in ${others.length} more ${others.length === 1 ? 'place' : 'places'}.`;
    return { ...first, description: first.description + more, message: first.message + more };
  });
}
