import { Readable } from 'node:stream';
import type { Recipient } from '@rplkit/campaign';
import type { SendOptions, SendSummary } from '../api';
import { readHistory } from '../journal/journal';
import type { JournalState } from '../journal/state';
import { type Courier, deliverAll } from '../smtp/deliver-all';
import { Ledger } from '../smtp/ledger';
import { localCourier, poolFor } from '../smtp/local-courier';
import type { SmtpAccount } from '../smtp/server';
import { DEFAULTS, retryPolicyOf } from './options';
import { type Preparation, Run } from './run';

export async function sendToSmtp(prepared: Preparation, account: SmtpAccount): Promise<SendSummary> {
  const history = await readHistory(prepared.journalPath, 'smtp');
  const run = await Run.open(prepared, history, history?.state.hasSent ?? false);
  const { state } = run.journal;
  try {
    if (state.finished && toReopen(state, prepared.options).length === 0)
      return run.summary('already-finished');
    await deliverRest(prepared, run, account);
    return await run.conclude();
  } finally {
    await run.journal.close();
  }
}

async function deliverRest(prepared: Preparation, run: Run, account: SmtpAccount): Promise<void> {
  const { options, halt } = prepared;
  const { journal } = run;
  const {
    rate = DEFAULTS.rate,
    maxFailures = DEFAULTS.maxFailures,
    concurrency = DEFAULTS.concurrency,
  } = options;
  const rules = { rate, maxFailures, ...retryPolicyOf(options) };
  const ledger = new Ledger(journal, rules, run.outages, halt, run.onOutcome);
  const courier = await openCourier(prepared, run, account, ledger);
  try {
    // A worker may yet report on what an earlier run left in flight, so with a queue that waits to the end.
    if (prepared.redis === undefined || options.resendUncertain) ledger.giveUpOnInFlight();
    for (const status of toReopen(journal.state, options)) journal.record({ type: 'reopened', status });
    const strays = new Set(journal.state.inFlight.keys());
    const recipients = run.recipients((row) => ledger.isDue(row) || strays.has(row));
    const deliver = (rows: AsyncIterable<Recipient>): Promise<void> =>
      deliverAll(rows, courier, ledger, halt, concurrency);
    const work = async (): Promise<void> => {
      const last: Recipient[] = [];
      await deliver(without(strays, recipients, last));
      await deliver(Readable.from(last.filter(({ row }) => ledger.isDue(row))));
    };
    if (run.mayGoOn()) await run.perform(work, () => ledger.waitingFor);
  } finally {
    await courier.close();
  }
  ledger.giveUpOnInFlight();
}

/** Sets `rows` aside: an earlier run left them in flight, and a worker may yet report that they never left. */
async function* without(
  rows: ReadonlySet<number>,
  recipients: AsyncIterable<Recipient>,
  aside: Recipient[],
): AsyncGenerator<Recipient> {
  for await (const recipient of recipients) {
    if (rows.has(recipient.row)) aside.push(recipient);
    else yield recipient;
  }
}

async function openCourier(
  prepared: Preparation,
  run: Run,
  account: SmtpAccount,
  ledger: Ledger,
): Promise<Courier> {
  const { redis, options, halt } = prepared;
  const settings = { connections: options.connections ?? DEFAULTS.connections, ...retryPolicyOf(options) };
  if (redis !== undefined) {
    if (account.login !== undefined) {
      options.onNotice?.(
        'The SMTP login is not queued. Each worker needs its own, in --smtp or RPL_SMTP_URL.',
      );
    }
    return run.coordinator(redis, { server: account.server, pool: settings }, ledger);
  }
  const pool = poolFor(account, settings, ledger, halt.signal);
  try {
    await pool.verify();
    return localCourier(await run.localRenderer(), pool, ledger, halt.signal);
  } catch (error) {
    pool.close();
    throw error;
  }
}

function toReopen({ tally }: JournalState, options: SendOptions): ('failed' | 'uncertain')[] {
  const asked = { failed: options.retryFailed, uncertain: options.resendUncertain };
  return (['failed', 'uncertain'] as const).filter((status) => asked[status] && tally.counts[status] > 0);
}
