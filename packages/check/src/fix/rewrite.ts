import type { Source, Span } from '@rplkit/syntax';
import type { Fix } from '../finding';

/** The fix that makes a span read `text`, cut down to what changes. Nothing when it does already. */
export function rewrite(
  source: Source,
  span: Span,
  text: string,
  { title, isCertain }: Omit<Fix, 'edit'>,
): Fix | undefined {
  const whole = source.excerpt(span);
  if (whole === text) return undefined;
  let [head, tail] = [0, 0];
  const shortest = Math.min(whole.length, text.length);
  while (head < shortest && whole[head] === text[head]) head++;
  while (head + tail < shortest && whole.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const old = whole.slice(head, whole.length - tail);
  const edit = {
    start: span.start + head,
    end: span.end - tail,
    old,
    text: text.slice(head, text.length - tail),
  };
  return { title, isCertain, edit };
}
