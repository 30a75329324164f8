import { basename, relative, sep } from 'node:path';
import { type Found, type Library, type Need, Needs, outermost, Template, Unit } from '@rplkit/analysis';
import { Source } from '@rplkit/engine';
import { isRoutine } from '../roles';
import { toRpl } from '../samples/sample';

const MOST_ROUNDS = 4;
const WHOLE_MAIL = /<(?:html|body)[\s>]|<!doctype html/i;
const WEB_PAGE = /<(?:script|form)[\s>]/i;
const SET_ASIDE =
  /(?:^|[^a-z])(?:backups?|bak|old|archived?|copy|tests?|drafts?|tmp|deprecated)(?:[^a-z]|$)/i;
const LEADING = /(?:^|[^a-z])(?:index|main|e?mails?|templates?|newsletters?|campaigns?)(?:[^a-z]|$)/i;

/** The template that a mail begins with. */
export interface Entry {
  readonly template: Template;
  readonly document: Found;
  /** The library's files that define the macros which it calls but does not include, with the alias of an import. */
  readonly helpers: readonly { readonly path: string; readonly alias: string | undefined }[];
}

export function unitOf(template: Template, library: Library): Unit {
  return new Unit(template, { library, data: undefined, mayBeFragment: true });
}

/** The templates that no other includes and that print something, the likeliest to be a mail first. */
export function rankEntries(templates: readonly Template[], library: Library): Template[] {
  const units = templates
    .filter((template) => isSubstantial(template))
    .map((template) => unitOf(template, library));
  const outer = new Set(outermost(units));
  const ranked = units
    .filter((unit) => outer.has(unit) || isWholeMail(unit.entry))
    .map((unit) => ({ unit, score: likelihood(unit) }));
  return ranked
    .sort(
      (a, b) =>
        b.score - a.score || a.unit.entry.origin.source.name.localeCompare(b.unit.entry.origin.source.name),
    )
    .map(({ unit }) => unit.entry);
}

function isSubstantial(template: Template): boolean {
  const isNote =
    /\.txt$/i.test(template.origin.source.name) && template.ast.body.every(({ type }) => type === 'Text');
  return (
    !isNote &&
    template.ast.body.some(
      (node) => node.type !== 'Macro' && (node.type !== 'Text' || node.text.trim() !== ''),
    )
  );
}

function isWholeMail({ origin }: Template): boolean {
  return WHOLE_MAIL.test(origin.source.text);
}

function likelihood({ entry, usages, references, library }: Unit): number {
  const templates = usages.map(({ template }) => template);
  const sure = usages.filter(({ isGuess }) => !isGuess).map(({ template }) => template);
  const name = relative(library.folder, entry.origin.source.name);
  const marks: [boolean, number][] = [
    [sure.some(isWholeMail), 40],
    [sure.some(({ origin }) => /<\/html>/i.test(origin.source.text)), 10],
    [templates.some(({ origin }) => /<(?:table|div|p)[\s>]/i.test(origin.source.text)), 10],
    [entry.ast.body.some(({ type }) => type !== 'Text'), 30],
    [LEADING.test(name), 5],
    [SET_ASIDE.test(name), -15],
    [WEB_PAGE.test(entry.origin.source.text), -40],
    [sure.some(({ errors }) => errors.length > 0), -100],
  ];
  const absent = references.filter(({ missing }) => missing.length > 0).length;
  return (
    marks.reduce((sum, [holds, weight]) => sum + (holds ? weight : 0), 0) +
    3 * Math.min(templates.length, 8) -
    Math.min(absent, 5)
  );
}

/** Analyses a template, behind the helpers that whatever includes it would have loaded. */
export function analyseEntry(
  template: Template,
  library: Library,
  others: () => readonly Template[],
): { entry: Entry; unit: Unit; needs: Needs } {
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
    const unit = unitOf(round === 0 ? template : library.parse({ source, path: undefined }), library);
    const needs = new Needs([unit]);
    const called = [...needs.inputs.names.values()].filter(
      (need) => isRoutine(need) && !needs.inputs.assigned.has(need.name),
    );
    const found =
      known === undefined ? [] : called.flatMap((need) => helperFor(need, template, others()) ?? []);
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
function helperFor(
  need: Need,
  entry: Template,
  others: readonly Template[],
): Entry['helpers'][number] | undefined {
  const members = [...need.keys].filter(([, member]) => isRoutine(member)).map(([name]) => name);
  const defines = ({ ast }: Template, name: string): boolean =>
    ast.body.some((node) => node.type === 'Macro' && node.name.name === name);
  const weight = ({ ast, origin }: Template): number =>
    ast.body
      .filter(({ type }) => type !== 'Macro')
      .reduce((sum, { start, end }) => sum + end - start, SET_ASIDE.test(origin.path ?? '') ? 1000 : 0);
  const [helper] = others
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
