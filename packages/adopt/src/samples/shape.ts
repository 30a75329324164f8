import {
  type ImpliedType,
  type Need,
  type NeedStep,
  type Template,
  typesOfUses,
  type Use,
} from '@rplkit/analysis';

type Selection = Extract<Use, { kind: 'selects' }>;

const TEXT_STEPS = new Set(['json', 'xml', 'date', 'split', 'slice', 'number']);
const MOST_CHOICES = 40;

/** The needs that one value must meet, without what the templates that it never reaches ask of it. */
export class Shape {
  readonly uses: readonly Use[];
  private readonly parts: readonly { readonly step: NeedStep; readonly need: Need }[];

  constructor(
    readonly name: string,
    readonly needs: readonly Need[],
    /** The documents that no variant selects. */
    private readonly avoided: ReadonlySet<Template> = new Set(),
    private readonly unreached: ReadonlySet<Template> = avoided,
  ) {
    const counts = ({ template }: Use): boolean => !unreached.has(template);
    this.uses = needs.flatMap((need) => need.uses.filter(counts));
    this.parts = needs.flatMap((need) =>
      need.parts.filter((part) => part.need.uses.some((use) => use.kind === 'read' && counts(use))),
    );
  }

  /** The likeliest first. */
  get types(): ImpliedType[] {
    return typesOfUses(this.uses);
  }

  get keys(): Map<string, Shape> {
    const names = this.parts.flatMap(({ step }) => (step.kind === 'key' ? [step.name] : []));
    return new Map(
      names.map((name) => [name, this.below((step) => step.kind === 'key' && step.name === name, name)]),
    );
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
    return this.parts.some(({ step }) => TEXT_STEPS.has(step.kind));
  }

  /** The values that make it lead to one document or another. */
  get selections(): Selection[] {
    const all = this.uses.filter((use) => use.kind === 'selects');
    const open = all.filter(({ document }) => !document || !this.avoided.has(document));
    return [
      ...new Map(open.map((use) => [`${use.value} ${use.document?.origin.source.name}`, use])).values(),
    ];
  }

  /** Whether some list inside it has an item for each document or case. */
  get listsChoices(): boolean {
    const inside = this.below(() => true);
    return inside.needs.length > 0 && (inside.choiceCount > 0 || inside.listsChoices);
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
    return new Shape(
      name,
      this.parts.flatMap(({ step, need }) => (isTaken(step) ? [need] : [])),
      this.avoided,
      this.unreached,
    );
  }

  with(others: readonly Need[], name = this.name): Shape {
    return new Shape(name, [...new Set([...this.needs, ...others])], this.avoided, this.unreached);
  }

  /** How many of it are needed to lead to every document that it selects, or to have every case. */
  get choiceCount(): number {
    return Math.min(MOST_CHOICES, this.selector?.selections.length ?? this.cases.length);
  }

  /** How many of it are needed to have every text that one of its parts is compared with. */
  get caseCount(): number {
    const counts = this.singleParts().map(
      ({ uses }) =>
        new Set(
          uses.flatMap((use) =>
            use.kind === 'compared' && /^(?:==|case)$/.test(use.test) && use.value !== '' ? [use.value] : [],
          ),
        ).size,
    );
    return Math.min(MOST_CHOICES, Math.max(0, ...counts));
  }

  /** With the case of this variant, and without the documents that it does not select. */
  narrowed(variant: number): Shape {
    const { cases } = this;
    const selections = this.selector?.selections ?? [];
    const chosen = selections[variant % selections.length]?.value;
    const reached = selections.filter(({ value }) => value === chosen).map(({ document }) => document);
    const passedOver = selections.flatMap(({ document }) =>
      document && !reached.includes(document) ? [document] : [],
    );
    const isByCase = selections.some(({ value }) => cases.includes(value));
    const selected = new Shape(
      this.name,
      this.needs,
      this.avoided,
      new Set([...this.unreached, ...passedOver]),
    );
    return selected.inCase(isByCase ? chosen : cases[variant % cases.length]);
  }

  /** With what is asked of it when a part has that value. */
  inCase(value: string | undefined): Shape {
    return this.with(this.below((step) => step.kind === 'case' && step.value === value).needs);
  }

  private get cases(): string[] {
    return [...new Set(this.steps('case').map(({ value }) => value))];
  }

  /** Of itself and its parts, the one that selects the most documents. */
  private get selector(): Shape | undefined {
    const [most] = this.singleParts().sort((a, b) => b.selections.length - a.selections.length);
    return most?.selections.length ? most : undefined;
  }

  /** Itself and all below it of which there is one, and not a list. */
  private singleParts(): Shape[] {
    const single = this.parts.filter(
      ({ step, need }) =>
        step.kind !== 'item' &&
        step.kind !== 'case' &&
        !(step.kind === 'key' && need.parts.some((part) => part.step.kind === 'item')),
    );
    return [
      this,
      ...single.flatMap(({ need }) =>
        new Shape(need.name, [need], this.avoided, this.unreached).singleParts(),
      ),
    ];
  }
}
