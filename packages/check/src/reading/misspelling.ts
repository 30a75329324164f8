import { nearestName } from '@rplkit/syntax';
import { distance } from 'fastest-levenshtein';

/**
 * The candidate that a name is almost surely a slip for. This is stricter than a suggestion, since it decides
 * whether to report a name at all where its definition may be out of sight.
 */
export function surelyMeant(name: string, candidates: readonly string[]): string | undefined {
  if (name.length < 4) return undefined;
  return nearestName(
    name,
    candidates.filter((candidate) => isSlip(name, candidate)),
  );
}

function isSlip(name: string, candidate: string): boolean {
  // NAME the column and name the variable, item and items, hero1 and hero2 are all meant to differ.
  if (Math.abs(name.length - candidate.length) > 2 || isCapitals(name) !== isCapitals(candidate))
    return false;
  const [a, b] = [name.toLowerCase(), candidate.toLowerCase()];
  if (a === b) return true;
  if (stemOf(a) === stemOf(b)) return false;
  const edits = distance(a, b);
  return edits === 1 || (edits === 2 && [...a].sort().join('') === [...b].sort().join(''));
}

function isCapitals(name: string): boolean {
  return name === name.toUpperCase();
}

function stemOf(name: string): string {
  return name.replace(/\d/g, '').replace(/s$/, '');
}
