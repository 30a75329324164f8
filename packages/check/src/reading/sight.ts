import type { Place, Unit } from '@rplkit/analysis';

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
