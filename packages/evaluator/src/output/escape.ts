import type { Render } from '../runtime/render';
import { TextBuilder } from './text-builder';

/** Replaces each character for which `escapeAt` has an answer. Text with none is returned as it is. */
export function escapeWith(
  text: string,
  render: Render,
  escapeAt: (code: number, index: number) => string | undefined,
): string {
  let escaped: TextBuilder | undefined;
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const replacement = escapeAt(text.charCodeAt(index), index);
    if (replacement === undefined) continue;
    escaped ??= new TextBuilder(render);
    escaped.add(text.slice(copied, index) + replacement);
    copied = index + 1;
  }
  if (!escaped) return text;
  escaped.add(text.slice(copied));
  return escaped.finish();
}

const MARKUP_CHARACTER = /[<>&"']/g;
const ENTITIES = new Map([
  [0x3c, '&lt;'],
  [0x3e, '&gt;'],
  [0x26, '&amp;'],
  [0x22, '&quot;'],
]);

/** `apostrophe` is what `'` becomes, if anything. */
export function escapeHtml(text: string, render: Render, apostrophe: string | undefined): string {
  MARKUP_CHARACTER.lastIndex = 0;
  if (!MARKUP_CHARACTER.test(text)) return text;
  const result = new TextBuilder(render);
  let copied = 0;
  do {
    const index = MARKUP_CHARACTER.lastIndex - 1;
    result.add(text.slice(copied, index) + (ENTITIES.get(text.charCodeAt(index)) ?? apostrophe ?? "'"));
    copied = index + 1;
  } while (MARKUP_CHARACTER.test(text));
  result.add(text.slice(copied));
  return result.finish();
}
