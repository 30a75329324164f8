import { type Message, messageRecord } from '@rplkit/campaign';
import type { DkimOptions } from '../mime/dkim-key';
import type { Outcome } from '../outcome';
import { messageOf } from '../send-error';
import type { Encoded } from './batch-builder';
import type { RenderPlan } from './renderer';

export type Encoder = (message: Message) => Encoded | Promise<Encoded>;

/** A reason may quote a recipient's data, of any size. */
const MAX_REASON_LENGTH = 1000;

export async function encoderFor({ format, now, sendId }: RenderPlan, dkim?: DkimOptions): Promise<Encoder> {
  if (format === 'message')
    return (message) => ({ outcome: outcomeOf(message), content: JSON.stringify(message) });
  if (format === 'out') {
    return (message) => ({
      outcome: outcomeOf(message),
      content: `${JSON.stringify(messageRecord(message))}\n`,
    });
  }
  const [{ composeMail }, { DkimSigner }] = await Promise.all([
    import('../mime/compose'),
    import('../mime/dkim'),
  ]);
  const options = { signer: dkim && new DkimSigner(dkim), isFile: format === 'eml' };
  const clock = new Date(now);
  return (message) => {
    if (message.status !== 'rendered') return { outcome: outcomeOf(message) };
    try {
      // Mail that really leaves is dated when it does, however long ago its send began.
      const mail = composeMail(message, sendId, format === 'smtp' ? new Date() : clock, options);
      return { outcome: outcomeOf(message, mail.warnings), content: mail.bytes, envelope: mail.envelope };
    } catch (error) {
      const reason = `Cannot make a mail of the message: ${messageOf(error)}`;
      return { outcome: outcomeOf({ ...message, status: 'failed', reason }) };
    }
  };
}

function outcomeOf({ row, status, to, reason, warnings }: Message, more: readonly string[] = []): Outcome {
  const outcome: { -readonly [K in keyof Outcome]: Outcome[K] } = { row, status };
  if (to !== null) outcome.to = clipped(to);
  if (reason !== null) outcome.reason = clipped(reason);
  if (warnings.length + more.length > 0) {
    outcome.warnings = [...warnings.map(({ message }) => clipped(message)), ...more];
  }
  return outcome;
}

function clipped(text: string): string {
  return text.length > MAX_REASON_LENGTH ? `${text.slice(0, MAX_REASON_LENGTH)}…` : text;
}

/** For a row whose render never came back with a message of its own. */
export function failedMessage(row: number, reason: string): Message {
  return {
    row,
    status: 'failed',
    to: null,
    subject: null,
    html: null,
    text: null,
    reason,
    from: null,
    replyTo: null,
    unsubscribeLink: null,
    unsubscribeMailbox: null,
    ineligible: null,
    warnings: [],
    error: null,
  };
}
