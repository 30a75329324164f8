import type { Message } from '@rplkit/campaign';
import type { StreamOptions } from './api';
import { seedFrom } from './journal/journal';
import { bytesAt } from './outputs/file-output';
import { renderInOrder } from './render/in-order';
import { startRenderer, threadCount } from './render/start';
import { Duplicates } from './run/duplicates';
import { Halt } from './run/halt';
import { loadForSending } from './run/load-for-sending';
import { checkOptions, DEFAULTS, retryPolicyOf } from './run/options';
import { RecipientList } from './run/recipient-list';
import { SendError } from './send-error';
import { Outages } from './sources/outages';
import { PatientRenderer } from './sources/patient-renderer';

/**
 * One message for each recipient, in order, read and rendered only as fast as they are taken.
 * It writes and delivers nothing. `<#fail>` throws, as does an outage that outlasts the retries, after the rows before it.
 */
export async function* renderAll(path: string, options: StreamOptions = {}): AsyncGenerator<Message> {
  checkOptions(options);
  const { signal, now = new Date(), seed = seedFrom(now), concurrency = DEFAULTS.concurrency } = options;
  const threads = threadCount(options.threads, options.engine);
  const campaign = await loadForSending(path, options);
  const plan = { format: 'message', now: now.toISOString(), seed, sendId: '' } as const;
  const impatient = await startRenderer(campaign, { plan, concurrency }, threads, { sameMachine: true });
  const halt = new Halt(signal);
  const renderer = new PatientRenderer(impatient, new Outages(retryPolicyOf(options), halt), halt);
  const duplicates = new Duplicates(campaign);
  const list = new RecipientList(campaign, options, duplicates.skips ? duplicates : undefined);
  const decoder = new TextDecoder();
  try {
    for await (const batch of renderInOrder(list.rows(halt.signal), renderer, halt, concurrency)) {
      for (const index of batch.outcomes.keys()) yield JSON.parse(decoder.decode(bytesAt(batch, index)));
    }
  } finally {
    halt.end();
    await renderer.close();
  }
  signal?.throwIfAborted();
  if (halt.reason !== undefined) {
    throw new SendError(halt.reason.cause === 'fail' ? 'fail' : 'render', halt.reason.message);
  }
}
