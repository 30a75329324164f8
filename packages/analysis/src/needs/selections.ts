import { basename, dirname, posix } from 'node:path';
import { resolvePath } from '@rplkit/engine';
import type { Block, Macro } from '@rplkit/syntax';
import type { Found } from '../library/library';
import { matchesPattern } from '../library/text-pattern';
import { Template } from '../template/template';
import type { Reference } from '../unit/references';
import type { Unit } from '../unit/unit';
import type { Step, Usage } from '../unit/usage';
import { equalitiesIn, inCase } from './cases';
import type { Flow } from './flow';
import type { Inputs } from './inputs';
import { constantsIn, fillingsOf, needsIn, type Origins, spellingsOf } from './origin';
import { partsOf } from './parts';
import type { ComputedCall, Routines } from './routines';

/** For a computed path: the value that each part of it must have to name each document. */
export function noteComputedPath(reference: Reference, unit: Unit, flow: Flow, inputs: Inputs): void {
  const { kind, node, usage, documents } = reference;
  for (const { pieces, holes } of spellingsOf(flow.of(node, usage))) {
    const fitting = (holes.length > 0 ? documents : []).flatMap((found) => {
      const fillings = waysToWrite(found.path, usage)
        .map((path) => fillingsOf(pieces, path))
        .find(Boolean);
      return fillings
        ? [{ found, fillings, document: kind === 'load' ? undefined : templateOf(found, unit) }]
        : [];
    });
    for (const need of holes.flat()) need.add({ kind: 'picks', by: 'name' }, usage.template);
    for (const { found, document } of fitting)
      if (isMistaken(found, document, unit)) inputs.mistaken.add(found.path);
    const real = fitting.filter(({ found }) => !inputs.mistaken.has(found.path));
    // The folders beside the components hold helpers, unless most components are in folders.
    const direct = real.filter(({ fillings }) => !fillings.some((value) => value.includes('/')));
    const likely = direct.length * 2 >= real.length ? direct : real;
    for (const choice of fitting) if (!likely.includes(choice)) inputs.unlikely.add(choice.found.path);
    for (const { document, fillings } of likely) {
      if (document && (document.errors.length > 0 || isAround(document, usage))) continue;
      fillings.forEach((value, index) => {
        // An element's name cannot lead into a folder.
        const needs = holes[index]?.filter(({ step }) => step?.kind !== 'name' || !value.includes('/'));
        for (const need of needs ?? []) need.add({ kind: 'selects', value, document }, usage.template);
      });
    }
  }
}

/** Such as `footer-a.html`, when it includes `legal/footer-${kind}.htm`. */
function isMistaken(
  { path, file, isByName }: Found,
  document: Template | undefined,
  { references }: Unit,
): boolean {
  const isElsewhere = isByName && basename(dirname(file)) !== posix.basename(posix.dirname(path));
  return (
    isElsewhere &&
    references.some(
      ({ usage, patterns }) =>
        usage.template === document && patterns.some((pattern) => matchesPattern(path, pattern)),
    )
  );
}

/** For a `<#switch>` or an `<#if>` whose branches include documents: the value that leads to each. */
export function noteDispatch({ place: { node }, usage }: Step, unit: Unit, flow: Flow): void {
  const branches =
    node.type === 'Switch'
      ? node.cases.map(({ value, body }) => ({
          subject: node.subject,
          value: constantsIn(flow.of(value, usage))[0],
          body,
        }))
      : node.type === 'If'
        ? node.branches.map(({ condition, body }) => ({ ...equalitiesIn(condition)[0], body }))
        : [];
  const including = branches.flatMap((branch) => {
    const reference = referenceIn(branch.body, usage, unit);
    return reference ? [{ ...branch, found: reference.documents[0] }] : [];
  });
  for (const { subject, value, found } of including.length > 1 ? including : []) {
    if (typeof value !== 'string') continue;
    const document = found && templateOf(found, unit);
    for (const need of needsIn(flow.of(subject, usage)))
      need.add({ kind: 'selects', value, document }, usage.template);
  }
}

/** For a call by a computed name: the value that leads to each macro, and what the macro then gets. */
export function noteComputedCall({ call, name, macros, usage }: ComputedCall, flow: Flow): void {
  const { template } = usage;
  for (const macro of macros) {
    const keys = spellingsOf(flow.of(name, usage)).flatMap(({ pieces, holes: [needs = []] }) => {
      const [value] = fillingsOf(pieces, macro.name.name) ?? [];
      return value === undefined ? [] : needs.map((need) => ({ need, value }));
    });
    for (const { need, value } of keys) need.add({ kind: 'selects', value, document: undefined }, template);
    macro.parameters.forEach((parameter, index) => {
      const argument =
        call.positional[index] ?? call.named.find((it) => it.name.name === parameter.name.name)?.value;
      const own = flow.of(argument, usage).map((origin) => {
        const [key] = keys;
        const need = key && origin.kind === 'need' && inCase(origin.need, key.need, key.value, template);
        return need ? { ...origin, need } : origin;
      });
      flow.pass(parameter.name, own);
    });
  }
}

/** Gives what is visited an element for each macro that can handle one. The first that recurses is the root. */
export function noteVisits({ steps }: Unit, { handlers }: Routines, flow: Flow): void {
  const elements = handlers.filter(({ name }) => !name.name.startsWith('@'));
  const root =
    elements.find((macro) =>
      steps.some(({ place }) => place.node.type === 'Visit' && place.macro?.node === macro),
    ) ?? elements[0];
  for (const {
    place: { node, macro },
    usage,
  } of steps) {
    if (node.type !== 'Visit' || macro || !root) continue;
    const child = (parent: Origins, { name }: Macro): Origins =>
      partsOf(parent, { kind: 'key', name: name.name }, usage.template);
    const visited = flow.of(node.node, usage);
    const isDocument = needsIn(visited).some(({ step }) => step?.kind === 'xml');
    const parent = isDocument ? child(visited, root) : visited;
    for (const handler of elements)
      flow.pass(handler, isDocument && handler === root ? parent : child(parent, handler));
  }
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
