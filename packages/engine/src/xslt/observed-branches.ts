import type { Observer } from '@rplkit/evaluator';
import { Source, type Span } from '@rplkit/syntax';
import type { XmlPlace } from '@rplkit/xml';
import type { CompileHost } from '@rplkit/xslt';

const START_TAG = /<(?:[^>"']|"[^"]*"|'[^']*')*>/y;

/** Announces the branches of one stylesheet, and of those that it includes. An arm's span is its start tag. */
export function branchAnnouncer(observer: Observer): NonNullable<CompileHost['observe']> {
  const sources = new Map<string, Source>();
  return ({ kind, label, place, block }) => {
    // A stylesheet that came as a DOM has no lines to report.
    if (place.text === '') return undefined;
    const source = sources.get(place.text) ?? new Source(place.document, place.text);
    sources.set(place.text, source);
    return observer.branch?.({
      kind,
      label,
      source,
      span: tagAt(place, source),
      block: tagAt(block, source),
    });
  };
}

function tagAt(place: XmlPlace, source: Source): Span {
  const start = (START_TAG.lastIndex = source.offsetAt(place));
  return { start, end: START_TAG.test(source.text) ? START_TAG.lastIndex : start + 1 };
}
