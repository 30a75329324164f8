import type { LoadedCampaign } from '@rplkit/campaign';
import type { SendOptions, SendSummary } from '../api';
import { type History, Journal } from '../journal/journal';
import type { OutputKind } from '../journal/entries';
import { type Outcome, totalOf } from '../outcome';
import type { Coordinator, CoordinatorHooks } from '../queue/coordinator';
import type { Setup } from '../queue/protocol';
import type { RedisServer } from '../queue/server';
import type { ListedRecipient, Renderer } from '../render/renderer';
import { startRenderer } from '../render/start';
import { Outages } from '../sources/outages';
import { Duplicates } from './duplicates';
import { type Halt, type Stop, tooManyFailures } from './halt';
import { fingerprintsOf, planOf } from './identity';
import { DEFAULTS, retryPolicyOf } from './options';
import { RecipientList } from './recipient-list';

const PROGRESS_MS = 200;
/** Stops for trouble outside, after which it matters how much is left. */
const OUTSIDE: readonly Stop['cause'][] = ['smtp', 'render', 'queue'];

/** What `send` has settled before it takes the lock. */
export interface Preparation {
  readonly campaign: LoadedCampaign;
  readonly options: SendOptions;
  readonly kind: OutputKind;
  readonly journalPath: string;
  /** What the send writes, which is no part of the campaign even when it lies in its folder. */
  readonly ownPaths: readonly string[];
  readonly threads: number;
  readonly redis: RedisServer | undefined;
  readonly halt: Halt;
}

/** One process's share of a send, whatever the output. */
export class Run {
  readonly outages: Outages;
  private readonly duplicates: Duplicates;
  private readonly list: RecipientList;

  private constructor(
    private readonly prepared: Preparation,
    public journal: Journal,
  ) {
    const { campaign, options, halt } = prepared;
    this.outages = new Outages(retryPolicyOf(options), halt);
    this.duplicates = new Duplicates(campaign);
    this.list = new RecipientList(campaign, options, this.duplicates);
  }

  static async open(prepared: Preparation, history: History | undefined, binding: boolean): Promise<Run> {
    const { campaign, options, kind, journalPath, ownPaths } = prepared;
    const { now, seed, allowChangedCampaign } = options;
    const fingerprints = await fingerprintsOf(campaign, ownPaths, options);
    const intention = { ...fingerprints, output: kind, now, seed, allowChangedCampaign };
    return new Run(prepared, await Journal.open(journalPath, history, binding, intention));
  }

  readonly onOutcome = (outcome: Outcome): void => this.prepared.options.onOutcome?.(outcome);

  recipients(isWanted: (row: number) => boolean): AsyncGenerator<ListedRecipient> {
    return this.list.rows(this.prepared.halt.signal, isWanted);
  }

  async readJournalAgain(): Promise<void> {
    const old = this.journal;
    this.journal = await Journal.reopen(this.prepared.journalPath, this.prepared.kind);
    await old.close();
  }

  localRenderer(): Promise<Renderer> {
    const { campaign, ownPaths, threads, options } = this.prepared;
    const { concurrency = DEFAULTS.concurrency, dkim } = options;
    return startRenderer(campaign, { plan: planOf(this.journal.header), concurrency, dkim }, threads, {
      exclude: ownPaths,
      sameMachine: true,
    });
  }

  async coordinator(
    redis: RedisServer,
    smtp?: Setup['smtp'],
    gate?: CoordinatorHooks['gate'],
  ): Promise<Coordinator> {
    const { campaign, ownPaths, halt, options } = this.prepared;
    const { Coordinator } = await import('../queue/coordinator');
    const { header } = this.journal;
    const snapshot = await campaign.snapshot({ exclude: ownPaths, rowsTravel: true });
    const { concurrency, dkim } = options;
    if (dkim !== undefined)
      options.onNotice?.('The DKIM key is not queued. Each worker needs its own --dkim-key.');
    const setup = {
      name: campaign.name,
      snapshot,
      plan: planOf(header),
      smtp,
      concurrency,
      signed: dkim !== undefined,
    };
    const pack: CoordinatorHooks['pack'] = (recipient) =>
      recipient.skip ? recipient : campaign.withJoinedRows(recipient);
    return Coordinator.open(redis, header.id, setup, { halt, gate, pack, onNotice: options.onNotice });
  }

  /** Stops the run if earlier ones have used up the failures allowed. */
  mayGoOn(): boolean {
    const { halt, options } = this.prepared;
    const { maxFailures = DEFAULTS.maxFailures } = options;
    if (this.journal.state.tally.counts.failed > maxFailures) halt.stop(tooManyFailures(maxFailures));
    return !halt.isStopped();
  }

  /** Does `work` while reporting progress. From here on an error is a stop, which the summary reports. */
  async perform(work: () => Promise<void>, waitingFor?: () => string | undefined): Promise<void> {
    const { halt, options } = this.prepared;
    const { onNotice, onProgress } = options;
    if (this.done > 0) {
      onNotice?.(
        `Resuming the send of ${this.journal.header.now}: ${this.done.toLocaleString('en-US')} rows are done.`,
      );
    }
    const report = (): void => {
      const progress = { counts: this.journal.state.tally.counts, total: this.list.total };
      const waiting = waitingFor?.() ?? this.outages.waitingFor;
      onProgress?.(waiting === undefined ? progress : { ...progress, waiting });
    };
    report();
    const timer = setInterval(() => void Promise.resolve().then(report).catch(halt.fail), PROGRESS_MS);
    await work().catch(halt.fail);
    clearInterval(timer);
  }

  /** Records the end, if every row has an outcome. */
  async conclude(): Promise<SendSummary> {
    const { halt } = this.prepared;
    if (this.list.read > this.done)
      halt.stop({ cause: 'queue', message: 'Some rows came back unsent at the last moment.' });
    try {
      const { warnings } = this.duplicates;
      if (!halt.isStopped())
        this.journal.record({ type: 'finished', warnings: warnings.length > 0 ? warnings : undefined });
    } catch (error) {
      halt.fail(error);
    }
    const summary = this.summary(halt.isStopped() ? 'stopped' : 'finished');
    const { stop } = summary;
    const rows =
      stop && OUTSIDE.includes(stop.cause) ? await this.list.count().catch(() => undefined) : undefined;
    if (stop === undefined || rows === undefined || rows <= this.done) return summary;
    const rowsLeft = rows - this.done;
    const left = `${rowsLeft.toLocaleString('en-US')} ${rowsLeft === 1 ? 'row is' : 'rows are'} left`;
    const message = `${stop.message}\n${left}, and the same command carries on from there.`;
    return { ...summary, stop: { ...stop, message }, rowsLeft };
  }

  summary(status: SendSummary['status']): SendSummary {
    const { tally, uncertainRows, listWarnings } = this.journal.state;
    const { counts } = tally;
    const groups = tally.groups;
    const firstWarning = groups.findLastIndex(({ kind }) => kind !== 'warning') + 1;
    groups.splice(firstWarning, 0, ...(status === 'stopped' ? this.duplicates.warnings : listWarnings));
    const stop = status === 'stopped' ? this.prepared.halt.reason : undefined;
    return { status, stop, counts, groups, uncertainRows, journal: this.prepared.journalPath };
  }

  private get done(): number {
    return totalOf(this.journal.state.tally.counts);
  }
}
