import { resolvePath } from '@rplkit/engine';
import type { Expression } from '@rplkit/syntax';
import { Template } from '../template/template';
import type { Reference } from '../unit/references';
import type { Unit } from '../unit/unit';
import type { Step, Usage } from '../unit/usage';
import { needsBehind } from './behind';
import { Demands } from './demands';
import { Flow } from './flow';
import { Inputs } from './inputs';
import type { Need } from './need';
import { fillingsOf, needsIn, spellingsOf } from './origin';

/** What some units need from outside, such as the parts of one campaign, and what their uses imply. */
export class Needs {
  readonly inputs = new Inputs();
  private readonly flow = new Flow(this.inputs);

  constructor(units: readonly Unit[]) {
    for (const unit of units) {
      for (const { place, usage } of unit.steps)
        if (!unit.isUncalled(place, usage)) new Demands(this.flow, this.inputs, usage).note(place.node);
      for (const reference of unit.references) this.noteReference(reference, unit);
      for (const { ownDefinitions } of unit.usages)
        for (const { name, scope } of ownDefinitions) if (scope !== 'local') this.inputs.assigned.add(name.name);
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

  private noteReference({ node, usage, documents }: Reference, { library }: Unit): void {
    this.flow.document(node, usage);
    for (const { pieces, holes } of spellingsOf(this.flow.of(node, usage))) {
      for (const found of holes.length > 0 ? documents : []) {
        const opened = !/\.(?:xml|json|xslt?)$/i.test(found.file) ? library.template(found) : undefined;
        const document = opened instanceof Template ? opened : undefined;
        if (document && isAround(document, usage)) continue;
        const fillings = waysToWrite(found.path, usage).map((path) => fillingsOf(pieces, path)).find(Boolean);
        fillings?.forEach((value, index) => {
          for (const need of holes[index] ?? []) need.add({ kind: 'selects', value, document }, usage.template);
        });
      }
    }
  }
}

/** In full, from the root, and from the folder of the template that names it. */
function waysToWrite(fullPath: string, { template }: Usage): string[] {
  const folder = resolvePath('x', template.origin.path).slice(0, -1);
  const isNear = fullPath.startsWith(folder);
  const parent = folder.replace(/[^/]+\/$/, '');
  return [fullPath, fullPath.replace('cms:/', ''), ...(isNear ? [fullPath.slice(folder.length)] : []), `../${fullPath.slice(parent.length)}`];
}

/** Whether a template is this one or leads to it, so that to include it would go round in a circle. */
function isAround(template: Template, start: Usage): boolean {
  const usages = new Set([start]);
  for (const usage of usages) for (const includer of usage.includers) usages.add(includer.usage);
  return [...usages].some((usage) => usage.template === template);
}
