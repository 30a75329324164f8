import type { Expression, Macro, MacroCall } from '@rplkit/syntax';
import { withoutParentheses } from '../template/place';
import type { Unit } from '../unit/unit';
import type { Step } from '../unit/usage';

/** A call such as `<@.vars[name] />`, with the macros that it can be. */
export interface ComputedCall extends Step {
  readonly call: MacroCall;
  readonly name: Expression;
  readonly macros: readonly Macro[];
}

/** Which macros and functions of a unit can run, also when no call spells their name. */
export class Routines {
  readonly computedCalls: ComputedCall[] = [];
  /** Those that only `<#visit>` and `<#recurse>` can call. */
  readonly handlers: Macro[];
  private readonly live = new Set<Macro>();

  constructor({ steps, entry }: Unit) {
    const macros = steps.flatMap(({ place: { node } }) => (node.type === 'Macro' ? [node] : []));
    const mentions = new Map<unknown, Set<string>>();
    for (const {
      place: { node, macro },
    } of steps) {
      const name =
        node.type === 'Identifier' ? node.name : node.type === 'Member' ? node.key.name : undefined;
      if (name !== undefined)
        mentions.set(macro?.node, (mentions.get(macro?.node) ?? new Set<string>()).add(name));
    }
    const unnamed = macros.filter(
      ({ kind, name }) => kind === 'macro' && ![...mentions.values()].some((names) => names.has(name.name)),
    );
    for (const step of steps) {
      const { node: call } = step.place;
      const name = call.type === 'MacroCall' ? computedNameOf(call.callee) : undefined;
      if (call.type === 'MacroCall' && name)
        this.computedCalls.push({
          ...step,
          call,
          name,
          macros: unnamed.filter((macro) => accepts(macro, call)),
        });
    }
    const visits = steps.some(({ place }) => place.node.type === 'Visit');
    this.handlers = visits ? unnamed.filter(({ parameters }) => parameters.length === 0) : [];
    const roots = [
      ...macros.filter((macro) => entry.holds(macro)),
      ...this.handlers,
      ...this.computedCalls.flatMap((call) => call.macros),
    ];
    for (const caller of [undefined, ...roots]) this.reach(caller, macros, mentions);
  }

  canRun({ place: { macro } }: Step): boolean {
    return macro?.node.type !== 'Macro' || this.live.has(macro.node);
  }

  private reach(
    caller: Macro | undefined,
    macros: readonly Macro[],
    mentions: ReadonlyMap<unknown, ReadonlySet<string>>,
  ): void {
    if (caller) this.live.add(caller);
    for (const macro of macros)
      if (!this.live.has(macro) && mentions.get(caller)?.has(macro.name.name))
        this.reach(macro, macros, mentions);
  }
}

function computedNameOf(callee: Expression): Expression | undefined {
  const node = withoutParentheses(callee);
  if (node.type === 'Index') return node.key;
  return node.type === 'Builtin' && node.name.name === 'eval' ? node.operand : undefined;
}

function accepts({ parameters, catchAll }: Macro, { named, positional }: MacroCall): boolean {
  const names = parameters.map(({ name }) => name.name);
  const isGiven = (name: string, index: number): boolean =>
    index < positional.length || named.some((argument) => argument.name.name === name);
  const takesAll = positional.length <= names.length && named.every(({ name }) => names.includes(name.name));
  return (
    (catchAll !== undefined || takesAll) &&
    parameters.every(({ name, fallback }, index) => fallback ?? isGiven(name.name, index))
  );
}
