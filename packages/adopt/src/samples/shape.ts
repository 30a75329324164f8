import {
  type ImpliedType,
  type Need,
  type NeedStep,
  type Template,
  typesOfUses,
  type Use,
} from '@rplkit/analysis';
import { decided } from './decisions';

type Selection = Extract<Use, { kind: 'selects' }>;

interface Kinds {
  readonly key: Shape | undefined;
  readonly values: readonly string[];
}

const TEXT_STEPS = new Set(['json', 'xml', 'date', 'split', 'slice', 'number']);
const MOST_CHOICES = 80;
const MOST_CASES = 40;

/** The values of one part of a sample see the needs alike. */
interface View {
  /** The documents that no variant selects. */
  readonly avoided: ReadonlySet<Template>;
  /** Those, and the documents that this variant does not select. */
  readonly unreached: ReadonlySet<Template>;
  /** The values that make an item one kind or another. */
  readonly pins: ReadonlyMap<Need, string>;
  /** Hundreds of renders ask about the same shapes, so each is made once, under its first need. */
  readonly shapes: WeakMap<Need, Shape[]>;
}

const NOTHING_AVOIDED: ReadonlySet<Template> = new Set();
const views = new WeakMap<ReadonlySet<Template>, View>();

/** The needs that one value must meet, without what the templates that it never reaches ask of it. */
export class Shape {
  readonly uses: readonly Use[];
  private readonly parts: readonly { readonly step: NeedStep; readonly need: Need }[];
  private readonly answers = new Map<string, unknown>();

  private constructor(
    readonly name: string,
    readonly needs: readonly Need[],
    private readonly view: View,
  ) {
    const counts = ({ template }: Use): boolean => !view.unreached.has(template);
    this.uses = needs.flatMap((need) => need.uses.filter(counts));
    this.parts = needs.flatMap((need) =>
      need.parts.filter((part) => part.need.uses.some((use) => use.kind === 'read' && counts(use))),
    );
  }

  /** The needs must not change afterwards. */
  static of(name: string, needs: readonly Need[], avoided = NOTHING_AVOIDED): Shape {
    const view = views.get(avoided) ?? {
      avoided,
      unreached: avoided,
      pins: new Map(),
      shapes: new WeakMap(),
    };
    views.set(avoided, view);
    return Shape.seen(name, needs, view);
  }

  private static seen(name: string, needs: readonly Need[], view: View): Shape {
    const [first] = needs;
    if (!first) return new Shape(name, needs, view);
    const made = view.shapes.get(first) ?? [];
    const known = made.find(
      (shape) =>
        shape.name === name &&
        shape.needs.length === needs.length &&
        shape.needs.every((need, index) => need === needs[index]),
    );
    const shape = known ?? new Shape(name, needs, view);
    if (!known) view.shapes.set(first, [...made, shape]);
    return shape;
  }

  /** The answer to a question about it, which is worked out once. */
  once<T>(question: string, answer: () => T): T {
    if (!this.answers.has(question)) this.answers.set(question, answer());
    return this.answers.get(question) as T;
  }

  /** The likeliest first. */
  get types(): ImpliedType[] {
    return this.once('types', () => typesOfUses(this.uses));
  }

  get keys(): ReadonlyMap<string, Shape> {
    return this.once('keys', () => {
      const names = new Set(this.steps('key').map(({ name }) => name));
      const named = (name: string): Shape =>
        this.below((step) => step.kind === 'key' && step.name === name, name);
      return new Map([...names].map((name) => [name, named(name)]));
    });
  }

  /** What it is, going by how it is read. Text that is parsed is a scalar. */
  get form(): 'scalar' | 'sequence' | 'hash' | 'node' {
    const { types } = this;
    if (this.holdsNodes) return 'node';
    if (this.has('key') || this.has('value') || this.has('keys')) return 'hash';
    if (this.isParsed) return 'scalar';
    // `x[0]` is also the first letter of a text.
    const isIndexed = (this.has('item') || this.has('position')) && !types.includes('text');
    return types[0] === 'sequence' || isIndexed ? 'sequence' : 'scalar';
  }

  private get holdsNodes(): boolean {
    const inside = this.below(({ kind }) => ['key', 'item', 'position', 'case'].includes(kind));
    return this.types.includes('node') || (inside.needs.length > 0 && inside.holdsNodes);
  }

  /** Whether it is text that is converted, cut or parsed. */
  get isParsed(): boolean {
    const isListed = (need: Need): boolean =>
      need.step?.kind === 'slice' && typesOfUses(need.uses).includes('sequence');
    return this.parts.some(({ step, need }) => TEXT_STEPS.has(step.kind) && !isListed(need));
  }

  /** The value that it has in the kind of item that it is part of. */
  get pinned(): string | undefined {
    return this.uses.find((use) => use.kind === 'is')?.value ?? decided(this.view.pins, this.needs);
  }

  /** The values that make it lead to one document or another, in the order of a mail. */
  get selections(): string[] {
    const open = this.selecting.filter(({ document }) => !document || !this.view.avoided.has(document));
    const place = (value: string): number => Number(/footer/i.test(value)) - Number(/header/i.test(value));
    return [...new Set(open.map(({ value }) => value))].sort((a, b) => place(a) - place(b));
  }

