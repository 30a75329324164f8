import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Journal } from '../journal/journal';
import { Halt } from '../run/halt';
import { Outages } from '../sources/outages';
import { tempFolder } from '../testing/workspace';
import { Ledger } from './ledger';

async function openLedger(rate = Infinity) {
  const journal = await Journal.open(join(tempFolder(), 'journal'), undefined, false, {
    output: 'smtp',
    campaign: 'c',
    list: 'l',
  });
  onTestFinished(() => journal.close());
  const outcomes = [];
  const rules = { rate, maxFailures: Infinity, retries: 2, retryDelayMs: 1 };
  const halt = new Halt();
  const ledger = new Ledger(journal, rules, new Outages(rules, halt), halt, (outcome) =>
    outcomes.push(outcome),
  );
  const claim = (row, by, paced = false) => ledger.claim({ row, to: 'a@example.com', by, paced });
  return { ledger, claim, outcomes };
}

test('of two workers with the same batch, one gets each row, and only that one can settle it', async () => {
  const { ledger, claim, outcomes } = await openLedger();
  expect(await Promise.all([claim(1, 'stalled'), claim(1, 'heir')])).toEqual(['go', 'taken']);

  await ledger.report({ kind: 'unsent', by: 'heir', row: 1 });
  await ledger.report({
    kind: 'no-message',
    outcome: { row: 1, status: 'failed', reason: 'a feed was down' },
  });
  expect(await claim(1, 'heir')).toBe('taken');

  const outcome = { row: 1, status: 'rendered' } as const;
  for (let copy = 1; copy <= 2; copy++)
    await ledger.report({ kind: 'tried', by: 'stalled', outcome, verdict: { kind: 'accepted' } });
  expect(outcomes).toEqual([outcome]);
  expect(await claim(1, 'heir')).toBe('taken');
});

test('a row that waits for the rate limit is not in flight', async () => {
  const { ledger, claim } = await openLedger(0.01);
  expect(await claim(1, 'a')).toBe('go');
  const waits = [await claim(2, 'a'), await claim(3, 'b')];
  expect(waits.map(({ waitMs }) => Math.round(waitMs / 100_000))).toEqual([1, 2]);
  expect([1, 2, 3].map((row) => ledger.isDue(row))).toEqual([false, true, true]);
  expect(await claim(2, 'a', true)).toBe('go');
});
