import type { Excerpt } from '../protocol';

export function excerptOf(text: string, longest = 300_000): Excerpt {
  return { text: text.slice(0, longest), isCut: text.length > longest };
}
