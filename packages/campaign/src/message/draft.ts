import type { Diagnostic } from '@rplkit/engine';
import type { Message } from '../api';
import { oneLine } from './address';
import { type CompiledPart, mailboxesOf } from './parts';

/** A message while its parts are rendered. */
export type Draft = { -readonly [Key in keyof Message]: Message[Key] } & { warnings: Diagnostic[] };

export function emptyDraft(row: number): Draft {
  return {
    row,
    status: 'rendered',
    to: null,
    subject: null,
    html: null,
    text: null,
    reason: null,
    from: null,
    replyTo: null,
    unsubscribeLink: null,
    unsubscribeMailbox: null,
    ineligible: null,
    warnings: [],
    error: null,
  };
}

/** What is left of a draft that will not be sent. */
export function withoutContent({ row, to, unsubscribeMailbox, ineligible, warnings }: Draft): Draft {
  return { ...emptyDraft(row), to, unsubscribeMailbox, ineligible, warnings };
}

/** Puts what a part gave where it belongs. */
export function place(draft: Draft, compiled: CompiledPart, text: string): void {
  const { part, key = '' } = compiled;
  if (part === 'html' || part === 'text') {
    draft[part] = withLineFeeds(text);
    return;
  }
  const line = oneLine(text);
  if (part === 'subject') draft.subject = line;
  else if (part === 'unsubscribeLink') draft.unsubscribeLink = line || null;
  else if (part === 'toName' && line !== '') draft.toName = line;
  else if (part === 'header' && line !== '') draft.headers = { ...draft.headers, [key]: line };
  for (const mailbox of compiled.mailboxes ?? mailboxesOf(compiled, text)) {
    if (part === 'from' || part === 'replyTo') draft[part] = mailbox;
    else if (part === 'returnPath' || part === 'unsubscribeMailbox') draft[part] = mailbox.address;
    else draft.bcc = [...(draft.bcc ?? []), mailbox.address];
  }
}

/** A message is the same however its files were saved. Templates themselves see their line ends as they are. */
function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
