import type { Sightings } from '../run/trial';
import { type Condition, conditionsOf, gapOf, outcomeOf, outcomesOf, type TableKeys } from './conditions';
import type { Findings } from './findings';
import { guesses, resembles } from './guesses';
import { type Knob, NOW_KEY, TABLE_PREFIX, type Value } from './knobs';
import type { Prober } from './prober';
import { axisOf, findCrossing } from './search';
import { folded, type Settings } from './settings';
import { changed, idOf, type Variation } from './variation';

export interface Terrain {
  readonly knobs: ReadonlyMap<string, Knob>;
  /** The value of each knob in each real row. */
  readonly rows: ReadonlyMap<number, ReadonlyMap<string, Value>>;
  readonly tables: TableKeys;
  readonly settings: Settings;
  readonly now: number;
}

/** A recipient that reached something new, and is built on. */
interface Entry {
  readonly variation: Variation;
  readonly conditions: readonly Condition[];
  readonly knobs: readonly Knob[];
}

/** Work is done in this order, so the likeliest to reach a branch comes first when time is short. */
const STAGES = ['guess', 'newly-read', 'steer', 'settings', 'basics', 'extras'] as const;
const STEERING_TRIES = 2;
const FRUITLESS_MIXES = 1000;

/** Turns one knob at a time, keeps what reaches something new, and steers by the comparisons that it sees. */
export class Explorer {
  private readonly entries: Entry[] = [];
  private readonly agenda = new Map(STAGES.map((stage) => [stage, [] as (() => Promise<unknown>)[]]));
  /** Branches by their ids, and cells that were read. */
  private readonly reached = new Set<number | string>();
  /** By site. */
  private readonly outcomes = new Map<string, Set<string>>();
  private readonly rendered = new Set<string>();
  /** How often each piece of work has been taken up. */
  private readonly tries = new Map<string, number>();
  private readonly nearest = new Map<string, number>();
  /** By knob, the values that led somewhere new. They may again, beside other values. */
  private readonly fruitful = new Map<string, Set<Value>>();

  constructor(
    private readonly terrain: Terrain,
    private readonly prober: Prober,
    private readonly findings: Findings,
    /** Gives others a turn, and says whether to go on. */
    private readonly mayGoOn: () => Promise<boolean>,
  ) {}

  /** The real rows that reached something which those before them did not. */
  get rows(): number[] {
    return [...new Set(this.entries.map(({ variation }) => variation.row))];
  }

  async start(): Promise<void> {
    for (const row of this.terrain.rows.keys()) await this.visit({ row, changes: new Map() });
  }

  /** Says whether it ran out of ideas, rather than of time. */
  async run(random: (limit: number) => number): Promise<boolean> {
    for (let fruitless = 0; fruitless < FRUITLESS_MIXES && this.entries.length > 0;) {
      if (!(await this.mayGoOn())) return false;
      const work = [...this.agenda.values()].find((queue) => queue.length > 0)?.shift();
      fruitless = work ? 0 : fruitless + 1;
      await (work ? work() : this.mix(random));
    }
    return true;
  }

  private async visit(
    variation: Variation,
    isProbe = false,
    counts?: (conditions: readonly Condition[]) => boolean,
  ): Promise<Condition[] | undefined> {
    const id = idOf(variation);
    if ((!isProbe && this.rendered.has(id)) || !(await this.mayGoOn())) return undefined;
    this.rendered.add(id);
    const probe = await this.prober.probe(variation);
    const conditions = conditionsOf(probe.seen, this.terrain.tables);
    if (counts && !counts(conditions)) return undefined;
    const isNew = this.reachesSomethingNew(probe.seen, conditions, isProbe);
    // A probe's value may be absurd, so its faults count only where it is the way into a branch.
    if (isNew || !isProbe) this.findings.record(variation, probe);
    if (isNew || this.entries.length === 0) this.keep(variation, probe.seen, conditions);
    return conditions;
  }

