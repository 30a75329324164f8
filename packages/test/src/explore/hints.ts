import { comparedConstants, type Constant, type Need, type Needs, type Test } from '@rplkit/analysis';
import { type Field, foldName } from '@rplkit/campaign';
import RandExp from 'randexp';
import type { Hints, Shape } from './knobs';

const SHAPE_OF_USE: Readonly<Record<string, Shape>> = {
  number: 'number',
  date: 'opaque',
  json: 'opaque',
  xml: 'opaque',
};

/** What the templates' text says of a column, which reaches further than a render can see: patterns and paths. */
export function hintsFor({ source, name }: Field, { inputs }: Needs): Hints {
  const named = [...inputs.names, ...(inputs.names.get(source)?.keys ?? [])];
  const needs: Need[] = named.flatMap(([key, need]) => (foldName(key) === foldName(name) ? need : []));
  return {
    values: needs.flatMap(comparedConstants).flatMap(({ test, value }) => valueMeeting(test, value)),
    shape: needs.flatMap(({ parts }) => parts.flatMap(({ step }) => SHAPE_OF_USE[step.kind] ?? []))[0],
  };
}

function valueMeeting(test: Test, value: Constant): string[] {
  if (test !== 'matches') return value === '' ? [] : [String(value)];
  try {
    const maker = new RandExp(String(value));
    maker.max = 2;
    maker.randInt = (least, most) => Math.min(least + 1, most);
    return [maker.gen()];
  } catch {
    // Java's patterns can say more than JavaScript's.
    return [];
  }
}
