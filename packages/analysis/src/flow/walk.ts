import {
  type Attempt,
  type Call,
  childrenOf,
  type Data,
  type Expression,
  type If,
  type Items,
  type List,
  type Macro,
  type MacroCall,
  type Statement,
  type Switch,
} from '@rplkit/syntax';
import { type Node, type Place, withoutParentheses } from '../template/place';
import { type Definition, Reach, type Shared, type Step, type Usage } from '../unit/usage';
import type { Junction } from './state';
import { type Effects, Variables } from './variables';

/** After this many nodes, a body that has been walked is not walked again: what it assigned is taken as possible. */
const MOST_NODES = 150_000;
/** Of blocks, calls and includes together. The stack would not hold many more. */
const MOST_DEPTH = 400;

/** How the walk came to a place. */
export interface Route {
  readonly usage: Usage;
  readonly isAttempted: boolean;
  /** Whether a computed path led here. */
  readonly isGuess: boolean;
}

interface Frame extends Route {
  /** The running macro or function. It is also the scope of its locals. */
  readonly call?: { readonly end: Junction<Definition>; readonly nested?: () => void };
  /** The templates and routines that this code runs inside of. A call's body runs outside the macro that it calls. */
  readonly inside: readonly object[];
  /** Whether no launch comes this way: nothing calls the macro. */
  readonly isIdle?: boolean;
  readonly breakTo?: Junction<Definition>;
  readonly continueTo?: Junction<Definition>;
}

/** The templates that an include, import or `?exec` may run. */
export interface Entered {
  readonly usages: readonly Usage[];
  /** Whether it may run none of them. */
  readonly isOptional: boolean;
  readonly isGuess: boolean;
}

export interface Observer {
  /** Called once for each node, after its operands. */
  step(step: Step): void;
  /** Called whenever the walk reaches an include, an import, a built-in or a call. */
  enter(place: Place, route: Route): Entered | undefined;
}

/** One pass over a template and all that it reaches, in order of execution, taking every branch. */
export class Walk {
  private readonly variables: Variables;
  private readonly definitions = new Map<Usage, Map<Node, Definition>>();
  private readonly effects = new Map<object, Effects>();
  private nodes = 0;
  private depth = 0;
  /** How many branches and loops around this point a mail may pass by. */
  private choices = 0;

  constructor(
    private readonly shared: Shared,
    private readonly observer: Observer,
  ) {
    this.variables = new Variables(shared);
  }

  /** `usages` grows as the walk goes. What nothing calls is walked last, each as if it alone ran. */
  run(usages: readonly Usage[]): void {
    const { state } = this.variables;
    for (const usage of usages) {
      const frame = { usage, isAttempted: false, isGuess: usage !== usages[0] && usage.isGuess, inside: [] };
      if (!this.effects.has(usage)) this.template(frame);
      for (const definition of usage.ownDefinitions) {
        if (definition.place.node.type !== 'Macro' || this.effects.has(definition)) continue;
        state.branch(state.junction(), () => this.routine(definition, { ...frame, isIdle: true }));
      }
    }
  }

  private template(frame: Frame): void {
    const { usage } = frame;
    usage.isGuess &&= frame.isGuess;
    this.once(usage, frame, () => {
      // A macro can be called from above its definition.
      for (const definition of usage.ownDefinitions)
        if (definition.place.node.type === 'Macro') this.variables.define(definition, undefined);
      this.block(usage.template.ast.body, { ...frame, inside: [...frame.inside, usage] });
    });
  }

  /** Walks a body that may be reached many times, or from inside itself. */
  private once(key: object, { inside }: Frame, walk: () => void): void {
    const effects = this.effects.get(key);
    if (inside.includes(key) || this.depth > MOST_DEPTH || (effects && this.nodes > MOST_NODES)) {
      this.shared.hasSkippedRuns = true;
      if (effects) this.variables.allow(effects);
    } else {
      this.effects.set(key, this.variables.effectsOf(walk));
    }
  }

  private block(body: readonly Statement[], frame: Frame): void {
    this.depth++;
    for (const node of body) this.statement(node, frame);
    this.depth--;
  }

