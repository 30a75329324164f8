import { nearestName } from '@rplkit/syntax';
import { distance } from 'fastest-levenshtein';

/**
 * The candidate that a name is almost surely a slip for. This is stricter than a suggestion, since it decides
 * whether to report a name at all where its definition may be out of sight.
 */
export function surelyMeant(name: string, candidates: readonly string[]): string | undefined {
  if (name.length < 4) return undefined;
  const lower = name.toLowerCase();
  // NAME the column and name the variable are meant to differ.
  const slips = candidates.filter(
    (candidate) =>
      Math.abs(name.length - candidate.length) <= 1 &&
      isSlip(lower, candidate.toLowerCase()) &&
      isCapitals(name) === isCapitals(candidate),
  );
  return nearestName(name, slips);
}

function isSlip(a: string, b: string): boolean {
  if (a[0] !== b[0] && a.at(-1) !== b.at(-1)) return false;
  const edits = distance(a, b);
  // Neither items for item nor hero2 for hero1 is one.
  if (edits > 2 || (edits > 0 && stemOf(a) === stemOf(b))) return false;
  return edits < 2 || [...a].sort().join('') === [...b].sort().join('');
}

function isCapitals(name: string): boolean {
  return name === name.toUpperCase();
}

function stemOf(name: string): string {
  return name.replace(/\d/g, '').replace(/s$/, '');
}
