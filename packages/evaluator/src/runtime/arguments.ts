import { didYouMean } from '@rplkit/syntax';
import type { Operand } from '../compile/operand';
import { Problem } from '../problem';
import { inJavaHashOrder } from '../values/hash-order';
import type { Value } from '../values/value';
import { isMissingError } from './forgiving';
import type { Frame } from './frame';
import type { Macro, MacroDefinition } from './macro';
import { enter } from './run-program';
import type { Site } from './site';

export interface NamedArgument {
  readonly name: string;
  readonly nameSite: Site;
  readonly value: Operand;
}

/** The frame for a call with positional arguments. */
export function bindPositional(macro: Macro, args: readonly Operand[], caller: Frame, site: Site): Frame {
  const { definition } = macro;
  const { parameters, hasCatchAll } = definition;
  if (args.length > parameters.length && !hasCatchAll) {
    const counts = `at most ${parameters.length} argument${parameters.length === 1 ? '' : 's'}, but is given ${args.length}`;
    throw new Problem('argument', `The ${signature(definition)} takes ${counts}.`);
  }
  const frame = enter(definition, macro.namespace, caller, site);
  const rest: (Value | undefined)[] | undefined = hasCatchAll ? [] : undefined;
  let slot = 0;
  for (const { evaluate } of args) {
    if (slot < parameters.length) frame.slots[slot++] = evaluate(caller);
    else rest?.push(evaluate(caller));
  }
  if (rest) frame.slots[parameters.length] = rest;
  applyDefaults(definition, frame, args);
  return frame;
}

/** The named arguments of one call, matched to the parameters of the macro that it called last. */
export class NamedArguments {
  private matched: MacroDefinition | undefined = undefined;
  private bindings: readonly { readonly slot: number; readonly value: Operand }[] = [];
  private bySlot: Given = [];
  private extras: readonly NamedArgument[] = [];

  constructor(private readonly args: readonly NamedArgument[]) {}

  bind(macro: Macro, caller: Frame, site: Site): Frame {
    const { definition } = macro;
    if (this.matched !== definition) this.match(definition, caller);
    const { bindings, bySlot, extras } = this;
    const frame = enter(definition, macro.namespace, caller, site);
    for (const { slot, value } of bindings) frame.slots[slot] = value.evaluate(caller);
    if (definition.hasCatchAll) frame.slots[definition.parameters.length] = evaluateAll(extras, caller);
    applyDefaults(definition, frame, bySlot);
    return frame;
  }

  /** Their values, for a directive that is no macro. */
  evaluate(caller: Frame): Map<string, Value | undefined> {
    return evaluateAll(this.args, caller);
  }

  private match(definition: MacroDefinition, caller: Frame): void {
    const names = definition.parameters.map(({ name }) => name);
    const byName = new Map(this.args.map((argument) => [argument.name, argument]));
    const args = inJavaHashOrder([...byName.keys()]).flatMap((name) => byName.get(name) ?? []);
    const extras = args.filter(({ name }) => !names.includes(name));
    const [unknown] = extras;
    if (unknown && !definition.hasCatchAll) {
      const description = `The ${signature(definition)} has no parameter ${unknown.name}.`;
      throw unknown.nameSite.error('argument', description + didYouMean(unknown.name, names), caller);
    }
    this.bindings = args
      .map(({ name, value }) => ({ slot: names.indexOf(name), value }))
      .filter(({ slot }) => slot >= 0);
    this.bySlot = names.map((name) => byName.get(name)?.value);
    this.extras = extras;
    this.matched = definition;
  }
}

function evaluateAll(args: readonly NamedArgument[], caller: Frame): Map<string, Value | undefined> {
  return new Map(args.map(({ name, value }) => [name, value.evaluate(caller)]));
}

/** The arguments of a call, in the order of the parameters. */
type Given = readonly (Operand | undefined)[];

// A default may read any other parameter, so those that fail are tried again while others make progress.
function applyDefaults(definition: MacroDefinition, frame: Frame, given: Given): void {
  const { parameters } = definition;
  const { slots } = frame;
  for (;;) {
    let progress = false;
    let failure: unknown;
    for (let slot = 0; slot < parameters.length; slot++) {
      if (slots[slot] !== undefined) continue;
      const fallback = parameters[slot]?.fallback;
      if (!fallback) throw absentArgument(definition, slot, given[slot]);
      try {
        slots[slot] = fallback(frame);
        progress = true;
      } catch (error) {
        if (!isMissingError(error)) throw error;
        failure ??= error;
      }
    }
    if (failure === undefined) return;
    if (!progress) throw failure;
  }
}

function absentArgument(definition: MacroDefinition, slot: number, given: Operand | undefined): Problem {
  const why = given ? `but ${given.quote()} is missing` : 'and the call gives none';
  return new Problem(
    'argument',
    `The ${signature(definition)} needs a value for ${definition.parameters[slot]?.name}, ${why}.`,
  );
}

function signature({ kind, name, parameters }: MacroDefinition): string {
  return `${kind} ${name}(${parameters.map((parameter) => parameter.name).join(', ')})`;
}
