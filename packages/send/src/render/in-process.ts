import type { Campaign, Message } from '@rplkit/campaign';
import type { Stop } from '../run/halt';
import { Slots } from '../run/slots';
import { messageOf } from '../send-error';
import { type Answers, ContactLog, type Respite } from '../sources/contact-log';
import type { Encoded } from './batch-builder';
import { batchOf } from './batch-rows';
import { type Encoder, encoderFor, failedMessage } from './encode';
import type { ListedRecipient, RenderedBatch, Renderer, RenderSettings } from './renderer';

const TURN_MS = 100;

/** Renders on the calling thread. Each render thread holds one of these. */
export async function inProcessRenderer(campaign: Campaign, settings: RenderSettings): Promise<Renderer> {
  return new InProcessRenderer(campaign, settings, await encoderFor(settings.plan, settings.dkim));
}

class InProcessRenderer implements Renderer {
  readonly window = new Slots(2);
  private readonly places: Slots;
  private readonly now: Date;
  private readonly respite: Respite = { until: 0, reason: '' };
  private turnBegan = performance.now();
  private turnEnd: Promise<void> | undefined;

  constructor(
    private readonly campaign: Campaign,
    private readonly settings: RenderSettings,
    private readonly encode: Encoder,
  ) {
    this.places = new Slots(settings.concurrency);
    this.now = new Date(settings.plan.now);
  }

  /** A render starts when the one before has ended, or has to wait. */
  async render(recipients: readonly ListedRecipient[]): Promise<RenderedBatch> {
    const startedAt = performance.now();
    const log = new ContactLog(this.respite);
    const started: Promise<Encoded | Stop>[] = [];
    const batch = { reachedFail: false };
    for (const recipient of recipients) {
      await this.places.acquire();
      // Timers, sockets and Ctrl-C get a turn now and then.
      if (performance.now() - this.turnBegan > TURN_MS) await this.endOfTurn();
      if (batch.reachedFail) {
        this.places.release();
        break;
      }
      const result = this.renderRow(recipient, log);
      started.push(result);
      const ended = result
        .then((given) => (batch.reachedFail ||= 'cause' in given))
        .finally(() => this.places.release());
      await Promise.race([ended, this.endOfTurn()]);
    }
    const rows: Encoded[] = [];
    let stop: Stop | undefined;
    for (const result of await Promise.all(started)) {
      if ('cause' in result) stop ??= result;
      else if (stop === undefined) rows.push(result);
    }
    return { ...batchOf(rows, stop), contacts: log.contacts, elapsedMs: performance.now() - startedAt };
  }

  async close(): Promise<void> {
    // It holds nothing.
  }

  private async renderRow(recipient: ListedRecipient, log: ContactLog): Promise<Encoded | Stop> {
    const { row, skip } = recipient;
    if (skip) return this.encode({ ...failedMessage(row, skip.reason), status: 'skipped', to: skip.to });
    const whyNotNow = this.settings.neverPutOff ? undefined : log.putOff(row);
    if (whyNotNow !== undefined) return this.encode(failedMessage(row, whyNotNow));

    const answers: Answers = new Map();
    const message = await this.messageFor(recipient, answers);
    if (message.error?.code === 'fail')
      return { cause: 'fail', message: `Row ${row} reached <#fail>: ${message.error.message}` };
    const coveredUp = answers.size === 0 ? [] : log.note(message, answers);
    const encoded = await this.encode(message);
    if (coveredUp.length === 0) return encoded;
    const { outcome } = encoded;
    return { ...encoded, outcome: { ...outcome, warnings: [...coveredUp, ...(outcome.warnings ?? [])] } };
  }

  private async messageFor(recipient: ListedRecipient, answers: Answers): Promise<Message> {
    const onContact = (name: string, error?: unknown): void =>
      void answers.set(name, answers.get(name) ?? error);
    const options = { now: this.now, seed: this.settings.plan.seed, skipIneligible: true, onContact };
    try {
      return await this.campaign.render(recipient, options);
    } catch (error) {
      return failedMessage(recipient.row, messageOf(error));
    }
  }

  /** Resolves once all that can run without waiting has run. */
  private endOfTurn(): Promise<void> {
    return (this.turnEnd ??= new Promise((resolve) => setImmediate(resolve)).then(() => {
      this.turnEnd = undefined;
      this.turnBegan = performance.now();
    }));
  }
}
