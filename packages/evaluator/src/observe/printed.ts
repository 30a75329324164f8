import type { Source, Span, Text } from '@rplkit/syntax';
import type { Output } from '../output/output';
import { StaticText } from '../output/static-text';
import type { Execute } from '../runtime/frame';
import type { Place, Printed } from './observer';

/** Static text line by line, each with its place. White-space stripping may have taken some of its span. */
export function placedLines({ text, start, end }: Text, source: Source): StaticText[] {
  let cursor = start;
  return text.split(/(?<=\n|\r(?!\n))/).map((line) => {
    const found = source.text.indexOf(line, cursor);
    const first = found < 0 || found >= end ? cursor : found;
    cursor = Math.min(first + line.length, end);
    return new StaticText(line, { source, span: { start: first, end: cursor } });
  });
}

/** Gives this place to all that a statement prints and that has none yet. */
export function placing(run: Execute, place: Place): Execute {
  return (frame) => {
    const { chunks } = frame.render.output;
    const first = chunks.length;
    const signal = run(frame);
    for (let index = first; index < chunks.length; index++) {
      const chunk = chunks[index];
      if (typeof chunk === 'string') chunks[index] = new StaticText(chunk, place);
    }
    return signal;
  };
}

export function printedOf(template: Source, output: Output): Printed {
  const pieces: (Place & Span)[] = [];
  let end = 0;
  for (const chunk of output.chunks) {
    const { text, place } = typeof chunk === 'string' ? { text: chunk, place: undefined } : chunk;
    const start = end;
    end += text.length;
    if (place && end > start) pieces.push({ ...place, start, end });
  }
  return { template, text: output.toText(), pieces };
}
