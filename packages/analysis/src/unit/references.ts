import type { Expression } from '@rplkit/syntax';
import type { Found, Library } from '../library/library';
import type { TextPattern } from '../library/text-pattern';
import type { Place } from '../template/place';
import { patternsOf } from './patterns';
import type { Located, Usage } from './usage';

/** A place that names a document. `node` is the path, and `place` the directive or the call. */
export interface Reference extends Located {
  readonly kind: 'include' | 'import' | 'load';
  /** Every path that it may name. */
  readonly patterns: readonly TextPattern[];
  /** False when it always names the same path. */
  readonly isComputed: boolean;
  /** Whether an `<#attempt>` catches its failure, on every way here. */
  readonly isAttempted: boolean;
  readonly documents: readonly Found[];
  /** Of the paths that are wholly known, those that the library lacks, and the URLs that it has no copy of. */
  readonly missing: readonly { readonly path: string; readonly description: string }[];
  readonly remote: readonly string[];
}

export function resolveReference(
  site: { kind: Reference['kind']; node: Expression; place: Place; usage: Usage; isAttempted: boolean },
  library: Library,
): Reference {
  const { node, place, usage } = site;
  const constant = usage.constantText(node, place);
  const patterns = constant === undefined ? patternsOf(node, usage) : [[constant]];
  const base = usage.template.origin.path;
  const documents = new Map<string, Found>();
  const missing: { path: string; description: string }[] = [];
  const remote: string[] = [];
  for (const pattern of patterns) {
    const [path = ''] = pattern;
    for (const lookup of pattern.length > 1 ? library.match(pattern, base) : [library.find(path, base)]) {
      if (lookup.status === 'found') documents.set(lookup.file, lookup);
      else if (lookup.status === 'missing') missing.push({ path, description: lookup.description });
      else remote.push(path);
    }
  }
  return {
    ...site,
    patterns,
    isComputed: constant === undefined,
    documents: [...documents.values()],
    missing,
    remote,
  };
}

/** Whether each path that it may name is a URL. */
export function isRemote({ patterns }: Reference): boolean {
  return patterns.every(([start = '']) => /^\s*https?:/i.test(start));
}
