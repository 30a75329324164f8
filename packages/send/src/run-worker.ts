import type { WorkerOptions } from './api';
import { redisServer } from './queue/server';
import { threadCount } from './render/start';
import { Halt } from './run/halt';
import { checkOptions, DEFAULTS } from './run/options';
import { smtpAccount } from './smtp/server';

/** Takes part in queued sends until `signal` aborts. It rejects when Redis cannot be reached at the start. */
export async function runWorker(options: WorkerOptions): Promise<void> {
  checkOptions(options);
  const { env } = process;
  const {
    engine,
    dkim,
    concurrency,
    smtp = env.RPL_SMTP_URL,
    takeoverMs = DEFAULTS.takeoverMs,
    onNotice,
  } = options;
  const server = redisServer(options.queue, env);
  const account = smtp ? smtpAccount(smtp, env) : undefined;
  // Threads start from the sender's snapshot alone, so a worker with options of its own has none.
  const threads = engine === undefined ? threadCount(options.threads) : 0;
  if (account === undefined && env.RPL_SMTP_PASSWORD) {
    onNotice?.(
      'RPL_SMTP_PASSWORD is not used: name the server that it is meant for with --smtp or RPL_SMTP_URL.',
    );
  }

  const { takeBatches } = await import('./queue/batch-worker');
  const halt = new Halt(options.signal);
  const notify = (notice: string): void => onNotice?.(notice);
  try {
    await takeBatches(server, {
      threads,
      concurrency,
      engine,
      dkim,
      account,
      takeoverMs,
      notify,
      signal: halt.signal,
    });
  } finally {
    halt.end();
  }
}
