import type { Need, Template } from '@rplkit/analysis';
import { type Decisions, NO_DECISIONS } from '../samples/decisions';
import { candidatesFor } from '../samples/scalars';
import { Shape } from '../samples/shape';
import { isSwitchedOff } from '../samples/words';
import type { Fault } from './faults';
import type { Outcome, Rehearsal } from './rehearsal';

const MOST_RENDERS = 1500;
const RENDERS_FOR_A_BLOCKER = 400;
const RENDERS_FOR_A_BLEMISH = 80;
const MOST_MS = 6000;
const MOST_VALUES = 8;
const RECIPIENTS = 3;
/** A cure for a swallowed error may not simply leave out the module. */
const LEAST_SHARE_KEPT = 0.9;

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
      if (next.faults.some(({ key }) => !known.has(key))) continue;
      outcome = next;
      break;
    }
  }
  return outcome;
}

function isBlocked({ faults: [worst] }: Outcome): boolean {
  return worst?.kind === 'error' || worst?.kind === 'skip';
}

class Search {
  private renders = 0;
  private readonly deadline = performance.now() + MOST_MS;
  private readonly met = new Set<string>();

  constructor(private readonly rehearsal: Rehearsal) {}

  run(): Attempt {
    let current = this.attempt(NO_DECISIONS);
    const incurable = new Set<string>();
    for (;;) {
      const fault = current.outcome.faults.find(({ key }) => !incurable.has(key));
      if (!fault || this.isSpent) return current;
      this.met.add(fault.key);
      const next = this.cure(fault, current);
      if (!next && isBlocked(current.outcome)) return current;
      if (next) current = next;
      else incurable.add(fault.key);
    }
  }

  private get isSpent(): boolean {
    return this.renders >= MOST_RENDERS || performance.now() > this.deadline;
  }

  private attempt(decisions: Decisions): Attempt {
    this.renders++;
    return { decisions, outcome: this.rehearsal.run(decisions) };
  }

  /** The first change that gets past the fault; or else the first that trades it for a new one. */
  private cure(fault: Fault, { decisions, outcome }: Attempt): Attempt | undefined {
    const isBlocker = isBlocked(outcome);
    const last = this.renders + (isBlocker ? RENDERS_FOR_A_BLOCKER : RENDERS_FOR_A_BLEMISH);
    const before = new Set(outcome.faults.map(({ key }) => key));
    let trade: Attempt | undefined;
    for (const change of this.changes(fault, decisions, isBlocker)) {
      if (this.isSpent || this.renders >= last) break;
      const next = this.attempt(change);
      const { faults, length } = next.outcome;
      const fresh = faults.filter(({ key }) => !before.has(key));
      if (faults.some(({ key }) => key === fault.key)) continue;
      if (!isBlocked(next.outcome)) {
        const isOnward = fresh.every(({ key, progress }) => progress > fault.progress && !this.met.has(key));
        if (isBlocker || (isOnward && length >= outcome.length * LEAST_SHARE_KEPT)) return next;
      } else if (isBlocker && faults[0] && !this.met.has(faults[0].key)) {
        if (faults[0].progress > fault.progress) return next;
        trade ??= next;
      }
    }
    return trade;
  }

  /** The least drastic first: other values, then other branches, and last the loss of the document. */
  private *changes(fault: Fault, decisions: Decisions, isBlocker: boolean): Generator<Decisions> {
    const { needs } = this.rehearsal;
    const behind = fault.steps.map((step) => needs.behind(step));
    const values = new Set(behind.flatMap((each) => each.values));
    const conditions = new Set(behind.flatMap((each) => each.conditions).filter((need) => !values.has(need)));
    const documents = new Set<Template>(isBlocker ? fault.steps.map(({ usage }) => usage.template) : []);
    // One value for what selects documents would lose all the others.
    const selectors = [...values, ...conditions].filter(({ uses }) =>
      uses.some(({ kind }) => kind === 'selects'),
    );
    const isFree = (need: Need): boolean =>
      !selectors.includes(need) && (isBlocker || !isSwitchedOff(need.name));
    for (const group of [values, conditions])
      yield* inTurns([...group].filter(isFree).map((need) => this.changesOf(need, decisions)));
    for (const document of documents) {
      const isSelected = selectors.some(({ uses }) =>
        uses.some((use) => use.kind === 'selects' && use.document === document),
      );
      if (isSelected && !decisions.avoided.has(document))
        yield { ...decisions, avoided: new Set([...decisions.avoided, document]) };
    }
    if (fault.kind !== 'swallowed') yield* inTurns(selectors.map((need) => this.changesOf(need, decisions)));
  }

  private changesOf(need: Need, decisions: Decisions): Decisions[] {
    const { inputs } = this.rehearsal.needs;
    const shape = new Shape(need.name, [need], decisions.avoided);
    const counted = (...counts: number[]): Decisions[] =>
      counts.map((count) => ({ ...decisions, counts: new Map([...decisions.counts, [need, count]]) }));
    if (inputs.tables.get(need.name) === need) return counted(0, 1, 3, 12);
    const sizes = [
      ...(inputs.families.some((family) => family.need === need) ? counted(100) : []),
      ...(shape.has('item') || shape.has('position') || shape.has('size') || shape.form === 'sequence'
        ? counted(1, 3, 12, 0)
        : []),
    ];
    if (shape.form === 'hash' || shape.form === 'sequence') return sizes;
    const isMarkup = shape.has('json') || shape.has('xml');
    const candidates = isMarkup
      ? []
      : candidatesFor(shape, 0, this.rehearsal.now, isDateOf(need) ? 'timestamp' : undefined);
    const values = [
      ...new Set([...candidates.slice(shape.isParsed ? 0 : 1, MOST_VALUES), ...candidates.slice(-3), null]),
    ];
    return [
      ...sizes,
      ...values.map((value) => ({ ...decisions, values: new Map([...decisions.values, [need, value]]) })),
    ];
  }
}

function isDateOf(need: Need): boolean {
  return need.whole?.parts.some((part) => part.need === need && part.step.kind === 'date') ?? false;
}

/** The first of each list, then the second of each, and so on. */
function* inTurns<T>(lists: readonly (readonly T[])[]): Generator<T> {
  const longest = Math.max(0, ...lists.map(({ length }) => length));
  for (let turn = 0; turn < longest; turn++) for (const list of lists) yield* list.slice(turn, turn + 1);
}
