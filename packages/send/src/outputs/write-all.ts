import type { Extent, WrittenEntry } from '../journal/entries';
import type { Journal } from '../journal/journal';
import { Tally } from '../journal/tally';
import type { Outcome } from '../outcome';
import { type Halt, tooManyFailures } from '../run/halt';
import { type EncodedRows, type FileOutput, firstRows } from './file-output';

export interface Writing {
  readonly output: FileOutput;
  readonly journal: Journal;
  readonly halt: Halt;
  readonly maxFailures: number;
  readonly onOutcome: (outcome: Outcome) => void;
}

export async function writeAll(batches: AsyncIterable<EncodedRows>, writing: Writing): Promise<void> {
  const { output, journal, halt, maxFailures, onOutcome } = writing;
  for await (const batch of batches) {
    const failures = batch.outcomes.flatMap(({ status }, index) => (status === 'failed' ? [index] : []));
    const oneTooMany = failures[maxFailures - journal.state.tally.counts.failed];
    const rows = oneTooMany === undefined ? batch : firstRows(batch, oneTooMany + 1);
    journal.record(entryFor(rows.outcomes, await output.write(rows)));
    for (const outcome of rows.outcomes) onOutcome(outcome);
    if (oneTooMany !== undefined) return halt.stop(tooManyFailures(maxFailures));
  }
}

export function entryFor(outcomes: readonly Outcome[], extent: Extent | undefined): WrittenEntry {
  const warned = new Tally();
  const others: Outcome[] = [];
  for (const { row, status, to, reason, warnings } of outcomes) {
    if (status !== 'rendered') others.push({ row, status, to, reason });
    if (warnings !== undefined) warned.addWarnings(row, warnings);
  }
  return {
    type: 'written',
    first: outcomes[0]?.row ?? 0,
    last: outcomes.at(-1)?.row ?? 0,
    rendered: outcomes.length - others.length,
    others,
    warnings: warned.groups,
    extent,
  };
}
