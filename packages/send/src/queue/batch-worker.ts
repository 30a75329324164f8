import { type Job, Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import type { RenderedBatch } from '../render/renderer';
import { messageOf, SendError } from '../send-error';
import { type Assignment, Assignments, type Equipment, takeOn } from './assignments';
import { LineToSender } from './line-to-sender';
import { type BatchJob, QUEUE_NAME, QUEUE_VERSION, READABLE_VERSIONS, sendKey, type Setup } from './protocol';
import { RedisLink, withDeadline } from './redis';
import type { RedisServer } from './server';

export interface WorkerSettings extends Equipment {
  readonly takeoverMs: number;
  readonly notify: (notice: string) => void;
}

/** How many workers may die on one job before BullMQ drops it, and the sender posts it afresh. */
const MAX_TAKEOVERS = 5;
const STRAGGLING_MS = 2_000;

/** How BullMQ says that a job was taken over, or went with Redis's data. */
const LOST_JOB = /could not renew lock|Missing (key|lock)|Lock mismatch/;

/** Takes batches until the signal aborts, and then finishes what is in flight. */
export async function takeBatches(server: RedisServer, settings: WorkerSettings): Promise<void> {
  const { threads, takeoverMs, signal, notify } = settings;
  const link = new RedisLink(server, 'worker');
  try {
    const redis = await link.connect();
    const line = new LineToSender(redis);
    await line.listen(await link.connect(), server.db);
    const workers = new Set<Worker<BatchJob>>();
    const say = troubleReporter(redis, link, notify);
    const start = (concurrency: number): Worker<BatchJob> => {
      const worker = new Worker<BatchJob>(QUEUE_NAME, (job) => withRelief(job), {
        connection: redis,
        concurrency,
        lockDuration: takeoverMs,
        stalledInterval: Math.ceil(takeoverMs / 4),
        maxStalledCount: MAX_TAKEOVERS,
      });
      workers.add(worker);
      return worker.on('error', say).on('closed', () => workers.delete(worker));
    };
    const processor = new BatchProcessor(redis, line, settings);
    /** A batch that waits only for a connection that hangs gives up its place to a stand-in. */
    const withRelief = async (job: Job<BatchJob>): Promise<void> => {
      const relief: { timer?: NodeJS.Timeout; worker?: Worker<BatchJob> } = {};
      const onHandedOver = (): void => {
        relief.timer = setTimeout(
          () => (relief.worker = signal.aborted ? undefined : start(1)),
          STRAGGLING_MS,
        );
      };
      await processor.process(job, onHandedOver).finally(() => {
        clearTimeout(relief.timer);
        relief.worker?.close().catch(say);
      });
    };
    start(threads + 1);
    notify(`Waiting for batches from Redis at ${link.label}.`);

    if (!signal.aborted)
      await new Promise((resolve) => signal.addEventListener('abort', resolve, { once: true }));
    const closing = Promise.all([...workers].map((worker) => worker.close(redis.status !== 'ready')));
    await (redis.status === 'ready' ? closing : withDeadline(closing, 1_000).catch(() => undefined));
    await processor.close();
  } catch (error) {
    throw link.error(error);
  } finally {
    link.close();
  }
}

/** Says each thing once, rather than at every try to reconnect. */
function troubleReporter(
  redis: Redis,
  link: RedisLink,
  notify: WorkerSettings['notify'],
): (error: Error) => void {
  let last: string | undefined;
  const say = (notice: string): void => {
    if (notice !== last) notify((last = notice));
  };
  redis.on('reconnecting', () => say(`Lost Redis at ${link.label}; waiting for it to come back.`));
  redis.on('ready', () => say(`Redis at ${link.label} is back.`));
  return (error) => {
    if (LOST_JOB.test(error.message)) say("A batch is no longer this worker's. Nothing is sent twice.");
    else if (redis.status === 'ready' && !('syscall' in error)) say(link.error(error).message);
  };
}

class BatchProcessor {
  private readonly assignments = new Assignments();

  constructor(
    private readonly redis: Redis,
    private readonly line: LineToSender,
    private readonly settings: WorkerSettings,
  ) {}

  async process({ id = '', data }: Job<BatchJob>, onHandedOver: () => void): Promise<void> {
    let rendered: RenderedBatch | undefined;
    try {
      if (!READABLE_VERSIONS.includes(data.version)) {
        throw new SendError(
          'queue',
          `A job has format ${data.version}, and this rplkit reads ${QUEUE_VERSION}.`,
        );
      }
      if (!(await this.isLive(data))) return;
      rendered = await this.assignments.work(data.run, () => this.join(data), data.recipients, onHandedOver);
    } catch (error) {
      const stop = { cause: error instanceof SendError ? error.code : 'render', message: messageOf(error) };
      this.settings.notify(stop.message);
      await this.line.gateOf(data).report({ kind: 'stop', stop });
    }
    if (!(await this.isLive(data))) return;
    if (rendered === undefined) return this.line.tell(data, { type: 'done', job: id });
    const { bytes, ...batch } = rendered;
    await this.line.tell(data, { type: 'done', job: id, batch }, bytes);
  }

  close(): Promise<void> {
    return this.assignments.close();
  }

  /** A job can outlive the run that posted it. */
  private async isLive({ send, run }: BatchJob): Promise<boolean> {
    return (await this.redis.hget(sendKey(send), 'run')) === run;
  }

  private async join(job: BatchJob): Promise<Assignment> {
    const text = await this.redis.hget(sendKey(job.send), 'setup');
    if (text === null) throw new SendError('queue', 'The campaign is no longer in Redis.');
    const setup: Setup = JSON.parse(text);
    this.settings.notify(`Taking part in the send of ${setup.name}.`);
    return takeOn(setup, job.version, this.line.gateOf(job), this.settings);
  }
}
