import { resolvePath } from '@rplkit/engine';
import type { Block, Expression } from '@rplkit/syntax';
import type { Found } from '../library/library';
import { withoutParentheses } from '../template/place';
import { Template } from '../template/template';
import type { Reference } from '../unit/references';
import type { Unit } from '../unit/unit';
import type { Step, Usage } from '../unit/usage';
import type { Flow } from './flow';
import { constantsIn, fillingsOf, needsIn, spellingsOf } from './origin';

/** For a computed path: the value that each part of it must have to name each document. */
export function noteComputedPath({ kind, node, usage, documents }: Reference, unit: Unit, flow: Flow): void {
  for (const { pieces, holes } of spellingsOf(flow.of(node, usage))) {
    for (const found of holes.length > 0 ? documents : []) {
      const document = kind === 'load' ? undefined : templateOf(found, unit);
      if (document && isAround(document, usage)) continue;
      const fillings = waysToWrite(found.path, usage).map((path) => fillingsOf(pieces, path));
      fillings.find(Boolean)?.forEach((value, index) => {
        for (const need of holes[index] ?? []) need.add({ kind: 'selects', value, document }, usage.template);
      });
    }
  }
}

/** For a `<#switch>` or an `<#if>` whose branches include documents: the value that leads to each. */
export function noteDispatch({ place: { node }, usage }: Step, unit: Unit, flow: Flow): void {
  const branches =
    node.type === 'Switch'
      ? node.cases.map(({ value, body }) => ({ subject: node.subject, value, body }))
      : node.type === 'If'
        ? node.branches.map(({ condition, body }) => ({ ...equalityOf(condition), body }))
        : [];
  const including = branches.flatMap((branch) => {
    const reference = referenceIn(branch.body, usage, unit);
    return reference ? [{ ...branch, found: reference.documents[0] }] : [];
  });
  for (const { subject, value, found } of including.length > 1 ? including : []) {
    const [constant] = constantsIn(flow.of(value, usage));
    if (typeof constant !== 'string') continue;
    const document = found && templateOf(found, unit);
    for (const need of needsIn(flow.of(subject, usage)))
      need.add({ kind: 'selects', value: constant, document }, usage.template);
  }
}

function equalityOf(condition: Expression): { subject?: Expression; value?: Expression } {
  const node = withoutParentheses(condition);
  return node.type === 'Binary' && node.operator === '==' ? { subject: node.left, value: node.right } : {};
}

function referenceIn(body: Block, usage: Usage, unit: Unit): Reference | undefined {
  const include = body
    .flatMap((node) => (node.type === 'Attempt' ? node.body : [node]))
    .find(({ type }) => type === 'Include');
  return include && unit.referenceAt(usage.template.placeOf(include));
}

function templateOf(found: Found, { library }: Unit): Template | undefined {
  const opened = library.template(found);
  return opened instanceof Template ? opened : undefined;
}

/** In full, from the root, and from the folder of the template that names it or the one above. */
function waysToWrite(fullPath: string, { template }: Usage): string[] {
  const folder = resolvePath('x', template.origin.path).slice(0, -1);
  const below = (start: string, written: string): string[] =>
    fullPath.startsWith(start) ? [written + fullPath.slice(start.length)] : [];
  return [
    fullPath,
    ...below('cms://', '/'),
    ...below(folder, ''),
    ...below(folder, './'),
    ...below(folder.replace(/[^/]+\/$/, ''), '../'),
  ];
}

/** Whether a template is this one or leads to it, so that to include it would go round in a circle. */
function isAround(template: Template, start: Usage): boolean {
  const usages = new Set([start]);
  for (const usage of usages) for (const includer of usage.includers) usages.add(includer.usage);
  return [...usages].some((usage) => usage.template === template);
}
