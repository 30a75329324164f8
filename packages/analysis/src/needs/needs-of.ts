import type { Expression } from '@rplkit/syntax';
import type { Unit } from '../unit/unit';
import type { Step, Usage } from '../unit/usage';
import { needsBehind } from './behind';
import { Demands } from './demands';
import { Flow } from './flow';
import { Inputs } from './inputs';
import type { Need } from './need';
import { needsIn } from './origin';
import { Routines } from './routines';
import { noteComputedCall, noteComputedPath, noteDispatch, noteVisits } from './selections';

/** What some units need from outside, such as the parts of one campaign, and what their uses imply. */
export class Needs {
  readonly inputs = new Inputs();
  private readonly flow = new Flow(this.inputs);

  constructor(units: readonly Unit[]) {
    for (const unit of units) {
      const routines = new Routines(unit);
      for (const call of routines.computedCalls) noteComputedCall(call, this.flow);
      noteVisits(unit, routines, this.flow);
      for (const step of unit.steps) {
        if (!routines.canRun(step)) continue;
        new Demands(this.flow, this.inputs, step.usage).note(step.place.node);
        noteDispatch(step, unit, this.flow);
      }
      for (const reference of unit.references) noteComputedPath(reference, unit, this.flow, this.inputs);
      for (const { ownDefinitions } of unit.usages)
        for (const { name, scope } of ownDefinitions)
          if (scope !== 'local') this.inputs.assigned.add(name.name);
    }
  }

  /** The needs whose value an expression may have, also through variables, calls and changes of letter case. */
  of(node: Expression, usage: Usage): Need[] {
    return needsIn(this.flow.of(node, usage));
  }

  /** The needs that bear on a place, the nearest first: on its values, and on whether it is reached. */
  behind(step: Step): { values: Need[]; conditions: Need[] } {
    return needsBehind(step, this.flow, this.inputs);
  }
}
