import { diagnose } from '@rplkit/syntax';
import { chainOf, type Frame } from '../runtime/frame';
import type { Site } from '../runtime/site';
import type { DateValue } from '../values/value';

const YEAR_1700 = Date.UTC(1700, 0);
const YEAR_1900 = Date.UTC(1900, 0);

/** Gives the text of a date back. A date near 1800 in a render that has read a NULL timestamp was reckoned from it. */
export function noteDate(text: string, { time }: DateValue, frame: Frame, site: Site): string {
  const { hasReadNullDate, host } = frame.render;
  if (!hasReadNullDate || time <= YEAR_1700 || time >= YEAR_1900) return text;
  const description = `A NULL timestamp stands in as 1 January 1800, and prints here as "${text}". Test it with ?isnull first.`;
  host.options.observer?.nullDate?.(
    diagnose('null-date', description, site.origin.source, site.span, chainOf(frame)),
    text,
  );
  return text;
}
