import { randomBytes } from 'node:crypto';
import type { Recipient } from '@rplkit/campaign';
import type { Redis } from 'ioredis';
import { EMPTY_BATCH, type ListedRecipient, type RenderedBatch, type Renderer } from '../render/renderer';
import type { Halt } from '../run/halt';
import { pause } from '../run/pause';
import { Slots } from '../run/slots';
import { SendError } from '../send-error';
import type { Courier } from '../smtp/deliver-all';
import type { Gate } from '../smtp/gate';
import { JobBoard } from './job-board';
import {
  type Address,
  decodeLetter,
  inboxKey,
  type Letter,
  type Note,
  presenceChannel,
  QUEUE_VERSION,
  READABLE_VERSIONS,
  type Reply,
  sendKey,
  type Setup,
} from './protocol';
import { RedisLink, withDeadline } from './redis';
import type { RedisServer } from './server';

export interface CoordinatorHooks {
  readonly halt: Halt;
  /** Absent for file outputs, where workers only render. */
  readonly gate: (Gate & { readonly youngestInFlightMs: number }) | undefined;
  /** Adds to a row what workers do not hold. */
  readonly pack: (recipient: ListedRecipient) => ListedRecipient;
  readonly onNotice: ((notice: string) => void) | undefined;
}

const TICK_MS = 1_000;
const SEND_TTL_SECONDS = 60;
const BATCHES = { perWorker: 8, max: 128 };
/** At the end, how old a message in flight may get before we stop waiting. After a stop, workers are still at it. */
const GRACE_MS = { stopped: 30_000, finished: 2_000 };

/**
 * The sender's side of the queue. Its journal stays the only record: a worker asks before every message,
 * so neither a takeover nor a Redis that loses its data can send one twice.
 */
export class Coordinator implements Renderer, Courier {
  readonly window = new Slots(BATCHES.perWorker);
  private readonly board: JobBoard;
  private readonly closing = new AbortController();
  private loops: Promise<unknown> = Promise.resolve();
  private hadWorkers = true;
  private broken = false;

  private constructor(
    private readonly link: RedisLink,
    private readonly redis: Redis,
    private readonly address: Address,
    private readonly setup: Setup,
    private readonly hooks: CoordinatorHooks,
  ) {
    this.board = new JobBoard(redis, address);
  }

  static async open(
    server: RedisServer,
    send: string,
    setup: Setup,
    hooks: CoordinatorHooks,
  ): Promise<Coordinator> {
    const link = new RedisLink(server, 'sender');
    const address = { version: QUEUE_VERSION, send, run: randomBytes(6).toString('hex') };
    try {
      const coordinator = new Coordinator(link, await link.connect(), address, setup, hooks);
      await coordinator.start(await link.connect());
      return coordinator;
    } catch (error) {
      link.close();
      throw link.error(error);
    }
  }

  async render(recipients: readonly Recipient[]): Promise<RenderedBatch> {
    const { halt } = this.hooks;
    while (!halt.isStopped()) {
      const batch = await this.board.post(recipients.map(this.hooks.pack)).catch(this.fail);
      if (batch !== undefined) return batch;
    }
    return { ...EMPTY_BATCH, stop: halt.reason };
  }

  async deliver(recipients: readonly Recipient[]): Promise<void> {
    await this.board.post(recipients.map(this.hooks.pack)).catch(this.fail);
  }

  async close(): Promise<void> {
    const { gate, halt } = this.hooks;
    const graceMs = GRACE_MS[halt.isStopped() ? 'stopped' : 'finished'];
    while (gate !== undefined && gate.youngestInFlightMs < graceMs && !this.broken)
      await pause(20, this.closing.signal);
    this.closing.abort();
    this.board.abandon();
    // If Redis is out of reach, the keys expire and workers drop the jobs.
    if (!this.broken) await withDeadline(this.cleanUp()).catch(() => undefined);
    this.link.close();
  }

  private async start(listener: Redis): Promise<void> {
    await this.board.clear();
    await this.publishSetup();
    // First hear what workers reported after an earlier run had died.
    while ((await this.redis.llen(inboxKey(this.address.send))) > 0) await this.readInbox(listener);
    void this.hooks.halt.happened.then(() => this.board.abandon());
    this.loops = Promise.all([this.repeat(() => this.readInbox(listener)), this.repeat(() => this.tick())]);
  }

