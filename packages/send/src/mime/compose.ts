import { createHash } from 'node:crypto';
import { domainToASCII } from 'node:url';
import { type Message, plainTextOf } from '@rplkit/campaign';
import MailComposer from 'nodemailer/lib/mail-composer';
import type { Envelope } from '../smtp/session';
import { checkedAddress, headerText, mailboxOf, unsubscribeOf } from './headers';

export interface Mail {
  readonly envelope: Envelope;
  readonly bytes: Uint8Array;
  readonly warnings: readonly string[];
}

/** The same message, `sendId` and `date` give the same bytes. */
export async function composeMail(message: Message, sendId: string, date: Date): Promise<Mail> {
  const from = mailboxOf(message.from);
  const html = withLineFeeds(message.html ?? '');
  const text = withLineFeeds(message.text || plainTextOf(html)) || '\n';
  const { headers, warnings } = unsubscribeOf(message);
  const root = new MailComposer({
    from,
    replyTo: mailboxOf(message.replyTo),
    to: { name: '', address: checkedAddress(message.to) },
    subject: headerText(message.subject ?? ''),
    messageId: `<${sendId}.${message.row}@${domainOf(from?.address)}>`,
    date,
    headers,
    text,
    html,
    // No content can hold a digest of itself, so none can end its part early.
    baseBoundary: createHash('sha256').update(text).update(html).digest('hex').slice(0, 24),
    newline: '\r\n',
    disableFileAccess: true,
    disableUrlAccess: true,
  }).compile();

  const { from: sender, to: recipients } = root.getEnvelope();
  const [to, ...more] = recipients;
  if (to === undefined || more.length > 0) throw new Error('The message must have exactly one recipient');
  return { envelope: { from: sender || '', to }, bytes: await root.build(), warnings };
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

function domainOf(address = ''): string {
  return domainToASCII(address.slice(address.lastIndexOf('@') + 1)) || 'rplkit.invalid';
}
