import type { CampaignSnapshot, Recipient } from '@rplkit/campaign';
import { Piscina } from 'piscina';
import { Slots } from '../run/slots';
import { messageOf, SendError } from '../send-error';
import type { Contacts } from '../sources/source-fault';
import type { Encoded } from './batch-builder';
import { batchOf, rowsOf } from './batch-rows';
import { encoderFor, failedMessage } from './encode';
import type { RenderedBatch, Renderer, RenderSettings } from './renderer';

export interface ThreadData {
  readonly snapshot: CampaignSnapshot;
  readonly settings: RenderSettings;
  /** Whether the campaign's files are on this machine. */
  readonly sameMachine: boolean;
}

/** The build puts this file beside every other chunk. */
const THREAD_FILE = new URL('./render-thread.js', import.meta.url);

/** Half of V8's default. Nearly all that a render allocates is dead when it ends. */
const YOUNG_HEAP_MB = 24;
/** Room for `limits.callDepth` levels, each inside dozens of blocks. Only the part in use takes memory. */
const STACK_MB = 16;

export class ThreadRenderer implements Renderer {
  readonly window: Slots;
  private readonly pool: Piscina<readonly Recipient[], RenderedBatch>;
  private readonly waiting = new Set<(error: unknown) => void>();
  private closed = false;

  constructor(
    private readonly data: ThreadData,
    threads: number,
    private readonly onClosed: () => void,
    file: URL = THREAD_FILE,
  ) {
    this.window = new Slots(threads * 3);
    this.pool = new Piscina({
      filename: file.href,
      workerData: data,
      minThreads: threads,
      maxThreads: threads,
      // Otherwise an idle thread sleeps through its own timers and sockets.
      atomics: 'disabled',
      recordTiming: false,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB, stackSizeMb: STACK_MB },
      stricterFIFO: true,
    });
    // A thread that dies while idle is replaced. One that dies as it starts is not, and tasks would wait for ever.
    this.pool.on('error', (error) => {
      if (this.pool.threads.length === 0) for (const reject of this.waiting) reject(error);
    });
  }

  async render(recipients: readonly Recipient[]): Promise<RenderedBatch> {
    try {
      return await this.run(recipients);
    } catch {
      return this.renderOneByOne(recipients);
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.pool.destroy().finally(this.onClosed);
  }

  /** A thread died somewhere in this batch. Only the row that kills one again is to blame. */
  private async renderOneByOne(recipients: readonly Recipient[]): Promise<RenderedBatch> {
    const rows: Encoded[] = [];
    let contacts: Contacts = { served: {}, faults: [] };
    for (const recipient of recipients) {
      try {
        const one = await this.run([recipient]);
        if (one.stop !== undefined) return { ...batchOf(rows, one.stop), contacts };
        rows.push(...rowsOf(one));
        const { served, faults = [] } = one.contacts ?? {};
        contacts = { served: { ...contacts.served, ...served }, faults: [...contacts.faults, ...faults] };
      } catch (error) {
        await this.assertThreadsStart();
        const encode = await encoderFor(this.data.settings.plan);
        rows.push(await encode(failedMessage(recipient.row, `The render thread died: ${messageOf(error)}`)));
      }
    }
    return { ...batchOf(rows), contacts };
  }

  private async assertThreadsStart(): Promise<void> {
    try {
      await this.run([]);
    } catch (error) {
      throw new SendError('render', `Cannot start a render thread: ${messageOf(error)}`);
    }
  }

  private async run(recipients: readonly Recipient[]): Promise<RenderedBatch> {
    if (this.closed) throw new Error('The threads are closed');
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      void this.pool
        .run(recipients)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }
}
