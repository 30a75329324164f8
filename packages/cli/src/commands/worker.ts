import type { Command } from 'commander';
import { addDkimFlags, type DkimFlags } from '../flags/dkim-flags';
import { parseDuration } from '../flags/duration';
import { hideLogins } from '../flags/hide-logins';
import { parseWholeNumber } from '../flags/values';
import { untilInterrupted } from '../terminal/interruption';
import { printNote } from '../terminal/output';

interface WorkerFlags extends DkimFlags {
  readonly queue: string;
  readonly smtp?: string;
  readonly threads?: number;
  readonly takeover?: number;
}

const NOTES = `
A worker gets the campaign through Redis, and runs until Ctrl-C. It never gets a login or a key that way.

Environment:
  RPL_SMTP_URL                      the same as --smtp
  RPL_SMTP_USER, RPL_SMTP_PASSWORD  the login for that server, when the URL has none
  RPL_REDIS_PASSWORD                the Redis password, when the URL has none

Examples:
  rpl worker --queue redis://localhost:6379
  rpl worker --queue rediss://redis.example.com --smtp smtps://mail.example.com`;

export function addWorkerCommand(program: Command): void {
  const command = hideLogins(program.command('worker'))
    .description('take part in queued sends')
    .requiredOption('--queue <url>', 'the Redis that senders queue their batches in')
    .option('--smtp <url>', 'the only server to deliver to, and the one that the login is for')
    .option('--threads <number>', 'render threads (default: one for each core, up to 4)', parseWholeNumber)
    .option(
      '--takeover <time>',
      'the silence after which others take its batches (default: 10s)',
      parseDuration,
    );
  addDkimFlags(command).addHelpText('after', NOTES).action(work);
}

async function work({ takeover, ...flags }: WorkerFlags): Promise<void> {
  const { runWorker } = await import('@rplkit/send');
  const { rethrowForUser } = await import('../terminal/send-failure');
  const dkim = (await import('../flags/read-dkim')).readDkim(flags);
  await untilInterrupted(printNote, (signal) =>
    runWorker({ ...flags, dkim, takeoverMs: takeover, signal, onNotice: printNote }),
  ).catch(rethrowForUser);
}
