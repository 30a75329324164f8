import { isAbsolute, relative } from 'node:path';
import type { CampaignOutline, PartName } from '@rplkit/campaign';
import { resolveLimits } from '@rplkit/engine';
import { RplError, Source, type Span } from '@rplkit/syntax';
import { Library, type LibraryOptions } from '../library/library';
import { matchesPattern, type TextPattern } from '../library/text-pattern';
import { locatorIn } from '../template/locator';
import type { TemplateOrigin } from '../template/template';
import { argumentOf } from '../unit/calls';
import { dataOfCampaign, type KnownData, withNames } from '../unit/known-data';
import { patternsOf } from '../unit/patterns';
import { Unit } from '../unit/unit';
import type { Step } from '../unit/usage';
import { isPrinted, originOfPlain, readAt } from './variables';

/** What a unit's output becomes. */
export type Role = PartName | 'variable' | 'link';

export interface CampaignUnit {
  readonly unit: Unit;
  readonly role: Role;
  /** The parts in which its output is shown as it is. */
  readonly outlets: readonly Role[];
  /** A variable or link that not every mail is known to use. */
  readonly mayNotRun?: boolean;
}

export interface CampaignSite {
  readonly outline: CampaignOutline;
  readonly library: Library;
  readonly data: KnownData;
}

/** A `clickthrough`: the links that it may name, and the names that it passes. */
interface Click {
  readonly links: readonly TextPattern[];
  /** `undefined` stands for a name that is computed. */
  readonly names: readonly (string | undefined)[];
  /** Whether every mail makes it. */
  readonly isSure: boolean;
}

/** The library and the data that a campaign's templates run with. */
export function siteOfCampaign(
  outline: CampaignOutline,
  { overlay, cache }: Pick<LibraryOptions, 'overlay' | 'cache'> = {},
): CampaignSite {
  const limits = resolveLimits(outline.engineOptions.limits);
  const parseOptions = {
    angleInterpolation: outline.engineOptions.angleInterpolation,
    maxNesting: limits.nesting,
  };
  // Files are named as campaign.yaml is.
  const folder = isAbsolute(outline.yaml.source.name)
    ? outline.libraryFolder
    : relative('.', outline.libraryFolder) || '.';
  const library = new Library(folder, limits, parseOptions, { layout: outline, overlay, cache });
  return { outline, library, data: dataOfCampaign(outline) };
}

/** All the RPL of a campaign: its parts, its dynamic variables and the URLs of its links. */
export function unitsOfCampaign(site: CampaignSite): CampaignUnit[] {
  const { outline, data } = site;
  const parts = outline.templates.map(({ part, source, libraryPath, locate }) => ({
    unit: unitOf({ source, path: libraryPath, locate }, site, data, false),
    role: part,
    outlets: [part],
  }));
  const executed = new Set(
    parts.flatMap(({ unit }) => unit.usages.map((it) => it.template.origin.source.name)),
  );
  // One that a part runs with ?exec has been checked there, with that part's variables.
  const variables = [...(data.variables ?? [])]
    .filter(([, { source }]) => !executed.has(source.name))
    .map(([name, origin]) => ({ name, unit: unitOf(origin, site, data, false) }));
  const steps = [...parts, ...variables].flatMap(({ unit }) => unit.steps);
  const reads = outline.variables.size === 0 ? [] : steps.flatMap((step) => readAt(step, outline));
  const plain = outline.variableSources.flatMap((variable) => {
    const { name } = variable;
    const origin = reads.some((read) => read.name === name) && originOfPlain(variable, outline, site.library);
    return origin ? { name, unit: unitOf(origin, site, data, false) } : [];
  });
  const ofParts = new Set(parts.flatMap(({ unit }) => unit.usages));
  const isSure = ({ place, usage }: Step): boolean => ofParts.has(usage) && usage.fails('every', place);
  const outletsOf = (name: string): Role[] => {
    const printing = reads.filter((read) => read.name === name && isPrinted(read.place));
    return parts.flatMap(({ unit, role }) =>
      printing.some(({ usage }) => unit.usages.includes(usage)) ? role : [],
    );
  };
  return [
    ...parts,
    ...[...variables, ...plain].map(({ name, unit }) => ({
      unit,
      role: 'variable' as const,
      outlets: outletsOf(name),
      mayNotRun: !reads.some((read) => read.name === name && isSure(read)),
    })),
    ...unitsOfLinks(
      site,
      steps.flatMap((step) => clickAt(step, isSure)),
    ),
  ];
}

function unitsOfLinks(site: CampaignSite, clicks: readonly Click[]): CampaignUnit[] {
  const { outline, data } = site;
  const table = data.links ? linkTableOf(site) : undefined;
  return Array.from(data.links ?? [], ([name, url]) => {
    const own = clicks.filter(({ links }) => links.some((pattern) => matchesPattern(name, pattern)));
    const passed = own.flatMap(({ names }) => names);
    const source = new Source(`the link ${name}`, url);
    const locate = table
      ? locatorIn({ source: table }, source, () => placeInTable(table.text, name, url))
      : locatorIn(outline.yaml, source, () => outline.yaml.valueSpan(['links']));
    const known = withNames(
      data,
      passed.filter((it) => it !== undefined),
    );
    const unit = unitOf(
      { source, path: undefined, locate },
      site,
      known,
      own.length === 0 || passed.includes(undefined),
    );
    return {
      unit,
      role: 'link',
      outlets: ['link'],
      mayNotRun: !own.some(({ links, isSure }) => isSure && links.some(({ length }) => length === 1)),
    };
  });
}

function unitOf(
  origin: TemplateOrigin,
  { library }: CampaignSite,
  data: KnownData,
  mayBeFragment: boolean,
): Unit {
  return new Unit(library.parse(origin), { library, data, mayBeFragment });
}

function clickAt({ place, usage }: Step, isSure: (step: Step) => boolean): Click[] {
  const { node } = place;
  const link = node.type === 'Call' ? argumentOf(node, 'clickthrough', 0, place, usage) : undefined;
  if (node.type !== 'Call' || !link) return [];
  const names = node.args.slice(1).flatMap((argument) =>
    patternsOf(argument, usage).map(([start = '', more]) => {
      if (start.includes('=')) return start.slice(0, start.indexOf('='));
      return more === undefined ? start.slice(start.indexOf('.') + 1) : undefined;
    }),
  );
  return [{ links: patternsOf(link, usage), names, isSure: isSure({ place, usage }) }];
}

/** Nothing when it is no text, as a spreadsheet is not. */
function linkTableOf({ outline, library }: CampaignSite): Source | undefined {
  const { linksFile } = outline;
  try {
    return linksFile === undefined ? undefined : library.source({ file: library.spelt(linksFile) });
  } catch (error) {
    if (error instanceof RplError) return undefined;
    throw error;
  }
}

function placeInTable(table: string, name: string, url: string): number | Span {
  const escaped = name.replace(
    /[^\w ]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const start = Math.max(0, table.search(new RegExp(`(?<=^|[,;|\\t"] ?)${escaped}(?= ?[,;|\\t"]|$)`, 'm')));
  const offset = table.indexOf(url, table.lastIndexOf('\n', start) + 1);
  const isInRow = offset >= 0 && !table.slice(start, offset).includes('\n');
  return isInRow ? offset : { start, end: start + name.length };
}
