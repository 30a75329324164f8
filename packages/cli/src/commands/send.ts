import { type Command, InvalidArgumentError } from 'commander';
import { addDkimFlags } from '../flags/dkim-flags';
import { addEngineFlags } from '../flags/engine-flags';
import { parseDuration } from '../flags/duration';
import { hideLogins } from '../flags/hide-logins';
import type { SendFlags } from '../flags/send-flags';
import { parsePositiveNumber, parseWholeNumber } from '../flags/values';

const NOTES = `
Only --smtp delivers. After a kill or a stop, the same command carries on.

Environment:
  RPL_SMTP_USER, RPL_SMTP_PASSWORD  the SMTP login, when the URL has none
  RPL_REDIS_PASSWORD                the Redis password, when the URL has none

Examples:
  rpl send my-campaign --out messages.jsonl
  rpl send my-campaign --eml outbox
  rpl send my-campaign --smtp smtps://mail.example.com --rate 50
  rpl send my-campaign --smtp smtps://mail.example.com --queue redis://localhost:6379`;

export function addSendCommand(program: Command): void {
  const command = program
    .command('send')
    .description('render every recipient of a campaign, to a file, a folder or an SMTP server')
    .argument('<campaign>', 'a campaign folder', parsePath)
    .optionsGroup('Output, one of:')
    .option('--out <file>', 'write one line of JSON for each recipient')
    .option('--eml <dir>', 'write one .eml file for each message')
    .option('--smtp <url>', 'deliver through smtp://HOST:PORT or smtps://HOST:PORT')
    .optionsGroup('Send options:')
    .option('--queue <url>', 'leave the work to rpl worker processes, through redis://HOST:PORT')
    .option('--threads <number>', 'render threads (default: one for each core, up to 4)', parseWholeNumber)
    .option(
      '--concurrency <number>',
      'renders that may wait for a fetch, on each thread (default: 32)',
      parsePositiveNumber,
    )
    .option('--max-failures <number>', 'stop when more rows than this have failed', parseWholeNumber)
    .option('--journal <file>', 'the record of the send (default: beside the output, or in CAMPAIGN/.rpl)')
    .option('--allow-changed-campaign', 'carry on although templates or tables have changed')
    .option('--retries <number>', 'further tries after a fault that may pass (default: 4)', parseWholeNumber)
    .option('--retry-delay <time>', 'the first wait, which then doubles (default: 1s)', parseDuration)
    .option('--retry-failed', 'try the failed rows again')
    .optionsGroup('SMTP options:')
    .option('--rate <number>', 'at most this many messages a second, for all workers together', parseRate)
    .option('--connections <number>', 'at most this many for each process (default: 4)', parsePositiveNumber)
    .option('--resend-uncertain', 'send again the messages that may or may not have arrived');
  addEngineFlags(addDkimFlags(hideLogins(command)))
    .addHelpText('after', NOTES)
    .action(async (path: string, flags: SendFlags) => {
      const { sendCampaign } = await import('./send-campaign');
      await sendCampaign(path, flags);
    });
}

function parsePath(text: string): string {
  if (text.includes('://')) throw new InvalidArgumentError('Give a folder, not a URL.');
  return text;
}

function parseRate(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number above 0, such as 50 or 0.5.');
}
