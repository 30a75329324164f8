import {
  type Attachment,
  findRecipient,
  loadCampaign,
  type Mailbox,
  type Message,
  messageRecord,
  messageText,
} from '@rplkit/campaign';
import { ExitCode } from '../exit-code';
import { engineOptionsOf, renderOptionsOf } from '../flags/engine-flags';
import { needsLargerStack, runAgainOnLargerStack } from '../larger-stack';
import { printDiagnostic, printWarnings } from '../terminal/diagnostics';
import { paint, printable, printNote, printResult } from '../terminal/output';
import type { RenderFlags } from './render-flags';

const EXIT_CODES = { rendered: ExitCode.done, skipped: ExitCode.skipped, failed: ExitCode.failed };

export async function renderCampaign(path: string, flags: RenderFlags): Promise<void> {
  const campaign = await loadCampaign(path, engineOptionsOf(flags));
  const message = await campaign.render(
    await findRecipient(campaign, flags.row ?? 1),
    renderOptionsOf(flags),
  );
  if (message.error && needsLargerStack(message.error)) return runAgainOnLargerStack();
  printRemarks(message);
  if (flags.json) printResult(`${JSON.stringify(messageRecord(message))}\n`);
  else if (message.status === 'rendered') printResult(showMessage(message));
  process.exitCode = EXIT_CODES[message.status];
}

function printRemarks({ row, status, reason, ineligible, warnings, error }: Message): void {
  printWarnings(warnings);
  if (error) printDiagnostic('error', error);
  else if (status === 'skipped') printNote(reason ? `skipped: ${reason}` : 'skipped');
  else if (ineligible) {
    process.stderr.write(
      `${paint('yellow', 'warning:')} A send would skip row ${row}. ${printable(ineligible)}.\n`,
    );
  }
}

function showMessage(message: Message): string {
  const { from, replyTo, to, toName = '', subject, html, bcc, returnPath, attachments = [] } = message;
  const fields: [name: string, value: string | null | undefined][] = [
    ['From', showMailbox(from)],
    ['Reply-To', showMailbox(replyTo)],
    ['Return-Path', returnPath],
    ['To', to && showMailbox({ name: toName, address: to })],
    ['Bcc', bcc?.join(', ')],
    ['Subject', subject],
    ...Object.entries(message.headers ?? {}),
  ];
  const headers = fields
    .flatMap(([name, value]) =>
      typeof value === 'string' ? `${name}: ${value.replace(/[\r\n]+/g, ' ')}\n` : [],
    )
    .join('');
  const bodies = [html, messageText(message)].flatMap((body) =>
    body === null ? [] : body.endsWith('\n') ? body : `${body}\n`,
  );
  const files =
    attachments.length === 0 ? '' : `\n--- attachments ---\n\n${attachments.map(showAttachment).join('')}`;
  return `${headers && `${headers}\n`}${bodies.join('\n--- text ---\n\n')}${files}`;
}

function showAttachment({ name, base64, cid }: Attachment): string {
  return `${name}, ${Buffer.byteLength(base64, 'base64')} bytes${cid === undefined ? '' : `, as cid:${cid}`}\n`;
}

function showMailbox(mailbox: Mailbox | null): string | null {
  return mailbox && (mailbox.name === '' ? mailbox.address : `${mailbox.name} <${mailbox.address}>`);
}
