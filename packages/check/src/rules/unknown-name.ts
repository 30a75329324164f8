import { guardOf, isCallee, isProbed, type Place } from '@rplkit/analysis';
import { METHODS } from '@rplkit/builtins';
import { didYouMean, type Identifier, type Member } from '@rplkit/syntax';
import { surelyMeant } from '../reading/misspelling';
import { endedLookupOf } from '../reading/rows';
import { hasComputedPaths, seesAllTemplates } from '../reading/sight';
import type { Context, Rule } from '../rule';

export const unknownName: Rule = {
  code: 'unknown-name',
  severity: 'error',
  description: "A name that neither the templates nor the campaign's columns define. It prints nothing.",
  visitor: (context) => ({
    Identifier: (node, place) => checkName(node, place, context),
    Member: (node, place) => checkLibraryName(node, place, context),
  }),
};

function checkName(node: Identifier, place: Place, { unit, usage, report }: Context): void {
  const { name } = node;
  const guard = guardOf(place);
  if (isCallee(place) || guard === 'default' || usage.isVariable(name, place) || usage.dataField(name))
    return;
  if (endedLookupOf(node, place, usage) || unit.mayDefine(name)) return;
  if (METHODS.has(name) && METHODS.get(name)?.grade !== 'assumed') return;

  const candidates = [...usage.variableNames(place), ...usage.dataNames()];
  const description = `Nothing is named ${name}, so it reads as the empty string.`;
  const meant = surelyMeant(name, candidates);
  if (unit.data && seesAllTemplates(unit, place) && guard !== 'test') {
    const isIntended =
      !meant && (isProbed(place, usage.template.ast.source) || unit.isUncalled(place, usage));
    report(
      node,
      description + didYouMean(name, candidates),
      isIntended || hasComputedPaths(unit) ? 'warning' : 'error',
    );
  } else if (meant) {
    // It may be defined out of sight, or be tested on purpose, so only a plain slip is worth a word.
    report(node, `${description} Did you mean ${meant}?`, 'warning');
  }
}

function checkLibraryName({ target, key }: Member, place: Place, { unit, usage, report }: Context): void {
  const library = isCallee(place) || guardOf(place) ? undefined : usage.library(target, place);
  if (
    !library ||
    unit.gapsBefore(place).length > 0 ||
    usage.isInLibrary(key.name, library) ||
    unit.mayDefine(key.name)
  )
    return;
  const { source } = usage.template.ast;
  if (isProbed(place, source)) return;
  report(
    key,
    `The library ${source.excerpt(target)} has no ${key.name}.${didYouMean(key.name, library.names())}`,
  );
}
