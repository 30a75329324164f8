import type { Recipient } from '@rplkit/campaign';
import { batchOf, rowsOf } from '../render/batch-rows';
import { EMPTY_BATCH, type RenderedBatch, type Renderer } from '../render/renderer';
import type { Halt } from '../run/halt';
import { pause, POLL_MS } from '../run/pause';
import { Slots } from '../run/slots';
import { type Outages, renderingOf } from './outages';

/** How many batches may pile up behind one that waits, so that their waits overlap. */
const BATCHES_AHEAD = 64;

/** For outputs that keep the list's order: a batch comes back once none of its rows is open, or at a halt. */
export class PatientRenderer implements Renderer {
  readonly window: Slots;
  private waiting = 0;

  constructor(
    private readonly renderer: Renderer,
    private readonly outages: Outages,
    private readonly halt: Halt,
  ) {
    this.window = new Slots(renderer.window.capacity);
  }

  async render(recipients: readonly Recipient[]): Promise<RenderedBatch> {
    const batch = await this.firstTry(recipients);
    const mustWait = batch.outcomes.some(({ row }) => this.isOpen(row));
    this.adjustWindow(Number(mustWait));
    return mustWait ? this.seeThrough(recipients, batch).finally(() => this.adjustWindow(-1)) : batch;
  }

  close(): Promise<void> {
    return this.renderer.close();
  }

  private async firstTry(recipients: readonly Recipient[]): Promise<RenderedBatch> {
    const { halt, outages } = this;
    while (!halt.isStopped()) {
      const batch = await this.renderer.window.within(async () =>
        outages.isBlocking || halt.isStopped() ? undefined : this.try(recipients),
      );
      if (batch !== undefined) return batch;
      await pause(POLL_MS, halt.signal);
    }
    return { ...EMPTY_BATCH, stop: halt.reason };
  }

  private async seeThrough(recipients: readonly Recipient[], first: RenderedBatch): Promise<RenderedBatch> {
    const { halt, outages } = this;
    const results = new Map(rowsOf(first).map((result) => [result.outcome.row, result]));
    let { stop } = first;
    let open = recipients.filter(({ row }) => this.isOpen(row));
    while (open.length > 0) {
      await pause(
        Math.max(...open.map(({ row }) => outages.dueAt(row) ?? 0)) - performance.now(),
        halt.signal,
      );
      if (halt.isStopped()) break;
      const batch = await this.renderer.window.within(() => this.try(open));
      for (const result of rowsOf(batch)) results.set(result.outcome.row, result);
      stop = batch.stop ?? stop;
      open = open.slice(0, batch.outcomes.length).filter(({ row }) => this.isOpen(row));
    }
    const rows = [...results.values()];
    const end = rows.findIndex(({ outcome }) => this.isOpen(outcome.row));
    const batch = batchOf(end < 0 ? rows : rows.slice(0, end), open.length > 0 ? halt.reason : stop);
    return { ...batch, elapsedMs: first.elapsedMs, contacts: first.contacts };
  }

  private async try(recipients: readonly Recipient[]): Promise<RenderedBatch> {
    const batch = await this.renderer.render(recipients);
    this.outages.note(renderingOf(batch));
    return batch;
  }

  private isOpen(row: number): boolean {
    return this.outages.dueAt(row) !== undefined;
  }

  private adjustWindow(moreWaiting: number): void {
    this.waiting += moreWaiting;
    this.window.resize(this.renderer.window.capacity + (this.waiting > 0 ? BATCHES_AHEAD : 0));
  }
}
