import { isAttempted, type Place, type Unit, type Usage } from '@rplkit/analysis';
import type { Subject } from '../rule';

/** Whether every template that could define a name before a place has been read. */
export function seesAllTemplates(unit: Unit, place: Place): boolean {
  // A computed path defines no more than the documents that fit it.
  return (
    !unit.mayBeFragment && unit.gapsBefore(place).every((cause) => cause === 'unmatched' || cause === 'wide')
  );
}

/** Whether the templates that a unit runs depend on its data, so that a path which we have not seen may exist. */
export function hasComputedPaths(unit: Unit): boolean {
  return unit.references.some(({ kind, isComputed }) => isComputed && kind !== 'load');
}

/** A campaign passes unless its mails are sure to fail. With no campaign, a branch that fails is enough. */
export function isFatal({ unit, outline }: Subject, usage: Usage, place?: Place): boolean {
  if (outline) return !unit.mayBeFragment && usage.fails('every', place);
  // The macros of a lone file are there for others to call.
  const isOffered = usage.template === unit.entry && place?.macro !== undefined && !isAttempted(place);
  return isOffered || usage.fails('some', place);
}