  /** Whether some list inside it has an item for each document or case. */
  get listsChoices(): boolean {
    const inside = this.below(() => true);
    return inside.needs.length > 0 && (inside.choiceCount > 0 || inside.listsChoices);
  }

  isUsed(...kinds: Use['kind'][]): boolean {
    return this.uses.some(({ kind }) => kinds.includes(kind));
  }

  has(kind: NeedStep['kind']): boolean {
    return this.parts.some(({ step }) => step.kind === kind);
  }

  steps<Kind extends NeedStep['kind']>(kind: Kind): (NeedStep & { kind: Kind })[] {
    return this.parts
      .map(({ step }) => step)
      .filter((step): step is NeedStep & { kind: Kind } => step.kind === kind);
  }

  part(kind: NeedStep['kind']): Shape {
    return this.below((step) => step.kind === kind);
  }

  item(index: number): Shape {
    return this.below((step) => step.kind === 'item' || (step.kind === 'position' && step.index === index));
  }

  below(isTaken: (step: NeedStep) => boolean, name = this.name): Shape {
    return Shape.seen(
      name,
      this.parts.filter(({ step }) => isTaken(step)).map(({ need }) => need),
      this.view,
    );
  }

  with(others: readonly Need[], name = this.name): Shape {
    return Shape.seen(name, [...new Set([...this.needs, ...others])], this.view);
  }

  /** The values that make it lead to each document that it selects, or have each case. */
  get choices(): readonly string[] {
    return this.kinds.values;
  }

  get choiceCount(): number {
    return Math.min(MOST_CHOICES, this.kinds.values.length);
  }

  /** How many of it are needed to have every text that one of its parts is compared with. */
  get caseCount(): number {
    return this.once('cases', () =>
      Math.min(MOST_CASES, Math.max(0, ...this.singleParts().map(({ tested }) => tested.length))),
    );
  }

  /** As the kind of this variant, and without the documents that other kinds select. */
  narrowed(variant: number): Shape {
    return this.once(`variant ${variant}`, () => this.asKind(variant));
  }

  private asKind(variant: number): Shape {
    const { cases, kinds } = this;
    const chosen = kinds.values[variant % kinds.values.length];
    if (chosen === undefined) return this;
    const selecting = kinds.key?.selecting ?? [];
    const reached = selecting.filter(({ value }) => value === chosen).map(({ document }) => document);
    const passedOver = selecting.flatMap(({ document }) =>
      document && !reached.includes(document) ? [document] : [],
    );
    const isOfKey = reached.length > 0 || kinds.key?.tested.includes(chosen);
    const pins = new Map(this.view.pins);
    for (const need of isOfKey ? (kinds.key?.needs ?? []) : []) pins.set(need, chosen);
    const unreached = new Set(
      [...this.view.unreached, ...passedOver].filter((document) => !reached.includes(document)),
    );
    const others = cases.filter(
      (value) => !kinds.key?.tested.includes(value) && !kinds.values.includes(value),
    );
    const value = cases.includes(chosen) ? chosen : others[variant % others.length];
    const inCase = this.below((step) => step.kind === 'case' && step.value === value);
    return Shape.seen(this.name, [...new Set([...this.needs, ...inCase.needs])], {
      ...this.view,
      unreached,
      pins,
      shapes: new WeakMap(),
    });
  }

  private get cases(): string[] {
    return [...new Set(this.steps('case').map(({ value }) => value))];
  }

  private get selecting(): Selection[] {
    return this.once('selecting', () => this.uses.filter((use) => use.kind === 'selects'));
  }

  /** The texts that it is tested for where it is read. A helper that it is passed to may know hundreds. */
  private get tested(): string[] {
    return this.once('tested', () => testedIn(this.uses));
  }

  /** The part that tells what kind of item it is, by selecting documents or cases, and its values. */
  private get kinds(): Kinds {
    return this.once('kinds', () => this.findKinds());
  }

  private findKinds(): Kinds {
    const { cases } = this;
    const weight = (part: Shape): number =>
      part.selections.length * MOST_CHOICES + part.tested.filter((value) => cases.includes(value)).length;
    const [key] = this.singleParts()
      .filter((part) => weight(part) > 0)
      .sort((a, b) => weight(b) - weight(a));
    if (!key) return { key, values: cases };
    const { selections, selecting, tested } = key;
    const others = tested.filter((value) => !selecting.some((use) => use.value === value));
    const unkeyed = selections.length > 0 ? [] : cases;
    return { key, values: [...new Set([...selections, ...others, ...unkeyed])] };
  }

  /** Itself and all below it of which there is one, and not a list. */
  private singleParts(): Shape[] {
    const single = this.parts.filter(
      ({ step, need }) =>
        step.kind !== 'item' &&
        step.kind !== 'case' &&
        !(step.kind === 'key' && need.parts.some((part) => part.step.kind === 'item')),
    );
    return [this, ...single.flatMap(({ need }) => Shape.seen(need.name, [need], this.view).singleParts())];
  }
}

function testedIn(uses: readonly Use[]): string[] {
  const readers = new Set(uses.filter(({ kind }) => kind === 'read').map(({ template }) => template));
  const values = uses.flatMap((use) =>
    use.kind === 'compared' && (use.test === '==' || use.test === 'case') && readers.has(use.template)
      ? [use.value]
      : [],
  );
  return [...new Set(values.filter((value) => typeof value === 'string').filter(Boolean))];
}
