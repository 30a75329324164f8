import { METHODS } from '@rplkit/builtins';
import type { Binary, Block, Call, Expression, Identifier, Macro, MacroCall, Member } from '@rplkit/syntax';
import { isFormatting } from '../template/access';
import { type Binding, isRow, type Node, outwardsFrom, type Place } from '../template/place';
import { isCallee } from '../unit/calls';
import type { Definition, Usage } from '../unit/usage';
import { throughBuiltin } from './builtin-flow';
import { equalitiesAround, inCase, itemAround } from './cases';
import type { Inputs } from './inputs';
import {
  computed,
  constantsIn,
  distinct,
  knownType,
  needsIn,
  type Origin,
  type Origins,
  spellingsOf,
} from './origin';
import { itemsOf, keysOf, lookUp, parsed, partsOf } from './parts';

/** The call of a function whose result is being followed, so that two calls of one helper stay apart. */
interface Invocation {
  readonly routine: Macro;
  readonly args: readonly Origins[];
  readonly depth: number;
  readonly known: Map<Expression, Origins>;
}

const MOST_DEPTH = 300;
const MOST_NESTED_CALLS = 3;
const MOST_PIECES = 40;
const LONGEST_RANGE = 50;
const DATE_METHOD = /^(?:day|hour|month)add$|^converttimezone$/;
const NUMBER_METHOD = /^(?:avg|min|max|rand)$/;

/** Follows values back through variables, calls and loops, to the inputs and constants that they come from. */
export class Flow {
  private readonly known = new Map<Usage, Map<Expression, Origins>>();
  private readonly open = new Set<Expression>();
  /** Answers that a circle cut short. They hold only until the outermost question is answered. */
  private provisional: { known: Map<Expression, Origins>; node: Expression }[] = [];
  private cuts = 0;
  /** What calls that spell no name pass: to a parameter, or to a macro as its `.node`. */
  private readonly passed = new Map<Node | undefined, Origins>();

  constructor(private readonly inputs: Inputs) {}

  of(node: Expression | undefined, usage: Usage, call?: Invocation): Origins {
    if (!node) return [];
    const inCall = call && usage.template.placeOf(node).macro?.node === call.routine ? call : undefined;
    const known = inCall?.known ?? this.known.get(usage) ?? new Map<Expression, Origins>();
    if (!inCall) this.known.set(usage, known);
    const answer = known.get(node);
    if (answer) return answer;
    if (this.open.has(node) || this.open.size > MOST_DEPTH) {
      this.cuts++;
      return [];
    }
    const { cuts } = this;
    this.open.add(node);
    const origins = distinct(this.find(node, usage, inCall));
    this.open.delete(node);
    known.set(node, origins);
    if (this.open.size === 0) {
      for (const each of this.provisional) each.known.delete(each.node);
      this.provisional = [];
    } else if (this.cuts > cuts) this.provisional.push({ known, node });
    return origins;
  }

  pass(receiver: Identifier | Macro, origins: Origins): void {
    this.passed.set(receiver, [...(this.passed.get(receiver) ?? []), ...origins]);
  }

  /** The document that a path names, as a need of its own. */
  document(path: Expression | undefined, usage: Usage): Origins {
    return spellingsOf(this.of(path, usage)).map(({ pieces }) => {
      const need = this.inputs.document(pieces);
      need.markRead(usage.template);
      return { kind: 'need', need };
    });
  }

