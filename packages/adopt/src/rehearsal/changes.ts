import type { Inputs, Need, Template } from '@rplkit/analysis';
import type { Decisions } from '../samples/decisions';
import type { Scalar } from '../samples/sample';
import { candidatesFor } from '../samples/scalars';
import { Shape } from '../samples/shape';
import { isSwitchedOff } from '../samples/words';
import type { Fault } from './faults';
import type { Rehearsal } from './rehearsal';

const MOST_VALUES = 8;
const GENERIC_VALUES = 4;
const NEAR_CONDITIONS = 12;
const TRIES_FOR_A_COMPONENT = 10;
const WHOLE_FAMILY = 100;

/** The changes that may cure a fault, the least drastic first: other values, other branches, and then less content. */
export function* changesFor(
  fault: Fault,
  decisions: Decisions,
  { needs, now }: Rehearsal,
): Generator<Decisions> {
  const isBlocker = fault.kind === 'error' || fault.kind === 'skip';
  const behind = fault.steps.map((step) => needs.behind(step));
  const values = [...new Set(behind.flatMap((each) => each.values))];
  const conditions = [...new Set(behind.flatMap((each) => each.conditions))].filter(
    (need) => !values.includes(need),
  );
  // One value for what selects documents would lose all the others.
  const selectors = [...values, ...conditions].filter(({ uses }) =>
    uses.some(({ kind }) => kind === 'selects'),
  );
  const free = (group: Need[]): Need[] =>
    group.filter((need) => !selectors.includes(need) && (isBlocker || !isSwitchedOff(need.name)));
  const options = new Options(decisions, needs.inputs, now, isBlocker);
  const [near, far] = [free(conditions).slice(0, NEAR_CONDITIONS), free(conditions).slice(NEAR_CONDITIONS)];

  const others = [free(values), near].flatMap((group) => [
    ...inTurns(group.map((need) => options.others(need))),
  ]);
  const isSelected = (document: Template): boolean =>
    selectors.some(({ uses }) => uses.some((use) => use.kind === 'selects' && use.document === document));
  const avoidable = [...new Set(fault.steps.map(({ usage }) => usage.template))].filter(
    (document) => isBlocker && isSelected(document) && !decisions.avoided.has(document),
  );
  // One component is not worth the renders that all the others may need.
  const patience = avoidable.length > 0 ? TRIES_FOR_A_COMPONENT : Infinity;

  yield* others.slice(0, patience);
  if (fault.kind === 'unshown') return;
  yield* free(values)
    .flatMap((need) => options.nulled(need))
    .slice(0, patience);
  for (const document of avoidable)
    yield { ...decisions, avoided: new Set([...decisions.avoided, document]) };
  yield* others.slice(patience);
  yield* [...free(values), ...near].flatMap((need) => options.shortened(need));
  yield* near.flatMap((need) => options.nulled(need));
  const rest = fault.kind === 'swallowed' ? far : [...selectors, ...far];
  yield* inTurns(
    rest.map((need) => [...options.others(need), ...options.shortened(need), ...options.nulled(need)]),
  );
}

/** What can be changed about one need. */
class Options {
  constructor(
    private readonly decisions: Decisions,
    private readonly inputs: Inputs,
    private readonly now: Date,
    private readonly isBlocker: boolean,
  ) {}

  others(need: Need): Decisions[] {
    const shape = Shape.of(need.name, [need], this.decisions.avoided);
    const isChunked = shape.isUsed('chunked');
    const isFamily =
      (this.isBlocker || isChunked) && this.inputs.families.some((family) => family.need === need);
    const sizes = [
      ...(isFamily ? [WHOLE_FAMILY] : []),
      ...(this.isList(need, shape) && shape.item(-1).choiceCount + shape.choiceCount === 0 ? [3, 12] : []),
    ];
    const candidates = isPlainValue(shape)
      ? candidatesFor(shape, 0, this.now, need.step?.kind === 'date' ? 'timestamp' : undefined)
      : [];
    // The first is in use, unless it had to be made fit for parsing.
    const values = new Set([
      ...candidates.slice(shape.isParsed ? 0 : 1, MOST_VALUES),
      ...candidates.slice(-GENERIC_VALUES),
    ]);
    return [
      ...sizes.map((count) => this.counted(need, count)),
      ...[...values]
        .filter((value) => this.isBlocker || !isSwitchedOff(String(value)))
        .map((value) => this.valued(need, value)),
    ];
  }

  shortened(need: Need): Decisions[] {
    return this.isList(need, Shape.of(need.name, [need]))
      ? [this.counted(need, 1), this.counted(need, 0)]
      : [];
  }

  nulled(need: Need): Decisions[] {
    return Shape.of(need.name, [need]).form === 'scalar' ? [this.valued(need, null)] : [];
  }

  private isList(need: Need, shape: Shape): boolean {
    return (
      this.inputs.tables.get(need.name) === need ||
      shape.has('item') ||
      shape.has('position') ||
      shape.form === 'sequence'
    );
  }

  private counted(need: Need, count: number): Decisions {
    return { ...this.decisions, counts: new Map([...this.decisions.counts, [need, count]]) };
  }

  private valued(need: Need, value: Scalar): Decisions {
    return { ...this.decisions, values: new Map([...this.decisions.values, [need, value]]) };
  }
}

/** An element with nothing but text is one too. */
function isPlainValue(shape: Shape): boolean {
  return (
    (shape.form === 'scalar' || (shape.form === 'node' && shape.keys.size === 0)) &&
    !shape.has('json') &&
    !shape.has('xml')
  );
}

/** The first of each list, then the second of each, and so on. */
function* inTurns<T>(lists: readonly (readonly T[])[]): Generator<T> {
  const longest = Math.max(0, ...lists.map(({ length }) => length));
  for (let turn = 0; turn < longest; turn++) for (const list of lists) yield* list.slice(turn, turn + 1);
}
