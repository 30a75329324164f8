import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { loadCampaign, type Message } from '@rplkit/campaign';
import { onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { adoptLibrary } from '../adopt';
import type { Report } from '../report';

export const NOW = new Date('2026-03-10T09:00:00Z');

export interface Adopted {
  readonly report: Report;
  readonly config: Record<string, unknown>;
  /** None when the campaign is blocked. */
  readonly messages: readonly Message[];
  /** Of the first message, with each run of white space as one space. */
  readonly html: string;
  read(file: string): string;
}

/** A folder that holds these files under `library`, and goes when the test ends. */
export function libraryFolder(files: Readonly<Record<string, string | Uint8Array>>): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'rpl-adopt-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, 'library', name)), { recursive: true });
    writeFileSync(join(root, 'library', name), text);
  }
  return root;
}

/** Adopts the files, by default from the first, and renders the written campaign as `rpl render` would. */
export async function adopted(
  files: Readonly<Record<string, string | Uint8Array>>,
  { html, directory }: { html?: string; directory?: string } = { html: Object.keys(files)[0] },
): Promise<Adopted> {
  const root = libraryFolder(files);
  const folder = join(root, directory ?? 'campaign');
  const report = await adoptLibrary(folder, { from: join(root, 'library'), html, now: NOW });
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const messages: Message[] = [];
  if (!report.verdict.blocker) {
    const campaign = await loadCampaign(folder);
    for await (const recipient of campaign.recipients())
      messages.push(await campaign.render(recipient, { now: NOW, skipIneligible: true }));
  }
  const text = (messages[0]?.html ?? '').replace(/\s+/g, ' ').trim();
  return {
    report,
    config: parse(read('campaign.yaml')) as Record<string, unknown>,
    messages,
    html: text,
    read,
  };
}
