import type { Evaluate } from '../compile/operand';
import { Model, type Value } from '../values/value';
import type { Execute, Frame } from './frame';
import type { Namespace } from './namespace';

export interface MacroParameter {
  readonly name: string;
  readonly fallback: Evaluate | undefined;
}

/** The compiled form of a `<#macro>` or a `<#function>`. */
export class MacroDefinition {
  constructor(
    readonly name: string,
    readonly kind: 'macro' | 'function',
    /** In the first slots of its frame; the catch-all has the one after them. */
    readonly parameters: readonly MacroParameter[],
    readonly hasCatchAll: boolean,
    readonly body: Execute,
    readonly slotCount: number,
    readonly weight: number,
  ) {}

  define({ render, namespace }: Frame): void {
    render.setVariable(namespace.variables, this.name, new Macro(this, namespace));
  }
}

/** A macro or a function as a value. It runs in the namespace that defined it. */
export class Macro extends Model {
  constructor(
    readonly definition: MacroDefinition,
    readonly namespace: Namespace,
  ) {
    super();
  }

  describe(): string {
    return `a ${this.definition.kind}`;
  }

  override whyNotText(): string {
    const { kind, name } = this.definition;
    return ` Call it as ${kind === 'macro' ? `<@${name} />` : `${name}(…)`}.`;
  }
}

/** The body of a `<@call>`, which runs in the frame of the code that holds it. */
export class NestedContent {
  constructor(
    private readonly body: Execute,
    private readonly firstSlot: number,
    private readonly variableCount: number,
    readonly weight: number,
  ) {}

  /** Sets its loop variables, and gives the body to run. */
  bind(args: readonly (Value | undefined)[], frame: Frame): Execute {
    for (let index = 0; index < this.variableCount; index++)
      frame.slots[this.firstSlot + index] = args[index];
    return this.body;
  }
}
