import type { Column } from '@rplkit/campaign';
import type { Call, Expression, Identifier, Macro, MacroCall } from '@rplkit/syntax';
import { originsOf, type Value } from '../flow/state';
import { type Binding, isRow, type Place, withoutParentheses } from '../template/place';
import type { Declaration, Template } from '../template/template';
import type { Fields, KnownData } from './known-data';
import { Namespace } from './namespace';

const MOST_STEPS = 50;

/**
 * Which mails a failure at a place would fail. It may be harmless in an `<#attempt>`, behind a computed path, and in
 * a macro that nothing calls.
 */
export const Reach = { harmless: 1, some: 2, every: 3 } as const;

/** An assignment, macro or import, in the template as it is used. */
export interface Definition extends Declaration {
  readonly usage: Usage;
}

export interface Step {
  readonly place: Place;
  readonly usage: Usage;
}

export interface Located extends Step {
  readonly node: Expression;
}

/** What a read of a name may find. */
export interface Reaching {
  readonly definitions: readonly Definition[];
  /** Whether it is assigned on every path. If not, the read may fall through to the data. */
  readonly isAssigned: boolean;
}

/** What the templates of one render have in common. */
export interface Shared {
  readonly data: KnownData | undefined;
  readonly main: Namespace<Definition>;
  readonly globals: Namespace<Definition>;
  /** The namespace that each `<#import>` names. */
  readonly imported: Map<Place, Namespace<Definition>>;
  /** The calls of each macro and function. */
  readonly calls: Map<Macro, Map<Call | MacroCall, Usage>>;
  /** Whether the walk has left out a run of some body, as it does of a recursive call. */
  hasSkippedRuns?: boolean;
}

/** A template in the namespace that it runs in. It answers what a name at a place stands for. */
export class Usage {
  /** The places that include or `?exec` this template, whose locals it sees. */
  readonly includers: Step[] = [];
  /** Those that this template makes, in source order. */
  readonly ownDefinitions: readonly Definition[];
  /** What the walk found each time that it passed a read. */
  readonly reads = new Map<Place, { values: Value<Definition>[]; isAssigned: boolean }>();
  /** For each `<#global>`, the values of that name that were already in front of it. */
  readonly shadows = new Map<Definition, Value<Definition>[]>();
  /** True when only a computed path leads here, so that the template may never run. */
  isGuess = true;
  /** For each place: its widest `Reach`, or 0 until the walk passes it. */
  private readonly passes: Uint8Array;
  /** By the macro that they belong to. */
  private readonly locals = new Map<Place | undefined, Namespace<Definition>>();

  constructor(
    readonly template: Template,
    readonly namespace: Namespace<Definition>,
    private readonly shared: Shared,
  ) {
    this.passes = new Uint8Array(template.places.length);
    this.ownDefinitions = template.declarations.map((declaration) => ({ ...declaration, usage: this }));
    for (const definition of this.ownDefinitions) {
      const { scope, place } = definition;
      if (scope === 'local') this.localsAt(place).add(definition);
      else if (scope === 'assign') namespace.add(definition);
      else shared.globals.add(definition);
      if (place.node.type === 'Import' && namespace === shared.main) shared.globals.add(definition);
    }
  }

  get data(): KnownData | undefined {
    return this.shared.data;
  }

  /** True the first time. */
  pass({ index }: Place, reach: number): boolean {
    const before = this.passes[index] ?? 0;
    this.passes[index] = Math.max(before, reach);
    return before === 0;
  }

  /** Whether a failure at a place fails some mails, or every mail. With no place, anywhere in the template. */
  fails(mails: 'some' | 'every', place?: Place): boolean {
    return place
      ? (this.passes[place.index] ?? 0) >= Reach[mails]
      : this.passes.some((it) => it >= Reach[mails]);
  }

  /** The definitions that can reach the identifier at a place, in some order of execution. */
  reaching(place: Place): Reaching {
    const name = place.node.type === 'Identifier' ? place.node.name : '';
    const read = this.reads.get(place);
    // A run that was left out may have seen any definition.
    const isKnown = read && !(place.macro && this.shared.hasSkippedRuns && !this.binding(name, place));
    // While the walk is in a loop, the rest of its body may still assign the name.
    const definitions = (isKnown ? originsOf(read.values) : undefined) ?? this.definitions(name, place);
    return { definitions, isAssigned: read?.isAssigned ?? false };
  }

