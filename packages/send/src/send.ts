import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { LoadedCampaign } from '@rplkit/campaign';
import type { SendOptions, SendSummary } from './api';
import { acquireLock, type Lock } from './journal/lock';
import { smtpJournalPath } from './journal/smtp-location';
import { EmlFolder } from './outputs/eml-folder';
import { JsonLinesFile } from './outputs/json-lines-file';
import { redisServer } from './queue/server';
import { threadCount } from './render/start';
import { Halt } from './run/halt';
import { loadForSending } from './run/load-for-sending';
import { checkOptions, type Destination, destinationOf } from './run/options';
import type { Preparation } from './run/run';
import { sendToFiles } from './run/to-files';
import { fileError, SendError, writingTo } from './send-error';
import { smtpAccount } from './smtp/server';

/** What differs between the three outputs. */
interface Route {
  readonly journalPath: string;
  readonly outputPath?: string;
  /** Keeps out a second send to the same output that names another journal. */
  readonly outputLock?: string;
  send(prepared: Preparation): Promise<SendSummary>;
}

/**
 * Sends the campaign at `path` to every recipient, or carries on a send that was cut short.
 * It rejects when the send cannot start. Once started it resolves, and the summary says how it ended.
 */
export async function send(path: string, options: SendOptions): Promise<SendSummary> {
  checkOptions(options);
  const destination = destinationOf(options);
  const redis = options.queue === undefined ? undefined : redisServer(options.queue, process.env);
  const threads = threadCount(options.threads, options.engine);
  const campaign = await loadForSending(path, options);

  const halt = new Halt(options.signal);
  const locks: Lock[] = [];
  try {
    const { journalPath, outputPath, outputLock, send } = await routeTo(destination, campaign, options);
    if (journalPath === outputPath) throw new SendError('usage', 'The journal cannot be the output.');
    for (const folder of [outputLock, `${journalPath}.lock`]) {
      if (folder !== undefined) locks.push(await acquireLock(folder, outputPath ?? journalPath));
    }
    const ownPaths = [journalPath, `${journalPath}.lock`, outputPath, outputLock].filter(
      (own) => own !== undefined,
    );
    return await send({
      campaign,
      options,
      kind: destination.kind,
      journalPath,
      ownPaths,
      threads,
      redis,
      halt,
    });
  } catch (error) {
    throw fileError(error, options.journal ?? options.out ?? options.eml ?? 'the journal');
  } finally {
    for (const lock of locks) lock.release();
    halt.end();
  }
}

async function routeTo(
  { kind, target }: Destination,
  campaign: LoadedCampaign,
  options: SendOptions,
): Promise<Route> {
  const journal = options.journal === undefined ? undefined : resolve(options.journal);
  const hasSender = campaign.outline.templates.some(({ part }) => part === 'from');
  if (kind === 'smtp') {
    const account = smtpAccount(target, process.env);
    const { configFile } = campaign.outline;
    if (!hasSender)
      throw new SendError('smtp', `${configFile} has no from, which mail needs to be delivered.`);
    const { sendToSmtp } = await import('./run/to-smtp');
    const journalPath = journal ?? (await smtpJournalPath(configFile, account.server));
    return { journalPath, send: (prepared) => sendToSmtp(prepared, account) };
  }

  const outputPath = resolve(target);
  const paths = { outputPath, journalPath: journal ?? `${outputPath}.journal` };
  if (kind === 'out') {
    JsonLinesFile.assertUsable(target);
    const send: Route['send'] = (prepared) =>
      sendToFiles(prepared, outputPath, () => new JsonLinesFile(outputPath));
    return { ...paths, outputLock: `${outputPath}.lock`, send };
  }
  EmlFolder.assertUsable(target);
  if (!hasSender) options.onNotice?.('The campaign has no from, so its messages have no From header.');
  writingTo(outputPath, () => mkdirSync(outputPath, { recursive: true }));
  const send: Route['send'] = (prepared) =>
    sendToFiles(prepared, outputPath, () => new EmlFolder(outputPath));
  return { ...paths, outputLock: join(outputPath, '.rpl.lock'), send };
}
