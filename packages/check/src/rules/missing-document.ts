import { isAttempted, isRemote, outwardsFrom, type Place, type Reference } from '@rplkit/analysis';
import { isImagePath, RplError, type Source } from '@rplkit/engine';
import type { Context, Rule } from '../rule';

export const missingDocument: Rule = {
  code: 'missing-document',
  severity: 'error',
  description: 'An include, import or `load` of a document that does not exist or cannot be read.',
  visitor(context) {
    const { unit, usage } = context;
    const visit = (_: unknown, place: Place): void => {
      const reference = unit.referenceAt(place);
      const isOptional = place.node.type === 'Include' && place.node.ignoreMissing;
      if (!reference || isOptional || isTestedFor(place, usage.template.ast.source)) return;
      if (reference.isComputed) checkComputed(reference, context);
      else checkConstant(reference, context);
    };
    return { Include: visit, Import: visit, Call: visit };
  },
};

function checkConstant(reference: Reference, { unit, outline, report, relay }: Context): void {
  const { kind, node, place, missing, documents } = reference;
  const severity = reference.isAttempted || isAttempted(place) ? 'warning' : 'error';
  for (const { path, description } of missing) {
    // With no campaign to say where the library is, a full path means the same in every file.
    report(node, description, { severity, cause: !outline && /^(cms:|\/)/.test(path) ? path : undefined });
  }
  if (kind === 'load' || (place.node.type === 'Include' && place.node.parse)) return;
  for (const found of documents.filter(({ path }) => !isImagePath(path))) {
    const template = unit.library.template(found);
    if (template instanceof RplError) relay(template.toJSON(), severity);
  }
}

/** Which paths occur depends on the data, so these are warnings. */
function checkComputed(reference: Reference, { report }: Context): void {
  const { node, patterns, documents, missing, isAttempted: isCaught } = reference;
  if (isRemote(reference) || isCaught) return;
  // A variable that starts empty gives a path with a piece left out.
  const isStub = (path: string): boolean =>
    patterns.some((other) => other.join('*') !== path && holdsInTwoPieces(other.join('*'), path));
  const absent = missing.find(({ path }) => !isStub(path));
  const shown = patterns
    .find((pattern) => pattern.length > 1 && /^(?:cms:|\/|[^:]+$)/.test(pattern[0] ?? ''))
    ?.join('*');
  if (absent) report(node, absent.description, { severity: 'warning', cause: absent.path });
  else if (shown && documents.length === 0 && !/^(?:cms:\/\/)?\*/.test(shown))
    report(node, `No document of the library fits ${shown}.`, { severity: 'warning', cause: shown });
}

function holdsInTwoPieces(whole: string, path: string): boolean {
  let head = 0;
  while (head < path.length && whole[head] === path[head]) head++;
  return whole.length > path.length && whole.endsWith(path.slice(head)) && !/\w/.test(path[head] ?? '');
}

function isTestedFor(place: Place, source: Source): boolean {
  return [...outwardsFrom(place.parent)].some(
    ({ node }) =>
      node.type === 'If' &&
      node.branches.some(({ condition }) => /\bexists\s*\(/.test(source.excerpt(condition))),
  );
}
