import { diagnose, type Diagnostic, type Source, type Span } from '@rplkit/syntax';
import type { TemplateOrigin } from './template';

/**
 * Moves diagnostics about a text to the document that holds it. `place` gives the offset at which the text stands
 * there as it is, or else a span to blame for all of it.
 */
export function locatorIn(
  host: Pick<TemplateOrigin, 'source' | 'locate'>,
  text: Source,
  place: () => number | Span,
): (diagnostic: Diagnostic) => Diagnostic {
  return (diagnostic) => {
    if (diagnostic.document !== text.name) return diagnostic;
    let span = place();
    if (typeof span === 'number') {
      const start = span + text.offsetAt(diagnostic);
      span = { start, end: start + underlinedLength(diagnostic) };
    }
    const inHost = diagnose(diagnostic.code, diagnostic.description, host.source, span);
    return host.locate?.(inHost) ?? inHost;
  };
}

/** How many characters a diagnostic's code frame underlines. */
export function underlinedLength({ frame }: Diagnostic): number {
  return Math.max(1, frame.length - frame.lastIndexOf(' ') - 1);
}
