import { type Decisions, NO_DECISIONS } from '../samples/decisions';
import { changesFor } from './changes';
import type { Fault } from './faults';
import type { Outcome, Rehearsal } from './rehearsal';

const MOST_RENDERS = 1500;
const RENDERS_FOR_A_BLOCKER = 400;
const RENDERS_FOR_A_BLEMISH = 40;
const MS_FOR_BLOCKERS = 9000;
const MS_FOR_BLEMISHES = 4000;

const RECIPIENTS = 3;
/** A cure for a swallowed error may not simply leave out the module. */
const LEAST_SHARE_KEPT = 0.9;
/** Nor may a cure for an error, while there is another. */
const LEAST_REACH_KEPT = 0.5;
const FEW_BRANCHES = 2;
/** Another branch is taken only if the mail is then fuller. */
const LEAST_GROWTH = 1.2;

interface Attempt {
  readonly decisions: Decisions;
  readonly outcome: Outcome;
}

/** Renders, changes a value that the first fault depends on, and tries again, within a bound. */
export function rehearse(rehearsal: Rehearsal): Outcome {
  const search = new Search(rehearsal);
  const best = search.run();
  if (isBlocked(best.outcome)) return best.outcome;
  // Further recipients take other branches, where those render as well.
  let { outcome } = best;
  const known = new Set(outcome.faults.map(({ key }) => key));
  for (let recipient = 1; recipient < RECIPIENTS; recipient++) {
    for (const variant of [recipient, 0]) {
      const next = rehearsal.run(best.decisions, [...outcome.data.variants, variant]);
      if (next.faults.some(({ key, kind }) => !known.has(key) && kind !== 'unshown')) continue;
      outcome = next;
      break;
    }
  }
  return outcome;
}

function isBlocked({ faults: [worst] }: Outcome): boolean {
  return worst?.kind === 'error' || worst?.kind === 'skip';
}

function progressOf({ outcome }: Attempt): number {
  return outcome.faults[0]?.progress ?? Infinity;
}

class Search {
  private renders = 0;
  private readonly started = performance.now();
  private readonly met = new Set<string>();

  constructor(private readonly rehearsal: Rehearsal) {}

  run(): Attempt {
    let current = this.attempt(NO_DECISIONS);
    let furthest = current;
    const incurable = new Set<string>();
    for (;;) {
      const fault = current.outcome.faults.find(({ key }) => !incurable.has(key));
      if (!isBlocked(current.outcome) || progressOf(current) > progressOf(furthest)) furthest = current;
      if (!fault || this.isSpent(isBlocked(current.outcome))) return furthest;
      this.met.add(fault.key);
      const next = this.cure(fault, current);
      if (!next && isBlocked(current.outcome)) return furthest;
      if (next) current = next;
      else incurable.add(fault.key);
    }
  }

  private isSpent(isBlocker: boolean): boolean {
    return (
      this.renders >= MOST_RENDERS ||
      performance.now() - this.started > (isBlocker ? MS_FOR_BLOCKERS : MS_FOR_BLEMISHES)
    );
  }

  private attempt(decisions: Decisions): Attempt {
    this.renders++;
    return { decisions, outcome: this.rehearsal.run(decisions) };
  }

  /** The first change that gets past the fault; or else one that goes round much of the mail, or meets a new fault. */
  private cure(fault: Fault, { decisions, outcome }: Attempt): Attempt | undefined {
    const isBlocker = isBlocked(outcome);
    let last = this.renders + (isBlocker ? RENDERS_FOR_A_BLOCKER : RENDERS_FOR_A_BLEMISH);
    const before = new Set(outcome.faults.map(({ key }) => key));
    let detour: Attempt | undefined;
    let trade: Attempt | undefined;
    for (const change of changesFor(fault, decisions, this.rehearsal)) {
      if (this.isSpent(isBlocker) || this.renders >= last) break;
      const next = this.attempt(change);
      const { faults, length, reach } = next.outcome;
      const isShortCut = reach < outcome.reach * LEAST_REACH_KEPT - FEW_BRANCHES;
      const fresh = faults.filter(({ key, kind }) => !before.has(key) && kind !== 'unshown');
      if (faults.some(({ key }) => key === fault.key)) continue;
      if (fault.kind === 'unshown') {
        if (fresh.length === 0 && length > outcome.length * LEAST_GROWTH) return next;
      } else if (!isBlocked(next.outcome)) {
        const isOnward = fresh.every(({ key, progress }) => progress > fault.progress && !this.met.has(key));
        if (isBlocker ? !isShortCut : isOnward && length >= outcome.length * LEAST_SHARE_KEPT) return next;
        if (isBlocker && !detour)
          [detour, last] = [next, Math.min(last, this.renders + RENDERS_FOR_A_BLEMISH)];
      } else if (isBlocker && faults[0] && !this.met.has(faults[0].key)) {
        // Components run in the order of the data, so a place in the templates does not tell how far a render got.
        const isOnward = faults[0].progress > fault.progress || reach > outcome.reach;
        if ((isOnward && !isShortCut) || change.avoided !== decisions.avoided) return next;
        trade ??= next;
      }
    }
    return detour ?? trade;
  }
}
