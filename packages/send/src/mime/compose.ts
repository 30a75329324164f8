import { domainToASCII } from 'node:url';
import { type Message, plainTextOf } from '@rplkit/campaign';
import type { Envelope } from '../smtp/session';
import { BodyWriter } from './body-writer';
import type { DkimSigner } from './dkim';
import { addressText, customText, header, mailboxText, subjectText } from './headers';
import { filePart, multipart, type Part, textPart } from './parts';
import { unsubscribeOf } from './unsubscribe';

export interface Mail {
  readonly envelope: Envelope;
  readonly bytes: Uint8Array;
  readonly warnings: readonly string[];
}

export interface MailOptions {
  readonly signer?: DkimSigner;
  /** A file has no envelope, so it takes `Return-Path` and `Bcc` as headers. */
  readonly isFile?: boolean;
}

const BOUNDARY_ID_LENGTH = 24;

const body = new BodyWriter();

/** The same message, `sendId` and `date` give the same bytes. */
export function composeMail(message: Message, sendId: string, date: Date, options: MailOptions = {}): Mail {
  const envelope = envelopeOf(message);
  const domain = domainOf(message.from?.address);
  const unsubscribe = unsubscribeOf(message);
  const root = contentOf(message, sendId.slice(0, BOUNDARY_ID_LENGTH));
  const headers = [
    ...unsubscribe.headers,
    ...ownHeadersOf(message),
    header('Message-ID', `<${sendId}.${message.row}@${domain}>`),
    `Date: ${date.toUTCString().replace('GMT', '+0000')}`,
    'MIME-Version: 1.0',
    ...root.headers,
  ];

  body.clear();
  root.write(body);
  if (body.written.at(-1) !== 0x0a) body.ascii('\r\n');
  const { written } = body;

  if (options.signer) {
    if (message.from === null) throw new Error('DKIM needs a From address');
    headers.unshift(options.signer.sign(headers, written, domain));
  }
  if (options.isFile) {
    if (envelope.bcc) headers.unshift(header('Bcc', envelope.bcc.join(', ')));
    if (message.returnPath) headers.unshift(`Return-Path: <${envelope.from}>`);
  }
  const bytes = Buffer.concat([Buffer.from(`${headers.join('\r\n')}\r\n\r\n`), written]);
  return { envelope, bytes, warnings: unsubscribe.warnings };
}

function envelopeOf(message: Message): Envelope {
  const sender = message.returnPath || (message.from ?? message.replyTo)?.address;
  const from = sender === undefined ? '' : addressText(sender);
  const to = addressText(message.to);
  if (!message.bcc) return { from, to };
  const copies = new Map(message.bcc.map(addressText).map((address) => [address.toLowerCase(), address]));
  copies.delete(to.toLowerCase());
  return copies.size > 0 ? { from, to, bcc: [...copies.values()] } : { from, to };
}

/** Those that the campaign fills. An empty one is left out. */
function ownHeadersOf({ headers = {}, from, to, toName = '', replyTo, subject }: Message): string[] {
  const lines: string[] = [];
  const add = (name: string, value: string | null): void => {
    if (value) lines.push(header(name, value));
  };
  for (const [name, value] of Object.entries(headers)) add(name, customText(value));
  add('From', from && mailboxText(from));
  add('To', mailboxText({ name: toName, address: to ?? '' }));
  add('Reply-To', replyTo && mailboxText(replyTo));
  add('Subject', subjectText(subject ?? ''));
  return lines;
}

function contentOf({ html, text, attachments = [] }: Message, id: string): Part {
  const images = attachments.filter(({ cid }) => cid !== undefined);
  const files = attachments.filter(({ cid }) => cid === undefined);
  const plain = textPart('plain', text || plainTextOf(html ?? '') || '\n');
  const rich = html ? [multipart('related', id, textPart('html', html), images.map(filePart))] : [];
  return multipart('mixed', id, multipart('alternative', id, plain, rich), files.map(filePart));
}

function domainOf(address = ''): string {
  const domain = address.slice(address.lastIndexOf('@') + 1);
  return (/^[a-z\d.-]+$/.test(domain) ? domain : domainToASCII(domain)) || 'rplkit.invalid';
}