  /** The `<#assign>`s and macros that can run before a `<#global>` of their name, and then hide it. */
  hiding(global: Definition): Reaching {
    const values = this.shadows.get(global) ?? [];
    return {
      definitions: originsOf(values) ?? [],
      isAssigned: values.some(({ mayBeAbsent }) => !mayBeAbsent),
    };
  }

  /** One step back from a variable or a function's call: the expressions that may have given its value. */
  sourcesOf(node: Expression): { values: Located[]; isComplete: boolean } {
    const place = this.template.placeOf(node);
    const found: (Located | undefined)[] = [];
    if (node.type === 'Identifier') {
      const binding = this.binding(node.name, place);
      const { definitions, isAssigned } = this.reaching(place);
      for (const { value, usage } of definitions) found.push(value && usage.locate(value));
      if (!isAssigned) found.push(...(binding ? this.boundValues(binding, place) : [undefined]));
    } else if (node.type === 'Call') {
      for (const { place: macro, usage } of this.routines(node.callee)) {
        for (const { node: inner, macro: holder } of usage.template.places)
          if (inner.type === 'Return' && holder === macro)
            found.push(inner.value && usage.locate(inner.value));
      }
    }
    const values = found.filter((value) => value !== undefined);
    return { values, isComplete: values.length > 0 && values.length === found.length };
  }

  locate(node: Expression): Located {
    return { node, place: this.template.placeOf(node), usage: this };
  }

  /** The macros and functions that a callee may be. */
  routines(callee: Expression): Definition[] {
    const place = this.template.placeOf(callee);
    const definitions =
      callee.type === 'Member'
        ? (this.library(callee.target, place)?.get(callee.key.name) ?? [])
        : this.reaching(place).definitions;
    return definitions.filter((definition) => definition.place.node.type === 'Macro');
  }

  /** A loop variable, row or parameter: one here, or one at a place that includes this template. */
  binding(name: string, place: Place): Binding | undefined {
    if (!place.bindings && this.includers.length === 0) return undefined;
    for (const { place: visible } of this.visiblePlaces(place)) {
      for (let binding = visible.bindings; binding; binding = binding.outer)
        if (binding.name === name) return binding;
    }
    return undefined;
  }

  /** The assignments, macros and imports that give a name a value, whether they run before or after. */
  definitions(name: string, place: Place): readonly Definition[] {
    const locals = this.visiblePlaces(place)
      .map(({ usage, place: visible }) => usage.localsAt(visible).get(name))
      .filter(({ length }) => length > 0);
    return union(locals.length > 0 ? locals : [this.namespace.get(name), this.shared.globals.get(name)]);
  }

  isVariable(name: string, place: Place): boolean {
    return this.binding(name, place) !== undefined || this.definitions(name, place).length > 0;
  }

  dataField(name: string): Column | undefined {
    return this.data?.topLevel.map((fields) => fields.get(name)).find(Boolean);
  }

  dataNames(): string[] {
    return this.data?.topLevel.flatMap(({ names }) => names) ?? [];
  }

  /** The known keys of what an expression names: a hash of the data, or the row of a lookup. */
  fieldsOf(node: Expression, place: Place): Fields | undefined {
    if (node.type !== 'Identifier') return undefined;
    const binding = this.binding(node.name, place);
    if (isRow(binding)) return this.data?.tables?.get(binding.owner.table.name);
    return this.isVariable(node.name, place) ? undefined : this.data?.hashes.get(node.name);
  }

  /** For suggestions. */
  variableNames(place: Place): string[] {
    const names = [
      ...this.localsAt(place).names(),
      ...this.namespace.names(),
      ...this.shared.globals.names(),
    ];
    for (let binding = place.bindings; binding; binding = binding.outer) names.push(binding.name);
    return names;
  }

  /** The namespace of the library that an expression names by its alias. */
  library(node: Expression, place: Place): Namespace<Definition> | undefined {
    const definitions =
      node.type === 'Identifier' && !this.binding(node.name, place) ? this.definitions(node.name, place) : [];
    const library = definitions[0] && this.shared.imported.get(definitions[0].place);
    return library && definitions.every((other) => this.shared.imported.get(other.place) === library)
      ? library
      : undefined;
  }

  /** Another template may assign into a library, and which one is not followed. */
  isInLibrary(name: string, library: Namespace<Definition>): boolean {
    return (
      library.get(name).length > 0 || this.shared.globals.get(name).some(({ scope }) => scope === 'elsewhere')
    );
  }

