import {
  guardOf,
  holderOf,
  isCallee,
  isProbed,
  outwardsFrom,
  type Place,
  type Usage,
} from '@rplkit/analysis';
import { METHODS } from '@rplkit/builtins';
import { didYouMean, type Identifier, type Member } from '@rplkit/syntax';
import { rewrite } from '../fix/rewrite';
import { surelyMeant } from '../reading/misspelling';
import { endedLookupOf } from '../reading/rows';
import { hasComputedPaths, seesAllTemplates } from '../reading/sight';
import { whereIs } from '../reading/where';
import type { Context, Rule } from '../rule';

export const unknownName: Rule = {
  code: 'unknown-name',
  severity: 'error',
  description:
    'A name that neither the templates nor the data define, or that is read too early. It prints nothing.',
  visitor(context) {
    const slips = new Map<string, string | undefined>();
    return {
      Identifier: (node, place) => checkName(node, place, context, slips),
      Member: (node, place) => checkLibraryName(node, place, context),
    };
  },
};

function checkName(
  node: Identifier,
  place: Place,
  context: Context,
  slips: Map<string, string | undefined>,
): void {
  const { unit, usage, report } = context;
  const { name } = node;
  const guard = guardOf(place);
  if (isCallee(place) || guard === 'default' || usage.dataField(name) || unit.mayDefine(name)) return;
  const isCertain = unit.data !== undefined && guard !== 'test' && seesAllTemplates(unit, place);
  if (usage.isVariable(name, place)) return isCertain ? checkOrder(node, place, context) : undefined;
  if (METHODS.has(name) && METHODS.get(name)?.grade !== 'assumed') return;

  const candidates = (): string[] => [...usage.variableNames(place), ...usage.dataNames()];
  // Most names of a template with no data are unknown, and each is read many times.
  const key = `${name} ${place.macro?.index} ${place.bindings?.declaration.start}`;
  if (!slips.has(key)) slips.set(key, surelyMeant(name, candidates()));
  const meant = slips.get(key);
  if ((!isCertain && !meant) || endedLookupOf(node, place, usage)) return;
  const { source } = usage.template.ast;
  const description = `Nothing is named ${name}, so it reads as the empty string.`;
  const fix = meant ? rewrite(source, node, meant, { title: `Write ${meant}`, isCertain: false }) : undefined;
  if (isCertain) {
    const isIntended = !meant && (isProbed(place, source) || unit.isUncalled(place, usage));
    const severity = isIntended || isDoubtful(place, context) ? 'warning' : 'error';
    report(node, description + didYouMean(name, candidates()), { severity, fix });
  } else {
    // It may be defined out of sight, or be tested on purpose, so only a plain slip is worth a word.
    report(node, `${description} Did you mean ${meant}?`, { severity: 'warning', fix });
  }
}

/** Where what runs depends on the data, a name is an error only if reading it fails the mail. */
function isDoubtful(place: Place, { unit, usage, role, outline }: Context): boolean {
  const isEmbedded =
    role === 'variable' || role === 'link' || (usage.template !== unit.entry && usage.template.origin.locate);
  if (!isEmbedded && !hasComputedPaths(unit)) return false;
  const fails =
    outline?.engineOptions.strict === true ||
    (holderOf(place)?.node.type === 'Member' && place.parent && !guardOf(place.parent));
  return !fails || !usage.fails('every', place) || unit.gapsBefore(place).length > 0;
}

function checkOrder(node: Identifier, place: Place, { usage, report }: Context): void {
  const { name } = node;
  if (place.macro || usage.binding(name, place)) return;
  const definitions = usage.definitions(name, place);
  const isBorrowed = usage.isGuess && definitions.every((it) => isAlternative(it.usage, usage));
  if (!isBorrowed && usage.reaching(place).definitions.length > 0) return;
  // <#assign list = list + "a"> starts from the empty string on purpose.
  const around = new Set(outwardsFrom(place));
  const [later] = definitions;
  if (!later || definitions.some((it) => around.has(it.place)) || isProbed(place, usage.template.ast.source))
    return;
  report(
    node,
    isBorrowed
      ? `${name} is assigned only at ${whereIs(later, usage)}, which the same computed path need not include. Without it, this is the empty string.`
      : `${name} is assigned at ${whereIs(later, usage)}, but never before it is read here, so it is the empty string.`,
    { severity: 'warning', cause: isBorrowed ? `${usage.template.origin.source.name} ${name}` : undefined },
  );
}

/** Whether a template is only another of those that the same computed path can be. */
function isAlternative(other: Usage, usage: Usage): boolean {
  const isShared = other.includers.some((a) => usage.includers.some((b) => a.place === b.place));
  return other !== usage && other.isGuess && isShared;
}

function checkLibraryName({ target, key }: Member, place: Place, { unit, usage, report }: Context): void {
  const library = isCallee(place) || guardOf(place) ? undefined : usage.library(target, place);
  if (!library || usage.isInLibrary(key.name, library) || unit.mayDefine(key.name)) return;
  const { source } = usage.template.ast;
  if (isProbed(place, source) || unit.gapsBefore(place).length > 0) return;
  report(
    key,
    `The library ${source.excerpt(target)} has no ${key.name}.${didYouMean(key.name, library.names())}`,
  );
}
