import { basename, sep } from 'node:path';
import { type Found, type Need, Needs, type Template, Unit } from '@rplkit/analysis';
import { Source } from '@rplkit/engine';
import { isRoutine } from '../roles';
import { toRpl } from '../samples/sample';
import { isSetAside } from './marks';

import type { Shelf } from './shelf';

const MOST_ROUNDS = 4;

/** The template that a mail begins with. */
export interface Entry {
  readonly template: Template;
  readonly document: Found;
  /** The library's files that define the macros which it calls but does not include, with the alias of an import. */
  readonly helpers: readonly { readonly path: string; readonly alias: string | undefined }[];
}

/** Analyses a template, behind the helpers that whatever includes it would have loaded. */
export function analyseEntry(template: Template, shelf: Shelf): { entry: Entry; unit: Unit; needs: Needs } {
  const { library } = shelf;
  const file = template.origin.source.name;
  const known = library.pathOf(file);
  const document: Found = {
    status: 'found',
    file,
    path: known ?? `cms://contentlibrary/${basename(file)}`,
    isByName: known === undefined,
  };
  let entry: Entry = { template, document, helpers: [] };
  for (let round = 0; ; round++) {
    const source = new Source(`${library.folder}${sep}(wrapper ${round})`, loadingOf(entry).join('\n'));
    const outermost = round === 0 ? template : library.parse({ source, path: undefined });
    const unit = new Unit(outermost, { library, data: undefined, mayBeFragment: true, followsAnyPath: true });
    const needs = new Needs([unit]);
    const called = [...needs.inputs.names.values()].filter(
      (need) => isRoutine(need) && !needs.inputs.assigned.has(need.name),
    );
    const found = known === undefined ? [] : called.flatMap((need) => helperFor(need, template, shelf) ?? []);
    const added = found.filter(
      ({ path }, index) =>
        found.findIndex((other) => other.path === path) === index &&
        !entry.helpers.some((other) => other.path === path),
    );
    if (added.length === 0 || round >= MOST_ROUNDS) return { entry, unit, needs };
    entry = { ...entry, helpers: [...added, ...entry.helpers] };
  }
}

/** The tags that load the helpers and, last, the entry. */
export function loadingOf({ helpers, document }: Entry): string[] {
  return [...helpers, { path: document.path, alias: undefined }].map(({ path, alias }) =>
    alias ? `<#import ${toRpl(path)} as ${alias}>` : `<#include ${toRpl(path)}>`,
  );
}

/** Of the files that define all that is called, the one that does least besides. */
function helperFor(need: Need, entry: Template, shelf: Shelf): Entry['helpers'][number] | undefined {
  const members = [...need.keys].filter(([, member]) => isRoutine(member)).map(([name]) => name);
  const defines = ({ ast }: Template, name: string): boolean =>
    ast.body.some((node) => node.type === 'Macro' && node.name.name === name);
  const weight = ({ ast, origin }: Template): number =>
    ast.body
      .filter(({ type }) => type !== 'Macro')
      .reduce((sum, { start, end }) => sum + end - start, isSetAside(origin.path ?? '') ? 1000 : 0);
  const mentioning = shelf.sources.filter(
    ({ text }) => /<#(?:macro|function)/.test(text) && text.includes(members[0] ?? need.name),
  );
  const [helper] = shelf
    .parse(mentioning)
    .filter(
      (other) =>
        other !== entry &&
        other.errors.length === 0 &&
        (members.length > 0 ? members : [need.name]).every((name) => defines(other, name)),
    )
    .sort((a, b) => weight(a) - weight(b));
  const path = helper?.origin.path;
  return path === undefined ? undefined : { path, alias: members.length > 0 ? need.name : undefined };
}
