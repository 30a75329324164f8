import type { Value } from '@rplkit/xml';
import { compileContent } from '../compile/content';
import type { Site } from '../compile/site';
import { asParameter, compileBinding } from '../instructions/variables';
import { type Run, STOP } from '../runtime/run';

const BEING_EVALUATED = Symbol('being evaluated');

/** A top-level variable or parameter. It is evaluated when it is first read, so the order of declarations is free. */
export class GlobalVariable {
  private slot = 0;

  constructor(private readonly site: Site) {}

  get isParameter(): boolean {
    return this.site.is('param');
  }

  compile(): void {
    const { slot, bind } = compileBinding(this.site, compileContent);
    this.slot = slot;
    this.site.routine.start = this.site.own(bind)(STOP);
  }

  valueIn(run: Run): Value {
    const values = run.tableOf<GlobalVariable, Value | typeof BEING_EVALUATED>(GlobalVariable);
    const known = values.get(this);
    if (known === BEING_EVALUATED)
      throw this.site.error(`$${this.site.required('name')} is defined in terms of itself.`);
    if (known !== undefined) return known;
    values.set(this, BEING_EVALUATED);
    const value = run.keepingFocus(() => this.evaluate(run));
    values.set(this, value);
    return value;
  }

  private evaluate(run: Run): Value {
    const { locals, rule, decimalFormats } = run;
    const { slotCount, start } = this.site.routine;
    run.focus(run.root, 1, 1);
    run.locals = new Array<undefined>(slotCount);
    run.rule = undefined;
    run.decimalFormats = undefined;
    run.execute(start);
    const value = run.locals[this.slot] as Value;
    run.locals = locals;
    run.rule = rule;
    run.decimalFormats = decimalFormats;
    return this.isParameter ? asParameter(value, run) : value;
  }
}