  private find(node: Expression, usage: Usage, call: Invocation | undefined): Origins {
    const of = (inner: Expression | undefined): Origins => this.of(inner, usage, call);
    const { inputs } = this;
    const { template } = usage;
    switch (node.type) {
      case 'StringLiteral':
      case 'BooleanLiteral':
        return constant(node.value);
      case 'NumberLiteral':
        return constant(Number(node.digits));
      case 'StringTemplate':
        return text(
          node.parts.map((part) => (typeof part === 'string' ? constant(part) : of(part.expression))),
        );
      case 'SequenceLiteral':
        return [{ kind: 'sequence', items: node.items.map(of) }];
      case 'HashLiteral':
        return [
          {
            kind: 'hash',
            entries: node.entries.map(({ key, value }) => ({ key: of(key), value: of(value) })),
          },
        ];
      case 'Range': {
        const [from, to] = [node.from, node.to].map((end) =>
          end?.type === 'NumberLiteral' ? Number(end.digits) : NaN,
        );
        const length = Number(to) - Number(from) + Number(node.operator === '..');
        const values =
          length > 0 && length <= LONGEST_RANGE
            ? Array.from({ length }, (_, index) => Number(from) + index)
            : undefined;
        return [{ kind: 'sequence', items: [[{ kind: 'computed', type: 'number', values }]] }];
      }
      case 'SpecialVariable':
        if (node.name === 'node') return this.passed.get(template.placeOf(node).macro?.node) ?? [];
        if (/^(?:vars|globals|data_model)$/.test(node.name)) return [{ kind: 'names', areVariables: false }];
        return /^(?:now|today)$/.test(node.name) ? computed('timestamp') : [];
      case 'Identifier':
        return this.inCases(this.name(node, usage, call), node, usage, call);
      case 'Parentheses':
        return of(node.inner);
      case 'Default':
        return [...of(node.operand), ...of(node.fallback)];
      case 'Member':
        if (isFormatting(node.target)) return computed('text');
        return [
          ...this.inLibrary(node, usage),
          ...lookUp(of(node.target), constant(node.key.name), inputs, template),
        ];
      case 'Index': {
        if (isFormatting(node.target)) return computed('text');
        if (node.key.type !== 'Range') return lookUp(of(node.target), of(node.key), inputs, template);
        const [from, to] = [node.key.from, node.key.to].map((end) => constantsIn(of(end))[0]);
        if (typeof from !== 'number' || typeof to !== 'number') return of(node.target);
        const end = node.key.operator === '..' ? to + 1 : node.key.operator === '..*' ? from + to : to;
        return partsOf(of(node.target), { kind: 'slice', from, to: end }, template);
      }
      case 'Builtin':
        return throughBuiltin(node.name.name, of(node.operand), node.args?.map(of) ?? [], inputs, template);
      case 'Call':
        return this.result(node, usage, call);
      case 'Exists':
        return computed('boolean');
      case 'Unary': {
        if (node.operator === '!') return computed('boolean');
        const isNegative = node.operator === '-' && node.operand.type === 'NumberLiteral';
        return isNegative ? constant(-Number(node.operand.digits)) : computed('number');
      }
      case 'Binary':
        return combined(
          node.operator,
          () => [of(node.left), of(node.right)],
          isAppending(template.placeOf(node)),
        );
    }
  }

  private name(node: Identifier, usage: Usage, call: Invocation | undefined): Origins {
    const place = usage.template.placeOf(node);
    const binding = usage.binding(node.name, place);
    if (binding && binding.owner.type !== 'Macro') return this.bound(node, binding, usage, call);
    const { definitions, isAssigned } = usage.reaching(place);
    const assigned = definitions.flatMap((definition) => this.defined(definition, call));
    if (binding) {
      const index = call?.routine.parameters.findIndex(({ name }) => name.name === node.name) ?? -1;
      return [
        ...(call?.args[index] ?? this.sources(node, usage)),
        ...(this.passed.get(binding.declaration) ?? []),
        ...assigned,
      ];
    }
    if (isAssigned || (METHODS.has(node.name) && isCallee(place))) return assigned;
    if (node.name === 'DynamicVariable') return [{ kind: 'names', areVariables: true }];
    const need = this.inputs.name(node.name);
    need.markRead(usage.template);
    return [...assigned, { kind: 'need', need }];
  }

  private inCases(origins: Origins, node: Identifier, usage: Usage, call: Invocation | undefined): Origins {
    if (!needsIn(origins).some(itemAround)) return origins;
    const known = equalitiesAround(usage.template.placeOf(node)).flatMap(({ subject, value }) =>
      needsIn(this.of(subject, usage, call)).map((key) => ({ key, value })),
    );
    return origins.map((origin) => {
      if (origin.kind !== 'need') return origin;
      for (const { key, value } of known) {
        const need = inCase(origin.need, key, value, usage.template);
        if (need) return { ...origin, need };
      }
      return origin;
    });
  }

  private bound(node: Identifier, binding: Binding, usage: Usage, call: Invocation | undefined): Origins {
    const { owner } = binding;
    if (binding.declaration.name !== node.name)
      return computed(node.name.endsWith('_index') ? 'number' : 'boolean');
    if (isRow(binding)) return [{ kind: 'need', need: this.inputs.table(binding.owner.table.name) }];
    if (owner.type === 'MacroCall') return this.nested(owner, binding.declaration, usage);
    const home = owner.type === 'List' || owner.type === 'Items' ? homeOf(owner, usage) : undefined;
    let list: Place | undefined = home?.template.placeOf(owner);
    while (list && list.node.type !== 'List') list = list.parent;
    if (!home || list?.node.type !== 'List' || !('variables' in owner)) return this.sources(node, usage);
    const source = this.of(list.node.source, home, call);
    if (owner.variables.length === 1) return itemsOf(source, home.template);
    if (owner.variables[0]?.name === node.name)
      return itemsOf(keysOf(source, this.inputs, home.template), home.template);
    return lookUp(source, [], this.inputs, home.template);
  }

  /** What a macro's `<#nested>` passes to a variable of the call's body. */
  private nested(call: MacroCall, variable: Identifier, start: Usage): Origins {
    const index = call.loopVariables.indexOf(variable);
    return (homeOf(call, start)?.routines(call.callee) ?? []).flatMap(({ place, usage }) =>
      usage.template.places.flatMap(({ node, macro }) =>
        node.type === 'Nested' && macro === place ? this.of(node.args[index], usage) : [],
      ),
    );
  }

