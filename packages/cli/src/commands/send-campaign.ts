import { setFlagsFromString } from 'node:v8';
import { send, type SendOptions, type SendSummary } from '@rplkit/send';
import { ExitCode } from '../exit-code';
import { engineOptionsOf } from '../flags/engine-flags';
import { readDkim } from '../flags/read-dkim';
import type { SendFlags } from '../flags/send-flags';
import { untilInterrupted } from '../terminal/interruption';
import { printError, printNote, printResult } from '../terminal/output';
import { rethrowForUser } from '../terminal/send-failure';
import { ProgressDisplay } from '../terminal/send-progress';
import { formatSummary } from '../terminal/send-summary';

/** What shells report for Ctrl-C. */
const INTERRUPTED = 130;

/** Left alone, V8 lets the garbage of a long send pile up to several times what is in use. */
const FLAT_HEAP = '--heap-growing-percent=30';

export async function sendCampaign(path: string, flags: SendFlags): Promise<void> {
  setFlagsFromString(FLAT_HEAP);
  const display = new ProgressDisplay();
  const startedAt = performance.now();
  const summary = await untilInterrupted(display.note, (signal) =>
    send(path, {
      ...optionsOf(flags),
      signal,
      onNotice: display.note,
      onProgress: (progress) => display.update(progress),
    }),
  )
    .catch(rethrowForUser)
    .finally(() => display.clear());
  printResult(formatSummary(summary, flags.smtp !== undefined, (performance.now() - startedAt) / 1000));
  process.exitCode = reportEnding(summary);
}

/** The flags that are not the engine's have the names of their options. */
function optionsOf({ retryDelay, ...flags }: SendFlags): SendOptions {
  return { ...flags, retryDelayMs: retryDelay, dkim: readDkim(flags), engine: engineOptionsOf(flags) };
}

function reportEnding({ stop, counts }: SendSummary): number {
  if (stop?.cause === 'interrupted') {
    printNote('Interrupted. Run the same command to carry on.');
    return INTERRUPTED;
  }
  if (stop !== undefined) printError(stop.message);
  else if (counts.failed > 0 && counts.rendered === 0) printError('No message came through.');
  else return ExitCode.done;
  return ExitCode.failed;
}
