import type { Need, Template } from '@rplkit/analysis';
import type { Scalar } from './sample';

/** What failed renders have taught, in place of the first guesses. */
export interface Decisions {
  readonly values: ReadonlyMap<Need, Scalar>;
  /** The items of a list, the rows that a lookup finds, or the variables of a family. */
  readonly counts: ReadonlyMap<Need, number>;
  /** The documents that no sample selects, since they do not render. */
  readonly avoided: ReadonlySet<Template>;
}

export const NO_DECISIONS: Decisions = { values: new Map(), counts: new Map(), avoided: new Set() };

export function decided<T>(decisions: ReadonlyMap<Need, T>, needs: readonly Need[]): T | undefined {
  return needs.map((need) => decisions.get(need)).find((value) => value !== undefined);
}
