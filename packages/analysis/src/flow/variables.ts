import type { Place } from '../template/place';
import type { Definition, Shared, Usage } from '../unit/usage';
import { merged, ONLY_GLOBAL, type Slot, State, UNSET, type Value } from './state';

/** Some assignments, each with the variable that it sets. */
export type Effects = ReadonlyMap<Definition, Slot>;

/** RPL's scopes over the state of a walk: a call's locals, then the namespace, then the globals. */
export class Variables {
  readonly state = new State<Definition>();
  private readonly slots = new WeakMap<object, Map<string, Slot>>();
  private readonly log: [Definition, Slot][] = [];

  constructor(private readonly shared: Shared) {}

  read(name: string, place: Place, usage: Usage, call: object | undefined): void {
    const binding = usage.binding(name, place);
    // A <#local> can replace a parameter, and nothing can replace a loop variable.
    const scopes = binding
      ? [binding.owner.type === 'Macro' && call]
      : [call, usage.namespace, this.shared.globals];
    const values: Value<Definition>[] = [];
    for (const scope of scopes) {
      const value = scope ? this.state.get(this.slot(scope, name)) : UNSET;
      values.push(value);
      if (!value.mayBeAbsent) break;
    }
    const isAssigned = values.some(({ mayBeUnset }) => !mayBeUnset);
    const known = usage.reads.get(place);
    if (!known) return void usage.reads.set(place, { values, isAssigned });
    known.values.push(...values.filter((value) => value !== UNSET && value !== known.values.at(-1)));
    known.isAssigned &&= isAssigned;
  }

  define(definition: Definition, call: object | undefined): void {
    const { globals, main } = this.shared;
    const { usage, scope, place } = definition;
    if (scope === 'global') this.noteGlobal(definition);
    if (place.node.type === 'Import' && usage.namespace === main) this.assign(definition, globals);
    this.assign(
      definition,
      scope === 'local' ? (call ?? usage) : scope === 'assign' ? usage.namespace : globals,
    );
  }

  /** All that a walk assigns, on any path. */
  effectsOf(walk: () => void): Effects {
    const start = this.log.length;
    walk();
    return new Map(this.log.slice(start));
  }

  /** Each of them may have happened. */
  allow(effects: Effects): void {
    for (const [definition, slot] of effects) {
      this.state.set(slot, merged([valueOf(definition), this.state.get(slot)]));
      this.log.push([definition, slot]);
    }
  }

  private assign(definition: Definition, scope: object): void {
    const slot = this.slot(scope, definition.name.name);
    this.state.set(slot, valueOf(definition));
    this.log.push([definition, slot]);
  }

  private noteGlobal(definition: Definition): void {
    const { usage, name } = definition;
    const shadows = usage.shadows.get(definition) ?? [];
    usage.shadows.set(definition, shadows);
    for (const namespace of new Set([usage.namespace, this.shared.main])) {
      const slot = this.slot(namespace, name.name);
      const before = this.state.get(slot);
      shadows.push(before);
      // So a name that one branch assigns and another makes global is known after both.
      if (before.mayBeUnset) this.state.set(slot, { ...ONLY_GLOBAL, parts: [before] });
    }
  }

  private slot(scope: object, name: string): Slot {
    let slots = this.slots.get(scope);
    if (!slots) this.slots.set(scope, (slots = new Map<string, Slot>()));
    let slot = slots.get(name);
    if (!slot) slots.set(name, (slot = {}));
    return slot;
  }
}

function valueOf(definition: Definition): Value<Definition> {
  return { definition, parts: [], mayBeAbsent: false, mayBeUnset: false };
}
