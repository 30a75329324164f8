import { relative } from 'node:path';
import { outermost, type Template, Unit } from '@rplkit/analysis';
import type { Source } from '@rplkit/engine';
import { isSetAside, isWholeMail } from './marks';
import type { Shelf } from './shelf';

const WEB_PAGE = /<(?:script|form)[\s>]/i;
const MOST_CHARACTERS = 2_000_000;
const MOST_CANDIDATES = 300;
const LEADING = /(?:^|[^a-z])(?:index|main|e?mails?|templates?|newsletters?|campaigns?)(?:[^a-z]|$)/i;

/** The templates that no other includes and that print something, the likeliest to be a mail first. */
export function rankEntries(shelf: Shelf): Template[] {
  const units = shelf
    .parse(candidatesOf(shelf))
    .filter((template) => isSubstantial(template))
    .map((template) => new Unit(template, { library: shelf.library, data: undefined, mayBeFragment: true }));
  const outer = new Set(outermost(units));
  const ranked = units
    .filter((unit) => outer.has(unit) || isWholeMail(unit.entry.origin.source))
    .map((unit) => ({ unit, score: likelihood(unit) }));
  return ranked
    .sort(
      (a, b) =>
        b.score - a.score || a.unit.entry.origin.source.name.localeCompare(b.unit.entry.origin.source.name),
    )
    .map(({ unit }) => unit.entry);
}

/** All, unless the library is large: then as many of the likelier as can be analysed in a moment. */
function candidatesOf({ sources, library }: Shelf): Source[] {
  const promise = (source: Source): number =>
    2 * Number(isWholeMail(source)) +
    Number(source.text.includes('<#include')) -
    2 * Number(isSetAside(relative(library.folder, source.name)));
  let characters = 0;
  return sources
    .map((source) => ({ source, score: promise(source) }))
    .sort((a, b) => b.score - a.score)
    .map(({ source }) => source)
    .filter(
      ({ text }, index) =>
        index === 0 || (index < MOST_CANDIDATES && (characters += text.length) < MOST_CHARACTERS),
    );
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

function likelihood({ entry, usages, references, library }: Unit): number {
  const templates = usages.map(({ template }) => template);
  const sure = usages.filter(({ isGuess }) => !isGuess).map(({ template }) => template);
  const name = relative(library.folder, entry.origin.source.name);
  const marks: [boolean, number][] = [
    [sure.some(({ origin }) => isWholeMail(origin.source)), 40],
    [sure.some(({ origin }) => /<\/html>/i.test(origin.source.text)), 10],
    [templates.some(({ origin }) => /<(?:table|div|p)[\s>]/i.test(origin.source.text)), 10],
    [entry.ast.body.some(({ type }) => type !== 'Text'), 30],
    [LEADING.test(name), 5],
    [isSetAside(name), -15],
    [WEB_PAGE.test(entry.origin.source.text), -40],
    [sure.some(({ errors }) => errors.length > 0), -100],
  ];
  const absent = references.filter(({ missing }) => missing.length > 0).length;
  return (
    marks.reduce((sum, [holds, weight]) => sum + (holds ? weight : 0), 0) +
    12 * Math.log2(templates.length) -
    Math.min(absent, 5)
  );
}