  private defined({ value, place, usage }: Definition, call: Invocation | undefined): Origins {
    if (place.node.type === 'Capture') return this.captured(place.node.body, usage, call);
    return place.node.type === 'Import' ? this.document(place.node.path, usage) : this.of(value, usage, call);
  }

  private captured(body: Block, usage: Usage, call: Invocation | undefined): Origins {
    const printed = body.filter((node) => node.type !== 'Text' || node.text.trim() !== '');
    const pieces = printed.map((node): Origins => {
      if (node.type === 'Text') return constant(node.text);
      if (node.type === 'Interpolation') return this.of(node.expression, usage, call);
      if (node.type === 'Include') return this.document(node.path, usage);
      if (node.type === 'Compress' || node.type === 'Join' || node.type === 'Attempt')
        return this.captured(node.body, usage, call);
      if (node.type === 'List') {
        const turn = this.captured(node.body, usage, call);
        return text([turn, turn]);
      }
      if (node.type !== 'If') return [];
      const blocks = [...node.branches.map((branch) => branch.body), node.otherwise ?? []];
      return distinct(blocks.flatMap((block) => this.captured(block, usage, call)));
    });
    return text(pieces);
  }

  private inLibrary({ target, key }: Member, usage: Usage): Origins {
    const library = usage.library(target, usage.template.placeOf(target));
    return library?.get(key.name).flatMap((definition) => this.defined(definition, undefined)) ?? [];
  }

  private sources(node: Expression, usage: Usage, call?: Invocation): Origins {
    return usage.sourcesOf(node).values.flatMap((source) => this.of(source.node, source.usage, call));
  }

  private result(node: Call, usage: Usage, call: Invocation | undefined): Origins {
    const place = usage.template.placeOf(node);
    const args = node.args.map((argument) => this.of(argument, usage, call));
    const name =
      node.callee.type === 'Identifier' && !usage.isVariable(node.callee.name, place) ? node.callee.name : '';
    if (!METHODS.has(name)) {
      const routine = usage.routine(node.callee, place);
      const depth = (call?.depth ?? 0) + 1;
      return this.sources(
        node,
        usage,
        routine && depth <= MOST_NESTED_CALLS ? { routine, args, depth, known: new Map() } : undefined,
      );
    }
    if (name === 'parsejson' || name === 'parsexml')
      return parsed(name === 'parsexml' ? 'xml' : 'json', args[0] ?? [], usage.template);
    if (name === 'load') return this.document(node.args[0], usage);
    if (name === 'randomsubset') return args[2] ?? [];
    if (name === 'nonemptyfields') return [];
    if (name === 'exists') return computed('boolean');
    return computed(DATE_METHOD.test(name) ? 'timestamp' : NUMBER_METHOD.test(name) ? 'number' : 'text');
  }
}

function constant(value: string | number | boolean): Origins {
  return [{ kind: 'constant', value }];
}

function text(pieces: readonly Origins[]): Origins {
  const [only] = pieces;
  if (only && pieces.length === 1)
    return only.map((origin) => (origin.kind === 'need' ? { ...origin, isText: true } : origin));
  const flat = pieces.flatMap((piece) =>
    piece.length === 1 && piece[0]?.kind === 'text' ? piece[0].pieces : [piece],
  );
  return flat.length > MOST_PIECES ? computed('text') : [{ kind: 'text', pieces: flat }];
}

function combined(
  operator: Binary['operator'],
  operands: () => [Origins, Origins],
  isRepeated: boolean,
): Origins {
  if (operator !== '+') return computed('-*/%'.includes(operator) ? 'number' : 'boolean');
  const [left, right] = operands();
  const isCollection = ({ kind }: Origin): boolean => kind === 'sequence' || kind === 'hash';
  if (left.some(isCollection) || right.some(isCollection)) return [...left, ...right];
  const types = [knownType(left), knownType(right)];
  if (types.includes('number') && !types.includes('text')) return computed('number');
  return text(isRepeated && needsIn(right).length > 0 ? [left, right, right] : [left, right]);
}

/** `all = all + more` in a loop. */
function isAppending(place: Place): boolean {
  const { node, parent } = place;
  const name = node.type === 'Binary' && node.left.type === 'Identifier' ? node.left.name : undefined;
  return (
    parent?.node.type === 'Assign' &&
    parent.node.assignments.some(({ target, value }) => value === node && target.name === name) &&
    [...outwardsFrom(parent)].some((outer) => outer.node.type === 'List')
  );
}

/** The usage whose template holds a loop: this one, or one that includes it. */
function homeOf(loop: Binding['owner'], start: Usage): Usage | undefined {
  const usages = new Set([start]);
  for (const usage of usages) {
    if (usage.template.holds(loop)) return usage;
    for (const includer of usage.includers) usages.add(includer.usage);
  }
  return undefined;
}