  private statement(node: Statement, frame: Frame): void {
    if (node.type === 'If') return this.choice(node, frame);
    if (node.type === 'Assign') {
      for (const { target, value } of node.assignments) {
        if (value) this.expression(value, frame);
        this.define(target, frame);
      }
    }
    for (const operand of operandsOf(node)) this.expression(operand, frame);
    const place = this.pass(frame.usage.template.placeOf(node), frame);
    const { state } = this.variables;
    switch (node.type) {
      case 'Switch':
        return this.perhaps(true, () => this.cases(node, frame));
      case 'List':
      case 'Items':
      case 'Data':
        return this.perhaps(mayBeEmpty(node), () => this.loop(node, frame));
      case 'Attempt':
        return this.attempt(node, frame);
      case 'Capture':
        this.block(node.body, frame);
        return this.define(node.target, frame);
      case 'Macro':
        return this.define(node.name, frame);
      case 'MacroCall':
        return this.macroCall(node, place, frame);
      case 'Nested':
        return frame.call?.nested?.();
      case 'Include':
        return this.enter(place, frame);
      case 'Import':
        this.define(node.alias, frame);
        return this.enter(place, { ...frame, call: undefined });
      case 'Break':
        return state.leave(frame.breakTo);
      case 'Continue':
        return state.leave(frame.continueTo);
      case 'Return':
        return state.leave(frame.call?.end);
      case 'Halt':
        return state.leave();
      case 'Sep':
        return this.either([() => this.block(node.body, frame)], true);
      default:
        if ('body' in node) this.block(node.body, frame);
    }
  }

  /** Not by recursion, since `a + b + …` can be thousands deep. */
  private expression(root: Expression, frame: Frame): void {
    const { places } = frame.usage.template;
    const open = [frame.usage.template.placeOf(root)];
    // Places are listed with each before its operands, so one is complete when the next is no operand of it.
    for (let index = (open[0]?.index ?? 0) + 1, last = open.at(-1); last; last = open.at(-1)) {
      const next = places[index];
      if (next?.parent === last) {
        open.push(next);
        index++;
        this.choices += Number(isSkippable(next));
      } else {
        open.pop();
        this.operation(last, frame);
        this.choices -= Number(isSkippable(last));
      }
    }
  }

  private operation(place: Place, frame: Frame): void {
    const { node } = this.pass(place, frame);
    if (node.type === 'Identifier') this.variables.read(node.name, place, frame.usage, frame.call);
    else if (node.type === 'Builtin' || (node.type === 'Call' && !this.call(node, frame)))
      this.enter(place, frame);
  }

  private pass(place: Place, { usage, isAttempted, isGuess, isIdle }: Frame): Place {
    this.nodes++;
    const reach =
      isAttempted || isGuess || isIdle ? Reach.harmless : this.choices > 0 ? Reach.some : Reach.every;
    if (usage.pass(place, reach)) this.observer.step({ place, usage });
    return place;
  }

  private define(name: Node, { usage, call }: Frame): void {
    let byName = this.definitions.get(usage);
    if (!byName)
      this.definitions.set(usage, (byName = new Map(usage.ownDefinitions.map((it) => [it.name, it]))));
    const definition = byName.get(name);
    if (definition) this.variables.define(definition, call);
  }

  private perhaps(isChoice: boolean, walk: () => void): void {
    this.choices += Number(isChoice);
    walk();
    this.choices -= Number(isChoice);
  }

  private either(ways: readonly (() => void)[], isOptional: boolean): void {
    const { state } = this.variables;
    const end = state.junction();
    this.perhaps(isOptional || ways.length > 1, () => {
      for (const way of ways) state.branch(end, way);
    });
    if (isOptional) end.paths.push(new Map());
    state.join(end);
  }

  private choice(node: If, frame: Frame): void {
    const { state } = this.variables;
    const end = state.junction();
    const { choices } = this;
    for (const { condition, body } of node.branches) {
      this.expression(condition, frame);
      this.pass(frame.usage.template.placeOf(node), frame);
      this.choices = choices + 1;
      state.branch(end, () => this.block(body, frame));
    }
    state.branch(end, () => this.block(node.otherwise ?? [], frame));
    this.choices = choices;
    state.join(end);
  }

  private cases({ cases }: Switch, frame: Frame): void {
    const { state } = this.variables;
    const end = state.junction();
    let fallen = state.junction();
    for (const { value, body } of cases) {
      if (value) this.expression(value, frame);
      const start = { ...fallen, paths: [...fallen.paths, new Map()] };
      fallen = state.junction();
      state.branch(fallen, () => {
        state.join(start);
        this.block(body, { ...frame, breakTo: end });
      });
    }
    end.paths.push(...fallen.paths);
    if (cases.every(({ value }) => value)) end.paths.push(new Map());
    state.join(end);
  }

