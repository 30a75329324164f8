import { PassThrough } from 'node:stream';
import type { Recipient } from '@rplkit/campaign';
import { feed } from '../run/feed';
import type { Halt } from '../run/halt';
import { EMPTY_BATCH, type RenderedBatch, type Renderer } from './renderer';

/** A batch is large enough to make its overhead small, and small enough for memory and for Ctrl-C. */
const BATCH = { maxRows: 250, bytes: 1024 * 1024, ms: 150 };

function nextSize({ outcomes, bytes, elapsedMs, contacts }: RenderedBatch, concurrency: number): number {
  const scale = Math.min(4, BATCH.bytes / (bytes.length + 1), BATCH.ms / (elapsedMs + 1));
  // Renders that wait do so together, so a smaller batch of them would be no quicker.
  const least = contacts === undefined || bytes.length > BATCH.bytes * 8 ? 1 : concurrency;
  return Math.max(least, Math.min(BATCH.maxRows, Math.floor(outcomes.length * scale)));
}

/**
 * Renders several batches at once and gives them in the list's order, reading only as fast as they are
 * taken. It never leaves a gap: nothing follows a batch that is incomplete. After a halt from outside,
 * the batches under way still come.
 */
export async function* renderInOrder(
  recipients: AsyncIterable<Recipient>,
  renderer: Renderer,
  halt: Halt,
  concurrency: number,
): AsyncGenerator<RenderedBatch> {
  const underWay = new PassThrough({ objectMode: true });
  let size = concurrency;

  async function start(batch: readonly Recipient[]): Promise<void> {
    await renderer.window.acquire();
    if (halt.isStopped() || underWay.destroyed) return renderer.window.release();
    const rendering = renderer.render(batch).catch((error: unknown) => {
      halt.fail(error);
      return { ...EMPTY_BATCH, stop: halt.reason };
    });
    underWay.write({ rendering });
  }

  void feed(recipients, () => size, start, halt)
    .catch(halt.fail)
    .finally(() => underWay.end());

  try {
    for await (const { rendering } of underWay as AsyncIterable<{ rendering: Promise<RenderedBatch> }>) {
      const batch = await rendering;
      if (batch.outcomes.length > 0) yield batch;
      if (batch.stop !== undefined) return halt.stop(batch.stop);
      size = nextSize(batch, concurrency);
      renderer.window.release();
    }
  } finally {
    // Wakes the feed, so that it sees the end and closes its source.
    underWay.destroy();
    renderer.window.release();
  }
}
