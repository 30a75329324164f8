import { posix } from 'node:path';
import { isAttempted, isRemote, outwardsFrom, type Place, type Reference, type Unit } from '@rplkit/analysis';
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

function checkConstant(reference: Reference, { unit, usage, outline, report, relay }: Context): void {
  const { kind, node, place, missing, documents } = reference;
  const severity = reference.isAttempted || isAttempted(place) ? 'warning' : 'error';
  for (const { path, description } of missing) {
    // With no campaign to say where the library is, a full path means the same in every file.
    // A file that tries for documents which are not there has one cause too: this folder is not the whole library.
    const cause =
      severity === 'warning' ? usage.template.origin.source.name : /^(cms:|\/)/.test(path) ? path : undefined;
    report(node, description, { severity, cause: outline ? undefined : cause });
  }
  if (kind === 'load' || (place.node.type === 'Include' && place.node.parse)) return;
  for (const found of documents.filter(({ path }) => !isImagePath(path))) {
    const template = unit.library.template(found);
    if (template instanceof RplError) relay(template.toJSON(), severity);
  }
}

/** Which paths occur depends on the data, so these are warnings. */
function checkComputed(reference: Reference, { unit, report }: Context): void {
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
  else if (shown && documents.length === 0 && !/^(?:cms:\/\/)?\*/.test(shown) && !isScattered(shown, unit))
    report(node, `No document of the library fits ${shown}.`, { severity: 'warning', cause: shown });
}

/** Whether documents of a path's folder have been found elsewhere by name. That is the finding of library-layout. */
function isScattered(path: string, { references }: Unit): boolean {
  return references.some(({ documents }) =>
    documents.some((found) => found.isByName && posix.dirname(found.path) === posix.dirname(path)),
  );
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
