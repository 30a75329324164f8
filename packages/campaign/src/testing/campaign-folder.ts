import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import type { Campaign, Message, MessageOptions, Recipient } from '../api';
import { loadCampaign } from '../load-campaign';

export type Files = Readonly<Record<string, string | Uint8Array>>;

/** A folder that lasts for one test. */
export function campaignFolder(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), 'rplkit-campaign-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

export async function renderAll(campaign: Campaign, options?: MessageOptions): Promise<Message[]> {
  const messages: Message[] = [];
  for await (const recipient of campaign.recipients())
    messages.push(await campaign.render(recipient, options));
  return messages;
}

/** Each recipient's text part or reason; or else the one error. The folder's path is left out. */
export async function outcomes(files: Files, options?: MessageOptions): Promise<string[]> {
  const folder = campaignFolder(files);
  const results = await loadCampaign(folder)
    .then((campaign) => renderAll(campaign, options))
    .then(
      (messages) => messages.map(({ status, text, reason }) => text ?? `${status}: ${reason}`),
      (error: unknown) => [`refused: ${String(error)}`],
    );
  return results.map((result) => result.replaceAll(folder + sep, ''));
}

/** Each recipient's message. Throws unless the campaign's snapshot, with the folder gone, gives the same. */
export async function messagesOf(
  files: Files,
  prepare?: (folder: string) => void,
  at = '.',
): Promise<Message[]> {
  const root = campaignFolder({});
  const folder = join(root, 'files');
  writeFiles(folder, files);
  prepare?.(folder);
  const campaign = await loadCampaign(join(folder, at));
  const messages = await renderAll(campaign);
  const snapshot = JSON.stringify(await campaign.snapshot());
  const recipients: Recipient[] = [];
  for await (const recipient of campaign.recipients()) recipients.push(recipient);
  rmSync(folder, { recursive: true });
  const remote = await loadCampaign(JSON.parse(snapshot));
  expect(await Promise.all(recipients.map((recipient) => remote.render(recipient)))).toEqual(messages);
  return JSON.parse(JSON.stringify(messages).replaceAll(`${folder}/`, ''));
}
