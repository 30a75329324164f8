import type { SendSummary } from '../api';
import { readHistory } from '../journal/journal';
import type { FileOutput } from '../outputs/file-output';
import { type Paths, replaceFailed, settleDrafts } from '../outputs/retry-failed';
import { writeAll } from '../outputs/write-all';
import { renderInOrder } from '../render/in-order';
import type { ListedRecipient } from '../render/renderer';
import { PatientRenderer } from '../sources/patient-renderer';
import { DEFAULTS } from './options';
import { type Preparation, Run } from './run';

export async function sendToFiles(
  prepared: Preparation,
  outputPath: string,
  openOutput: () => FileOutput,
): Promise<SendSummary> {
  const paths = { outputPath, journalPath: prepared.journalPath };
  settleDrafts(paths);
  const output = openOutput();
  const history = await readHistory(prepared.journalPath, prepared.kind, (batch) => output.holds(batch));
  output.assertOurs(history !== undefined, history?.state.lastWritten);
  const run = await Run.open(prepared, history, !output.isEmpty);
  try {
    const { finished, tally } = run.journal.state;
    const toRetry = prepared.options.retryFailed ? tally.counts.failed : 0;
    if (finished && toRetry === 0) return run.summary('already-finished');
    await writeRest(prepared, run, output, paths, toRetry);
    return await run.conclude();
  } finally {
    await output.close();
    await run.journal.close();
  }
}

async function writeRest(
  prepared: Preparation,
  run: Run,
  output: FileOutput,
  paths: Paths,
  toRetry: number,
): Promise<void> {
  const { redis, halt, options } = prepared;
  const { maxFailures = DEFAULTS.maxFailures, concurrency = DEFAULTS.concurrency } = options;
  const { onOutcome } = run;
  const { state } = run.journal;
  const impatient = await (redis === undefined ? run.localRenderer() : run.coordinator(redis));
  const renderer = new PatientRenderer(impatient, run.outages, halt);
  // One pass over the list serves both steps, since a host's cursor allows no more.
  const recipients = run.recipients((row) => state.isDue(row) || (toRetry > 0 && state.isFailed(row)));

  async function work(): Promise<void> {
    if (toRetry > 0) {
      const batches = renderInOrder(first(toRetry, recipients), renderer, halt, concurrency);
      const outcomes = await replaceFailed(batches, output, run.journal, paths);
      await run.readJournalAgain();
      await output.resumeAfter(run.journal.state.lastWritten);
      outcomes.forEach(onOutcome);
    }
    if (!run.mayGoOn()) return;
    const writing = { output, journal: run.journal, halt, maxFailures, onOutcome };
    await writeAll(renderInOrder(recipients, renderer, halt, concurrency), writing);
  }

  try {
    await output.resumeAfter(state.lastWritten);
    await run.perform(work);
  } finally {
    if (toRetry > 0) settleDrafts(paths);
    // A source that is in the middle of a row ends after it.
    recipients.return(undefined).catch(() => undefined);
    await renderer.close();
  }
}

/** Leaves the source open. */
async function* first(
  count: number,
  source: AsyncIterator<ListedRecipient>,
): AsyncGenerator<ListedRecipient> {
  for (let taken = 0; taken < count; taken++) {
    const next = await source.next();
    if (next.done) return;
    yield next.value;
  }
}
