import type { Gap, Unit } from '@rplkit/analysis';
import { diagnose } from '@rplkit/syntax';

/** A place from which on some names could not be checked. */
export interface Unchecked {
  readonly document: string;
  readonly line: number;
  readonly column: number;
  /** Ends the sentence "Names were not checked …". */
  readonly reason: string;
}

const REASONS: Readonly<Record<Gap['cause'], string>> = {
  missing: 'where they may come from a document that is missing',
  unmatched: 'in what a computed path includes, since no document fits it',
  wide: 'in what a computed path includes, since any document fits it',
  remote: 'where they may come from a URL, which is never fetched',
  unreadable: 'where they may come from a document that cannot be read',
  syntax: 'where they may come from an include that does not parse',
  exec: 'in text that ?exec takes from the data',
};

export const NO_DATA = 'against any data, since there is no campaign and no --data';

export function uncheckedIn(unit: Unit): Unchecked[] {
  const gaps = unit.gaps.map(({ cause, place, usage }) => {
    const { source, locate } = usage.template.origin;
    const diagnostic = diagnose('', '', source, place.node);
    const { document, line, column } = locate?.(diagnostic) ?? diagnostic;
    return { document, line, column, reason: REASONS[cause] };
  });
  const { source, locate } = unit.entry.origin;
  const readsNames = unit.steps.some(({ place }) => place.node.type === 'Identifier');
  if (!unit.mayBeFragment || locate || !readsNames) return gaps;
  const reason = unit.data ? 'in files that no part of the campaign is known to include' : NO_DATA;
  return [{ document: source.name, line: 1, column: 1, reason }, ...gaps];
}