  private loop(node: List | Items | Data, frame: Frame): void {
    const { state } = this.variables;
    const end = state.junction();
    state.loop(end, (next) => this.block(node.body, { ...frame, breakTo: end, continueTo: next }));
    const otherwise = node.type === 'List' ? node.otherwise : undefined;
    if (otherwise || mayBeEmpty(node)) state.branch(end, () => this.block(otherwise ?? [], frame));
    state.join(end);
  }

  private attempt({ body, recovery }: Attempt, frame: Frame): void {
    let effects: Effects = new Map();
    const attempt = (): void => {
      effects = this.variables.effectsOf(() => this.block(body, { ...frame, isAttempted: true }));
    };
    const recover = (): void => {
      this.variables.allow(effects);
      this.block(recovery, frame);
    };
    this.either([attempt, recover], false);
  }

  private enter(place: Place, frame: Frame): void {
    const entered = this.observer.enter(place, frame);
    if (!entered?.usages.length) return;
    const { call, isAttempted, isIdle, inside } = frame;
    const isGuess = frame.isGuess || entered.isGuess;
    const ways = entered.usages.map(
      (usage) => () => this.template({ usage, call, isAttempted, isGuess, isIdle, inside }),
    );
    this.either(ways, entered.isOptional);
  }

  private macroCall(node: MacroCall, place: Place, frame: Frame): void {
    let isNested = node.body.length === 0;
    const nested = (): void => {
      isNested = true;
      this.once(place, frame, () => this.block(node.body, frame));
    };
    const isKnown = this.call(node, frame, nested);
    // An unknown directive, such as <@compress>, is taken to run its body.
    if (!isNested) this.either([() => this.block(node.body, frame)], isKnown);
  }

  /** False when the callee is no macro or function that we know. */
  private call(node: Call | MacroCall, frame: Frame, nested?: () => void): boolean {
    const routines = frame.usage.routines(node.callee);
    for (const { place } of routines) {
      const macro = place.node as Macro;
      const calls = this.shared.calls.get(macro) ?? new Map<Call | MacroCall, Usage>();
      this.shared.calls.set(macro, calls.set(node, frame.usage));
    }
    const ways = routines.map((routine) => () => this.routine(routine, frame, nested));
    if (ways.length > 0) this.either(ways, false);
    return ways.length > 0;
  }

  private routine(definition: Definition, caller: Frame, nested?: () => void): void {
    const { state } = this.variables;
    const { parameters, body } = definition.place.node as Macro;
    const { isAttempted, isGuess, isIdle, inside } = caller;
    this.once(definition, caller, () => {
      const end = state.junction();
      const frame = {
        usage: definition.usage,
        isAttempted,
        isGuess,
        isIdle,
        call: { end, nested },
        inside: [...inside, definition],
      };
      state.branch(end, () => {
        for (const { fallback } of parameters) if (fallback) this.expression(fallback, frame);
        this.block(body, frame);
      });
      state.join(end);
    });
  }
}

/** The expressions that a directive evaluates before it does anything else. */
function operandsOf(node: Statement): Expression[] {
  switch (node.type) {
    case 'Text':
    case 'Macro':
    case 'Attempt':
      return [];
    case 'Interpolation':
      return [node.expression];
    case 'Assign':
      return node.namespace ? [node.namespace] : [];
    case 'Switch':
      return [node.subject];
    case 'List':
      return [node.source];
    default: {
      const body = new Set<Node>('body' in node ? node.body : []);
      return childrenOf(node).filter((child) => !body.has(child)) as Expression[];
    }
  }
}

/** The right side of `&&`, `||` and `!`. */
function isSkippable({ node, parent }: Place): boolean {
  const holder = parent?.node;
  if (holder?.type === 'Default') return holder.fallback === node;
  return (
    holder?.type === 'Binary' &&
    holder.right === node &&
    (holder.operator === '&&' || holder.operator === '||')
  );
}

function mayBeEmpty(node: List | Items | Data): boolean {
  if (node.type !== 'List') return node.type === 'Data';
  const source = withoutParentheses(node.source);
  // 1..0 counts down.
  if (source.type === 'Range') return source.operator !== '..';
  return source.type !== 'SequenceLiteral' || source.items.length === 0;
}