  private reachesSomethingNew(seen: Sightings, conditions: readonly Condition[], isProbe: boolean): boolean {
    const before = this.reached.size;
    for (const { id } of seen.branches) this.reached.add(id);
    for (const key of seen.reads.keys()) this.reached.add(key);
    let isNew = this.reached.size > before;
    for (const condition of conditions) {
      const met = this.outcomes.get(condition.site) ?? new Set();
      const known = met.size;
      this.outcomes.set(condition.site, met.add(outcomeOf(condition)));
      isNew ||= met.size > known;
      // A count of conditions that hold is reached one knob at a time.
      const gap = Math.abs(gapOf(condition) ?? Infinity);
      const nearest = this.nearest.get(condition.site);
      if (isProbe || (nearest !== undefined && gap >= nearest)) continue;
      this.nearest.set(condition.site, gap);
      isNew ||= this.isOpen(condition);
    }
    return isNew;
  }

  private keep(variation: Variation, seen: Sightings, conditions: readonly Condition[]): void {
    const keys = new Set([
      ...seen.reads.keys(),
      NOW_KEY,
      ...seen.lookups.map(({ table }) => TABLE_PREFIX + table),
    ]);
    const entry = {
      variation,
      conditions,
      knobs: [...keys].flatMap((key) => this.terrain.knobs.get(key) ?? []),
    };
    this.entries.push(entry);
    for (const [key, value] of variation.changes)
      this.fruitful.set(key, (this.fruitful.get(key) ?? new Set()).add(value));

    for (const condition of conditions) this.planGuesses(entry, condition);
    this.planSettings(entry, seen);
    for (const knob of entry.knobs) {
      const places = [...(seen.reads.get(knob.key) ?? [undefined])].map(
        (branch) => `${knob.key} in ${branch?.id}`,
      );
      if (places.filter((place) => this.takeUp(place)).length > 0)
        this.plan('newly-read', () => this.turn(entry, knob, [...knob.basics, ...knob.extras]));
      this.plan('basics', () => this.turn(entry, knob, knob.basics));
      this.plan('extras', () => this.turn(entry, knob, this.valuesOf(knob)));
    }
  }

  private planGuesses(entry: Entry, condition: Condition): void {
    if (condition.operator === 'truth') return;
    for (const [mine, other] of sidesOf(condition)) {
      for (const knob of entry.knobs) {
        const value = this.valueIn(entry.variation, knob);
        // Any number of cells are NULL, but only one was read last.
        if (!resembles(mine, value) || (value === null && knob.key !== condition.lastRead)) continue;
        const values = guesses(knob, value, condition, mine, other);
        const untried = values.filter((guess) => this.takeUp(`${condition.site} ${knob.key} ${guess}`));
        if (untried.length > 0) this.plan('guess', () => this.turn(entry, knob, untried));
      }
    }
  }

  private planSettings({ variation, conditions }: Entry, seen: Sightings): void {
    const sourcesOf = this.terrain.settings.sourcesIn(seen, variation.changes);
    for (const condition of conditions) {
      if (condition.operator === 'lookup' || !this.isOpen(condition)) continue;
      for (const [mine, other] of sidesOf(condition)) {
        if (typeof mine !== 'string') continue;
        const wanted = [other].flat().find((text) => typeof text === 'string' && text !== '');
        for (const key of typeof wanted === 'string' ? sourcesOf(mine) : []) {
          if (this.takeUp(`${condition.site} ${key}`))
            this.plan('settings', () => this.set(variation, key, String(wanted), condition));
        }
      }
    }
  }

  /** A setting that only happened to hold the compared text now holds nonsense, so that render is dropped. */
  private async set(from: Variation, key: string, text: string, condition: Condition): Promise<void> {
    if (!this.isOpen(condition)) return;
    const isMet = ({ site, left, right }: Condition): boolean =>
      site === condition.site &&
      [left, right].every((side) => [side].flat().some((item) => folded(String(item)) === folded(text)));
    await this.visit(changed(from, key, text), false, (conditions) => conditions.some(isMet));
  }

