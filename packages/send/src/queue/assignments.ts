import { type CampaignOptions, loadCampaign, type Recipient } from '@rplkit/campaign';
import type { DkimOptions } from '../mime/dkim-key';
import type { RenderedBatch } from '../render/renderer';
import { startRenderer } from '../render/start';
import { DEFAULTS } from '../run/options';
import { SendError } from '../send-error';
import type { Gate } from '../smtp/gate';
import { localCourier, poolFor } from '../smtp/local-courier';
import { accountForJob, type SmtpAccount } from '../smtp/server';
import type { Setup } from './protocol';

/** A worker's threads and connections for one run. */
export interface Assignment {
  /** Gives the rendered rows, unless it delivered them. */
  work(recipients: readonly Recipient[], onHandedOver: () => void): Promise<RenderedBatch | undefined>;
  close(): Promise<void>;
}

export interface Equipment {
  readonly threads: number;
  readonly concurrency: number | undefined;
  readonly dkim: DkimOptions | undefined;
  readonly engine: CampaignOptions | undefined;
  readonly account: SmtpAccount | undefined;
  readonly signal: AbortSignal;
}

export async function takeOn(setup: Setup, version: number, gate: Gate, own: Equipment): Promise<Assignment> {
  const { snapshot, plan, smtp, signed } = setup;
  if (signed && own.dkim === undefined)
    throw new SendError('usage', 'This send is to be signed, and the worker has no --dkim-key.');
  const concurrency = own.concurrency ?? setup.concurrency ?? DEFAULTS.concurrency;
  const settings = { plan, concurrency, dkim: own.dkim, neverPutOff: version === 1 };
  const pool = smtp && poolFor(accountForJob(smtp.server, own.account), smtp.pool, gate, own.signal);
  const renderer = await startRenderer(await loadCampaign(snapshot, own.engine), settings, own.threads, {
    sameMachine: false,
  });
  if (pool === undefined)
    return { work: (recipients) => renderer.render(recipients), close: () => renderer.close() };
  const courier = localCourier(renderer, pool, gate, own.signal);
  return {
    work: (recipients, onHandedOver) => courier.deliver(recipients, onHandedOver).then(() => undefined),
    close: () => courier.close(),
  };
}

interface Held {
  readonly assignment: Promise<Assignment>;
  users: number;
  idleTimer?: NodeJS.Timeout;
}

const IDLE_MS = 20_000;

/** Keeps an assignment from one batch of its run to the next, and lets go when no more come. */
export class Assignments {
  private readonly byRun = new Map<string, Held>();

  async work(
    run: string,
    create: () => Promise<Assignment>,
    recipients: readonly Recipient[],
    onHandedOver: () => void,
  ): Promise<RenderedBatch | undefined> {
    const held = this.byRun.get(run) ?? { assignment: create(), users: 0 };
    this.byRun.set(run, held);
    clearTimeout(held.idleTimer);
    held.users++;
    try {
      return await (await held.assignment).work(recipients, onHandedOver);
    } finally {
      if (--held.users === 0) held.idleTimer = setTimeout(() => void this.drop(run), IDLE_MS).unref();
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.byRun.keys()].map((run) => this.drop(run)));
  }

  private async drop(run: string): Promise<void> {
    const held = this.byRun.get(run);
    this.byRun.delete(run);
    // One that failed to start has been reported, and holds nothing.
    await held?.assignment.then((assignment) => assignment.close()).catch(() => undefined);
  }
}
