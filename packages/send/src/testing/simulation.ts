import type { Campaign, Recipient, TracedMessageOptions } from '@rplkit/campaign';
import { onTestFinished, vi } from 'vitest';
import type { Entry } from '../journal/entries';
import type { Journal } from '../journal/journal';
import { JournalState } from '../journal/state';
import type { Outcome } from '../outcome';
import { failedMessage } from '../render/encode';
import { inProcessRenderer } from '../render/in-process';
import type { Renderer } from '../render/renderer';
import { Halt, type Stop } from '../run/halt';
import { DEFAULTS } from '../run/options';
import { deliverAll } from '../smtp/deliver-all';
import { Ledger } from '../smtp/ledger';
import { localCourier, poolFor } from '../smtp/local-courier';
import { smtpAccount } from '../smtp/server';
import { Outages } from '../sources/outages';
import { type Script, SimulatedServer } from './simulated-server';
import { addressOf, rowsUpTo } from './workspace';

/** What a row fetches, how long that takes, and the cause if it fails. */
export type Feed = (
  row: number,
) => { readonly url: string; readonly cause?: object; readonly ms?: number } | undefined;

export interface Settings {
  readonly rate?: number;
  readonly connections?: number;
  readonly retries?: number;
  readonly retryDelayMs?: number;
  readonly killAfterMs?: number;
  readonly interruptAfterMs?: number;
}

export interface Ending {
  readonly stop: Stop | undefined;
  readonly ms: number;
  /** What the progress said. */
  readonly waitedFor: ReadonlySet<string>;
}

const FETCH_MS = 10;
const LONGEST_MS = 3_600_000;

/** A send over SMTP on a fake clock. The server, the journal's file and the templates are stand-ins; all else is real. */
export class Simulation {
  readonly server: SimulatedServer;
  readonly outcomes = new Map<number, Outcome>();
  feed: Feed = () => undefined;
  bcc: string[] | undefined;
  private readonly entries: Entry[] = [];

  constructor(
    private readonly rows: number,
    script?: Script,
  ) {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers().restoreAllMocks());
    this.server = new SimulatedServer(script);
  }

  /** Runs the same command once more. */
  async run(settings: Settings = {}): Promise<Ending> {
    const rules = { ...DEFAULTS, ...settings };
    const startedAt = performance.now();
    const halt = new Halt();
    const process = { isAlive: true, hasEnded: false };
    const journal = this.journal(process);
    const outages = new Outages(rules, halt);
    const ledger = new Ledger(journal, rules, outages, halt, () => undefined);
    const pool = poolFor(smtpAccount('smtp://shop:secret@127.0.0.1:25', {}), rules, ledger, halt.signal);
    const courier = localCourier(await this.renderer(), pool, ledger, halt.signal);

    const waitedFor = new Set<string>();
    const kill = (): void => {
      process.isAlive = false;
      halt.interrupt();
      for (const socket of this.server.sockets) socket.destroy();
    };
    setInterval(() => waitedFor.add(ledger.waitingFor ?? outages.waitingFor ?? ''), 200);
    setTimeout(kill, settings.killAfterMs ?? LONGEST_MS);
    setTimeout(halt.interrupt, settings.interruptAfterMs ?? LONGEST_MS);

    ledger.giveUpOnInFlight();
    const due = rowsUpTo(this.rows).filter((row) => ledger.isDue(row));
    void deliverAll(listOf(due), courier, ledger, halt, rules.concurrency).then(
      () => (process.hasEnded = true),
    );
    while (!process.hasEnded) await vi.advanceTimersToNextTimerAsync();
    const ending = { stop: halt.reason, ms: performance.now() - startedAt, waitedFor };
    await courier.close();
    halt.end();
    await vi.advanceTimersByTimeAsync(20);
    vi.clearAllTimers();
    return ending;
  }

  rowsThatAre(status: Outcome['status']): number[] {
    return rowsUpTo(this.rows).filter((row) => this.outcomes.get(row)?.status === status);
  }

  private journal(process: { readonly isAlive: boolean }): Journal {
    const state = new JournalState();
    for (const entry of this.entries) state.apply(entry);
    const record = (entry: Entry): void => {
      state.apply(entry);
      if (!process.isAlive) return;
      this.entries.push(entry);
      if (entry.type === 'outcome') this.outcomes.set(entry.row, entry);
    };
    return { state, record, recordIntent: async (entry: Entry) => record(entry) } as unknown as Journal;
  }

  private renderer(): Promise<Renderer> {
    const render: Campaign['render'] = async ({ row }, { onContact }: TracedMessageOptions = {}) => {
      const { url, cause, ms = FETCH_MS } = this.feed(row) ?? {};
      const description = `Fetching ${url} failed: ${JSON.stringify(cause)}`;
      const failed = { ...failedMessage(row, description), to: addressOf(row) };
      if (url !== undefined) {
        await new Promise((resolve) => setTimeout(resolve, ms));
        onContact?.(url, cause && new Error(description, { cause }));
      }
      const place = { document: '', line: 1, column: 1, chain: [], frame: '' };
      if (cause)
        return { ...failed, error: { code: 'document', description, message: description, ...place } };
      const from = { name: '', address: 'news@example.com' };
      return { ...failed, status: 'rendered', reason: null, from, subject: 'Hi', text: 'Hi', bcc: this.bcc };
    };
    const plan = { format: 'smtp', now: new Date(0).toISOString(), seed: 1, sendId: 's' } as const;
    return inProcessRenderer({ render } as Campaign, { plan, concurrency: DEFAULTS.concurrency });
  }
}

async function* listOf(rows: readonly number[]): AsyncGenerator<Recipient> {
  for (const row of rows) yield { row };
}