  /** The macro or function that a callee surely is. */
  routine(callee: Expression, place: Place): Macro | undefined {
    let definitions: readonly Definition[] = [];
    if (callee.type === 'Member')
      definitions = this.library(callee.target, place)?.get(callee.key.name) ?? [];
    else if (callee.type === 'Identifier' && !this.binding(callee.name, place))
      definitions = this.definitions(callee.name, place);
    const node = definitions.length === 1 ? definitions[0]?.place.node : undefined;
    return node?.type === 'Macro' ? node : undefined;
  }

  /** What an expression stands for, looking through variables that are assigned just once. */
  follow(node: Expression, place: Place, steps = MOST_STEPS): Located {
    const inner = withoutParentheses(node);
    const definition =
      inner.type === 'Identifier' && steps > 0 ? this.soleDefinition(inner, place) : undefined;
    return definition?.value
      ? definition.usage.follow(definition.value, definition.place, steps - 1)
      : { node: inner, place, usage: this };
  }

  /** The text that an expression always has, if that can be told. */
  constantText(start: Expression, at: Place, budget = { steps: MOST_STEPS }): string | undefined {
    if (budget.steps-- <= 0) return undefined;
    const { node, place, usage } = this.follow(start, at);
    if (node.type === 'StringLiteral') return node.value;
    if (node.type === 'Identifier') return capturedText(usage.soleDefinition(node, place));
    const texts = partsOf(node)?.map((part) =>
      typeof part === 'string' ? part : usage.constantText(part, place, budget),
    );
    return texts?.includes(undefined) ? undefined : texts?.join('');
  }

  /** The arguments of a parameter, or the items of a loop over a literal. `undefined` stands for any that is unknown. */
  private boundValues({ name, declaration, owner }: Binding, place: Place): (Located | undefined)[] {
    const home = this.visiblePlaces(place).find(({ usage }) => usage.template.holds(owner))?.usage ?? this;
    if (owner.type === 'List' && name === declaration.name) {
      const { node, usage } = home.follow(owner.source, home.template.placeOf(owner));
      return node.type === 'SequenceLiteral' ? node.items.map((item) => usage.locate(item)) : [undefined];
    }
    const index = owner.type === 'Macro' ? owner.parameters.findIndex((it) => it.name === declaration) : -1;
    if (owner.type !== 'Macro' || index < 0) return [undefined];
    const fallback = owner.parameters[index]?.fallback;
    return Array.from(this.shared.calls.get(owner) ?? [], ([call, caller]) => {
      const argument =
        call.type === 'Call'
          ? call.args[index]
          : (call.positional[index] ?? call.named.find((it) => it.name.name === name)?.value);
      return argument ? caller.locate(argument) : fallback && home.locate(fallback);
    });
  }

  private localsAt({ macro }: Place): Namespace<Definition> {
    const locals = this.locals.get(macro) ?? new Namespace<Definition>();
    this.locals.set(macro, locals);
    return locals;
  }

  private soleDefinition({ name }: Identifier, place: Place): Definition | undefined {
    if (this.binding(name, place) || this.dataField(name)) return undefined;
    const definitions = this.definitions(name, place);
    return definitions.length === 1 ? definitions[0] : undefined;
  }

  /** A place, and the includes whose locals it sees. Code in a macro sees none of theirs. */
  private visiblePlaces(place: Place): Step[] {
    const visible = [{ usage: this as Usage, place }];
    const passed = new Set<Usage>();
    for (const { usage, place: inner } of visible) {
      if (inner.macro || passed.has(usage)) continue;
      passed.add(usage);
      visible.push(...usage.includers);
    }
    return visible;
  }
}

/** A name may be assigned thousands of times, so the usual case copies nothing. */
function union(lists: readonly (readonly Definition[])[]): readonly Definition[] {
  const filled = lists.filter(({ length }) => length > 0);
  return filled.length > 1 ? [...new Set(filled.flat())] : (filled[0] ?? []);
}

function partsOf(node: Expression): (string | Expression)[] | undefined {
  if (node.type === 'StringTemplate')
    return node.parts.map((part) => (typeof part === 'string' ? part : part.expression));
  return node.type === 'Binary' && node.operator === '+' ? [node.left, node.right] : undefined;
}

/** The text of `<#assign x>…</#assign>`, when it holds no RPL. */
function capturedText(definition: Definition | undefined): string | undefined {
  const node = definition?.place.node;
  if (node?.type !== 'Capture' || !node.body.every((child) => child.type === 'Text')) return undefined;
  return node.body.map(({ text }) => text).join('');
}
