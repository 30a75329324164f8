/** Text that is partly known: its constant pieces, with unknown text between each two. */
export type TextPattern = readonly string[];

export const ANY_TEXT: TextPattern = ['', ''];

export function joinPatterns(left: TextPattern, right: TextPattern): TextPattern {
  const pieces = [...left.slice(0, -1), (left.at(-1) ?? '') + (right[0] ?? ''), ...right.slice(1)];
  return pieces.filter((piece, index) => piece !== '' || index === 0 || index === pieces.length - 1);
}

export function matchesPattern(text: string, pattern: TextPattern): boolean {
  const [first = '', last = ''] = [pattern[0], pattern.at(-1)];
  if (pattern.length === 1) return text === first;
  if (!text.startsWith(first)) return false;
  let at = first.length;
  for (const piece of pattern.slice(1, -1)) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return text.length - last.length >= at && text.endsWith(last);
}
