import { findRegion, openerPattern, type Span, wholeSource } from '@rplkit/syntax';

/** A tag, interpolation or comment, as the lexer delimits it. It need not parse. */
export interface Markup extends Span {
  /** Such as `<#if`, `</#if`, `<@` or `${`. */
  readonly opener: string;
  /** Whether it is a comment or `<#noparse>`, with all that it hides. */
  readonly isInert: boolean;
  readonly isClosed: boolean;
}

export function markupOf(text: string, angleInterpolation = false): Markup[] {
  const found: Markup[] = [];
  const [openers, fragment] = [new RegExp(openerPattern(angleInterpolation, [])), wholeSource(text)];
  for (let match = openers.exec(text); match; match = openers.exec(text)) {
    const { 0: opener, index: start } = match;
    const from = start + opener.length;
    const closer =
      opener === '<#--' ? '-->' : /^<#(?:noparse|comment)$/.test(opener) && `</${opener.slice(1)}>`;
    if (closer) {
      const to = text.indexOf(closer, from);
      found.push({
        opener,
        start,
        end: to < 0 ? text.length : to + closer.length,
        isInert: true,
        isClosed: to >= 0,
      });
    } else {
      const { end, closed } = opener.startsWith('</@')
        ? { end: from, closed: true }
        : findRegion(fragment, start, from, opener.endsWith('{') ? '}' : '>');
      found.push({ opener, start, end, isInert: false, isClosed: closed });
    }
    openers.lastIndex = found.at(-1)?.end ?? from;
  }
  return found;
}

/**
 * Of the markup of a text that ends at the cursor, the one that is being typed. An unclosed one stops at its unclosed
 * string, so an interpolation inside that string comes after it.
 */
export function unfinished(markup: readonly Markup[], text: string): Markup | undefined {
  const last = markup.findLast(({ isClosed, opener }) => !isClosed || opener.startsWith('<'));
  if (!last || last.isClosed) return undefined;
  return last.end === text.length || /^r?["']/.test(text.slice(last.end, last.end + 2)) ? last : undefined;
}
