import type { Source, Span } from '@rplkit/syntax';

export interface Hit {
  readonly match: RegExpMatchArray;
  readonly span: Span;
}

/**
 * Finds a pattern in a template's source, and tells which hits begin in a node. A hit may run on past its node, as
 * `$lookup(${name})$` does. Text that stands in `<#noparse>` is meant as it is, and has none.
 */
export function searchOf(source: Source, pattern: RegExp): (node: Span) => Hit[] {
  let hits: Hit[] | undefined;
  return ({ start, end }) => {
    hits ??= Array.from(source.text.matchAll(pattern), (match) => ({
      match,
      span: { start: match.index, end: match.index + match[0].length },
    }));
    if (hits.length === 0 || /<#noparse\s*>$/.test(source.text.slice(Math.max(0, start - 20), start)))
      return [];
    return hits.slice(firstFrom(hits, start), firstFrom(hits, end));
  };
}

function firstFrom(hits: readonly Hit[], offset: number): number {
  let [low, high] = [0, hits.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((hits[middle]?.span.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