  private async cleanUp(): Promise<void> {
    const { send } = this.address;
    // An empty entry wakes the listener.
    await this.redis.rpush(inboxKey(send), '');
    await this.loops;
    await this.redis.del(sendKey(send), inboxKey(send));
    await this.board.clear();
    await this.board.close();
  }

  private async repeat(step: () => Promise<void>): Promise<void> {
    try {
      while (!this.closing.signal.aborted) await step();
    } catch (error) {
      this.broken = true;
      this.fail(error);
    }
  }

  private readonly fail = (error: unknown): undefined => {
    if (!this.closing.signal.aborted) this.hooks.halt.fail(this.link.error(error));
    return undefined;
  };

  private async publishSetup(): Promise<void> {
    const key = sendKey(this.address.send);
    const fields = { run: this.address.run, setup: JSON.stringify(this.setup) };
    await Promise.all([this.redis.hset(key, fields), this.redis.expire(key, SEND_TTL_SECONDS)]);
  }

  private async tick(): Promise<void> {
    const { send, run } = this.address;
    const [holder] = await Promise.all([
      this.redis.hget(sendKey(send), 'run'),
      this.redis.expire(sendKey(send), SEND_TTL_SECONDS),
    ]);
    if (holder === null) await this.publishSetup();
    else if (holder !== run)
      throw new SendError('locked', 'Another process has taken this send over, with a copy of its journal.');
    await this.countWorkers();
    await this.board.findLosses();
    await pause(TICK_MS, this.closing.signal);
  }

  private async countWorkers(): Promise<void> {
    const [, subscribers] = await this.redis.pubsub('NUMSUB', presenceChannel(this.link.server.db));
    const workers = Number(subscribers);
    this.window.resize(Math.min(BATCHES.max, BATCHES.perWorker * Math.max(1, workers)));
    if (workers === 0 && this.hadWorkers) {
      this.hooks.onNotice?.(
        `Waiting for a worker. Start one with rpl worker --queue and the Redis at ${this.link.label}.`,
      );
    }
    this.hadWorkers = workers > 0;
  }

  private async readInbox(listener: Redis): Promise<void> {
    const key = inboxKey(this.address.send);
    const first = await listener.blpopBuffer(key, 1);
    if (first === null) return;
    this.receive(first[1]);
    for (const frame of (await listener.lpopBuffer(key, 100)) ?? []) this.receive(frame);
  }

  private receive(frame: Buffer): void {
    if (frame.length === 0) return;
    const letter = decodeLetter(frame);
    const current = letter.run === this.address.run;
    // An older worker's news of an earlier run counts. One that got a job of this run has refused it.
    if (letter.version === QUEUE_VERSION || (!current && READABLE_VERSIONS.includes(letter.version)))
      return this.handle(letter);
    if (!current) return;
    this.hooks.halt.stop({
      cause: 'queue',
      message: `A worker uses queue format ${letter.version} and this sender ${QUEUE_VERSION}. Run the same rplkit on both.`,
    });
  }

  private handle({ run, note, bytes }: Letter): void {
    const { gate, halt } = this.hooks;
    const current = run === this.address.run;
    if (note.type === 'claim') {
      this.answer(note, current).catch(this.fail);
    } else if (note.type === 'done') {
      this.board.complete(note.job, note.batch && { ...note.batch, bytes });
    } else if (note.report.kind === 'stop') {
      if (current) halt.stop(note.report.stop);
    } else if (current || note.report.kind === 'tried' || note.report.kind === 'unsent') {
      void gate?.report(note.report);
    }
  }

  private async answer(
    { claim, id, replyTo }: Extract<Note, { type: 'claim' }>,
    current: boolean,
  ): Promise<void> {
    const gate = current && !this.closing.signal.aborted ? this.hooks.gate : undefined;
    const reply: Reply = { id, permission: (await gate?.claim(claim)) ?? 'stop' };
    await this.redis.publish(replyTo, JSON.stringify(reply));
  }
}