  /** Also learns which comparisons the knob moves, however many variables lie between them. */
  private async turn(entry: Entry, knob: Knob, values: Iterable<Value>): Promise<void> {
    let before: Map<string, Condition> | undefined;
    for (const value of values) {
      if (value === this.valueIn(entry.variation, knob)) continue;
      const variation = changed(entry.variation, knob.key, value);
      for (const condition of bySite(await this.visit(variation)).values()) {
        const earlier = (before ??= bySite(entry.conditions)).get(condition.site);
        if (!earlier || condition.operator === 'truth' || !this.isOpen(condition)) continue;
        const sides = sidesOf(condition).find(
          ([mine], index) => String(mine) !== String(sidesOf(earlier)[index]?.[0]),
        );
        if (sides && value !== null && this.takeUp(`${condition.site} ${knob.key}`, STEERING_TRIES))
          this.plan('steer', () => this.steer(variation, knob, condition, sides));
      }
    }
  }

  private async steer(
    from: Variation,
    knob: Knob,
    condition: Condition,
    [mine, other]: Sides,
  ): Promise<void> {
    const value = this.valueIn(from, knob);
    const isMeasure = gapOf(condition) !== undefined;
    for (const guess of isMeasure ? [] : guesses(knob, value, condition, mine, other))
      if (this.isOpen(condition)) await this.visit(changed(from, knob.key, guess));
    const axis = axisOf(knob, value, this.terrain.now);
    if (!axis || condition.operator === 'lookup') return;
    const gapAt = async (point: number): Promise<number | undefined> => {
      if (!this.isOpen(condition)) return undefined;
      const seen = bySite(await this.visit(changed(from, knob.key, axis.valueAt(point)), true)).get(
        condition.site,
      );
      return seen && gapOf(seen);
    };
    if (isMeasure) await findCrossing(axis, gapAt);
    if (this.takeUp(`${condition.site} ${knob.key} cycle`)) {
      this.plan('basics', async () => {
        for (const point of axis.cycle) await gapAt(point);
      });
    }
  }

  /** Two kept recipients as one, with a few more knobs turned at random. */
  private async mix(random: (limit: number) => number): Promise<void> {
    const pick = <Item>(items: readonly Item[]): Item | undefined => items[random(items.length)];
    const [first, second] = [pick(this.entries) as Entry, pick(this.entries) as Entry];
    const inherited = [...second.variation.changes].filter(() => random(2) === 0);
    let variation: Variation = {
      ...first.variation,
      changes: new Map([...first.variation.changes, ...inherited]),
    };
    for (let turns = random(4); turns > 0; turns--) {
      const knob = pick(first.knobs);
      const value = knob && pick(this.valuesOf(knob));
      if (knob && value !== undefined) variation = changed(variation, knob.key, value);
    }
    await this.visit(variation);
  }

  private valuesOf(knob: Knob): Value[] {
    return [...(this.fruitful.get(knob.key) ?? []), ...knob.basics, ...knob.extras];
  }

  private valueIn({ row, changes }: Variation, { key }: Knob): Value {
    return (changes.has(key) ? changes : this.terrain.rows.get(row))?.get(key) ?? null;
  }

  /** Whether it has an outcome that no recipient has met. Each row of a table is one. */
  private isOpen(condition: Condition): boolean {
    const { site, operator } = condition;
    return (
      operator === 'lookup' || outcomesOf(condition).some((outcome) => !this.outcomes.get(site)?.has(outcome))
    );
  }

  private takeUp(work: string, most = 1): boolean {
    const tries = this.tries.get(work) ?? 0;
    this.tries.set(work, tries + 1);
    return tries < most;
  }

  private plan(stage: (typeof STAGES)[number], work: () => Promise<unknown>): void {
    this.agenda.get(stage)?.push(work);
  }
}

type Sides = readonly [mine: unknown, other: unknown];

function sidesOf({ left, right }: Condition): Sides[] {
  return [
    [left, right],
    [right, left],
  ];
}

function bySite(conditions: readonly Condition[] = []): Map<string, Condition> {
  return new Map(conditions.map((condition) => [condition.site, condition]));
}
