/** What a variable may hold at one point: one definition, or what several paths have left. */
export interface Value<Definition> {
  readonly definition?: Definition;
  readonly parts: Value<Definition>[];
  /** On some path it was not assigned here. */
  readonly mayBeAbsent: boolean;
  /** On some path it was not assigned here, nor as a global. */
  readonly mayBeUnset: boolean;
  /** The value at the head of a loop whose end has not been reached. */
  isOpen?: boolean;
}

export const UNSET: Value<never> = { parts: [], mayBeAbsent: true, mayBeUnset: true };
export const ONLY_GLOBAL: Value<never> = { parts: [], mayBeAbsent: true, mayBeUnset: false };

/** One variable of one scope. */
export type Slot = object;

/** What one path has assigned. */
export type Changes<Definition> = Map<Slot, Value<Definition>>;

export interface Layer<Definition> {
  readonly changes: Changes<Definition>;
  readonly outer: Layer<Definition> | undefined;
  /** In a loop, the values at its head. Each is made when it is first read, and completed at the loop's end. */
  readonly heads?: Changes<Definition>;
}

/** A point that several paths lead to, such as the end of a loop for its `<#break>`s. */
export interface Junction<Definition> {
  readonly layer: Layer<Definition>;
  readonly paths: Changes<Definition>[];
}

export function merged<Definition>(parts: Value<Definition>[]): Value<Definition> {
  if (parts.length === 1 && parts[0]) return parts[0];
  return {
    parts,
    mayBeAbsent: parts.some(({ mayBeAbsent }) => mayBeAbsent),
    mayBeUnset: parts.some(({ mayBeUnset }) => mayBeUnset),
  };
}

/** The definitions behind some values; nothing while a loop may still add to them. */
export function originsOf<Definition>(values: readonly Value<Definition>[]): Definition[] | undefined {
  const definitions = new Set<Definition>();
  const seen = new Set(values);
  for (const { definition, parts, isOpen } of seen) {
    if (isOpen) return undefined;
    if (definition) definitions.add(definition);
    for (const part of parts) seen.add(part);
  }
  return [...definitions];
}

/** The variables during a walk. A branch holds only what it changes, so that its cost is its own size. */
export class State<Definition> {
  private layer: Layer<Definition> = { changes: new Map(), outer: undefined };
  /** Whether the path has left, by `<#break>`, `<#return>` or the like. What follows is still walked. */
  private hasLeft = false;

  get(slot: Slot, from: Layer<Definition> | undefined = this.layer): Value<Definition> {
    for (let layer: Layer<Definition> | undefined = from; layer; layer = layer.outer) {
      const value = layer.changes.get(slot) ?? layer.heads?.get(slot);
      if (value) return value;
      if (!layer.heads || !layer.outer) continue;
      const before = this.get(slot, layer.outer);
      const head = {
        parts: [before],
        mayBeAbsent: before.mayBeAbsent,
        mayBeUnset: before.mayBeUnset,
        isOpen: true,
      };
      layer.heads.set(slot, head);
      return head;
    }
    return UNSET;
  }

  set(slot: Slot, value: Value<Definition>): void {
    this.layer.changes.set(slot, value);
  }

  junction(): Junction<Definition> {
    return { layer: this.layer, paths: [] };
  }

  /** Walks one way from here to the junction. */
  branch(to: Junction<Definition>, walk: () => void, heads?: Changes<Definition>): void {
    const { layer, hasLeft } = this;
    this.layer = { changes: new Map(), outer: layer, heads };
    this.hasLeft = false;
    walk();
    this.leave(to);
    this.layer = layer;
    this.hasLeft = hasLeft;
  }

  /** Walks the body of a loop once, and lets its start see what its end leaves. */
  loop(after: Junction<Definition>, walk: (next: Junction<Definition>) => void): void {
    const next = this.junction();
    const heads: Changes<Definition> = new Map();
    this.branch(next, () => walk(next), heads);
    for (const [slot, head] of heads) {
      head.parts.push(...next.paths.flatMap((path) => path.get(slot) ?? []));
      head.isOpen = false;
    }
    after.paths.push(...next.paths);
  }

  /** Ends this path: at a junction, or for good. */
  leave(to?: Junction<Definition>): void {
    if (to && !this.hasLeft) to.paths.push(this.changesSince(to.layer));
    this.hasLeft = true;
  }

  /** Goes on from a junction, with all that its paths may have assigned. */
  join({ paths }: Junction<Definition>): void {
    if (paths.length === 0) this.hasLeft = true;
    const values = new Map<Slot, Value<Definition>[]>();
    for (const path of paths) {
      for (const [slot, value] of path) {
        const known = values.get(slot);
        if (known) known.push(value);
        else values.set(slot, [value]);
      }
    }
    for (const [slot, parts] of values)
      this.set(slot, merged(parts.length < paths.length ? [...parts, this.get(slot)] : parts));
  }

  private changesSince(start: Layer<Definition>): Changes<Definition> {
    const changes: Changes<Definition> = new Map();
    for (
      let layer: Layer<Definition> | undefined = this.layer;
      layer && layer !== start;
      layer = layer.outer
    ) {
      for (const [slot, value] of layer.changes) if (!changes.has(slot)) changes.set(slot, value);
    }
    return changes;
  }
}
