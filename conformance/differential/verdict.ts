import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { z } from 'zod';
import { treeDifference } from '../src/compare-trees';
import type { Answer, Topic, Trial } from './trial';

const pattern = z.string().transform((source) => new RegExp(source, 's'));

/** Each pattern that is given must match. An answer reads `output: …` or `error: …`. */
const knownDifference = z.strictObject({
  reason: z.string(),
  trial: pattern.optional(),
  ours: pattern,
  theirs: pattern,
});

export type KnownDifference = z.output<typeof knownDifference>;

export function knownDifferences({ name }: Topic): KnownDifference[] {
  const file = new URL(`known/${name}.yaml`, import.meta.url);
  return existsSync(file) ? z.array(knownDifference).parse(parse(readFileSync(file, 'utf8'))) : [];
}

/** Two errors agree, however they are worded. */
export function agree(ours: Answer, theirs: Answer, compare: Topic['compare']): boolean {
  if ('error' in ours || 'error' in theirs) return 'error' in ours && 'error' in theirs;
  if (ours.output === theirs.output) return true;
  return compare === 'tree' && treeDifference(theirs.output, ours.output) === undefined;
}

export function explanationOf(
  known: readonly KnownDifference[],
  trial: Trial,
  ours: Answer,
  theirs: Answer,
): KnownDifference | undefined {
  const text = [trial.template, ...Object.values(trial.data ?? {}), trial.locale, trial.timeZone].join('\n');
  return known.find(
    (one) => (one.trial?.test(text) ?? true) && one.ours.test(spell(ours)) && one.theirs.test(spell(theirs)),
  );
}

export function spell(answer: Answer): string {
  return 'error' in answer ? `error: ${answer.error}` : `output: ${answer.output}`;
}
