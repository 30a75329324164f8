import { expect, test } from 'vitest';
import { Dice } from './dice';
import { TOPICS } from './topics';
import { agree, explanationOf, knownDifferences } from './verdict';

test('two errors agree, and an error never agrees with an output', () => {
  expect(agree({ error: 'a' }, { error: 'b' }, undefined)).toBe(true);
  expect(agree({ error: 'a' }, { output: 'a' }, 'tree')).toBe(false);
  expect(agree({ output: '<a/>' }, { output: '<a></a>' }, undefined)).toBe(false);
  expect(agree({ output: '<a/>' }, { output: '<a></a>' }, 'tree')).toBe(true);
});

test('a known difference explains only what all its patterns match', () => {
  const known = [{ reason: 'r', trial: /round/, ours: /^output/, theirs: /^error/ }];
  expect(explanationOf(known, { template: '?round' }, { output: '1' }, { error: 'x' })).toBe(known[0]);
  expect(explanationOf(known, { template: '?floor' }, { output: '1' }, { error: 'x' })).toBeUndefined();
  expect(explanationOf(known, { template: '?round' }, { output: '1' }, { output: '2' })).toBeUndefined();
});

test.each(TOPICS)('$name repeats with its seed, and no known difference excuses everything', (topic) => {
  const trials = (seed: number) => Array.from({ length: 5 }, (_, n) => topic.generate(new Dice(seed + n)));
  expect(trials(1)).toEqual(trials(1));
  expect(trials(1)).not.toEqual(trials(10));
  const known = knownDifferences(topic);
  for (const ours of [{ output: 'a' }, { error: 'a' }])
    expect(explanationOf(known, { template: '' }, ours, { output: 'b' })).toBeUndefined();
});
