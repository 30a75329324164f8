import type { Column } from '@rplkit/campaign';
import type { Expression, Identifier, Macro } from '@rplkit/syntax';
import type { Fields } from './known-data';
import { Namespace } from './namespace';
import { type Binding, isRow, type Place, withoutParentheses } from '../template/place';
import type { Definition, Template } from '../template/template';
import type { Unit } from './unit';

const MOST_STEPS = 50;

/** A template in the namespace that it runs in. It answers what a name at a place stands for. */
export class Usage {
  /** The `<#include>` tags that lead here, whose locals this template sees. */
  readonly includers: { readonly usage: Usage; readonly place: Place }[] = [];
  /** By the macro that they belong to. */
  private readonly locals = new Map<Place | undefined, Namespace>();

  constructor(
    readonly template: Template,
    readonly namespace: Namespace,
    readonly unit: Unit,
  ) {
    if (template.hasUnreadLinks) namespace.isComplete = unit.globals.isComplete = false;
    for (const definition of template.definitions) {
      const { scope, place } = definition;
      if (scope === 'local') this.localsAt(place).add(definition);
      else if (scope === 'assign') namespace.add(definition);
      else unit.globals.add(definition);
      if (place.node.type === 'Import' && namespace === unit.main) unit.globals.add(definition);
    }
  }

  /** Whether every template that could define a name for this one has been read. */
  get seesAllTemplates(): boolean {
    return !this.unit.mayBeFragment && this.namespace.isComplete && this.unit.isComplete;
  }

  /** A loop variable, row or parameter: one here, or one at a place that includes this template. */
  binding(name: string, place: Place): Binding | undefined {
    for (const { place: visible } of this.visiblePlaces(place)) {
      for (let binding = visible.bindings; binding; binding = binding.outer)
        if (binding.name === name) return binding;
    }
    return undefined;
  }

  /** The assignments, macros and imports that may have given a name its value. */
  definitions(name: string, place: Place): readonly Definition[] {
    const locals = this.visiblePlaces(place)
      .map(({ usage, place: visible }) => usage.localsAt(visible).get(name))
      .filter(({ length }) => length > 0);
    return union(locals.length > 0 ? locals : [this.namespace.get(name), this.unit.globals.get(name)]);
  }

  isVariable(name: string, place: Place): boolean {
    return this.binding(name, place) !== undefined || this.definitions(name, place).length > 0;
  }

  dataField(name: string): Column | undefined {
    return this.unit.data?.topLevel.map((fields) => fields.get(name)).find(Boolean);
  }

  dataNames(): string[] {
    return this.unit.data?.topLevel.flatMap(({ names }) => names) ?? [];
  }

  /** The known keys of what an expression names: a hash of the data, or the row of a lookup. */
  fieldsOf(node: Expression, place: Place): Fields | undefined {
    if (node.type !== 'Identifier') return undefined;
    const binding = this.binding(node.name, place);
    if (isRow(binding)) return this.unit.data?.tables?.get(binding.owner.table.name);
    return this.isVariable(node.name, place) ? undefined : this.unit.data?.hashes.get(node.name);
  }

  /** For suggestions. */
  variableNames(place: Place): string[] {
    const names = [...this.localsAt(place).names(), ...this.namespace.names(), ...this.unit.globals.names()];
    for (let binding = place.bindings; binding; binding = binding.outer) names.push(binding.name);
    return names;
  }

  /** The namespace of the library that an expression names by its alias. */
  library(node: Expression, place: Place): Namespace | undefined {
    const definitions =
      node.type === 'Identifier' && !this.binding(node.name, place) ? this.definitions(node.name, place) : [];
    const library = definitions[0] && this.unit.imported.get(definitions[0].place);
    return library && definitions.every((other) => this.unit.imported.get(other.place) === library)
      ? library
      : undefined;
  }

  /** Another template may assign into a library, and which one is not followed. */
  isInLibrary(name: string, library: Namespace): boolean {
    return (
      library.get(name).length > 0 || this.unit.globals.get(name).some(({ scope }) => scope === 'elsewhere')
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
  follow(
    node: Expression,
    place: Place,
    steps = MOST_STEPS,
  ): { node: Expression; place: Place; usage: Usage } {
    const inner = withoutParentheses(node);
    const definition =
      inner.type === 'Identifier' && steps > 0 ? this.soleDefinition(inner, place) : undefined;
    const usage = definition && this.unit.usages.find(({ template }) => template === definition.template);
    return definition?.value && usage
      ? usage.follow(definition.value, definition.place, steps - 1)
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

  private localsAt({ macro }: Place): Namespace {
    const locals = this.locals.get(macro) ?? new Namespace();
    this.locals.set(macro, locals);
    return locals;
  }

  private soleDefinition({ name }: Identifier, place: Place): Definition | undefined {
    if (this.binding(name, place) || this.dataField(name)) return undefined;
    const definitions = this.definitions(name, place);
    return definitions.length === 1 ? definitions[0] : undefined;
  }

  /** A place, and the includes whose locals it sees. Code in a macro sees none of theirs. */
  private visiblePlaces(place: Place): { usage: Usage; place: Place }[] {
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
