import { bytesAt } from '../outputs/file-output';
import type { Stop } from '../run/halt';
import { BatchBuilder, type Encoded } from './batch-builder';
import type { RenderedBatch } from './renderer';

export function rowsOf(batch: RenderedBatch): Encoded[] {
  return batch.outcomes.map((outcome, index) => ({
    outcome,
    content: bytesAt(batch, index),
    envelope: batch.envelopes[index],
  }));
}

export function batchOf(rows: readonly Encoded[], stop?: Stop): RenderedBatch {
  const batch = new BatchBuilder();
  for (const row of rows) batch.add(row);
  return batch.build(stop);
}
