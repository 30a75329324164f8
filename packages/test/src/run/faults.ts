import type { Diagnostic } from '@rplkit/engine';
import { linksIn } from './links';
import { originOf, type WrittenPart } from './origins';
import { showPlace } from './places';
import type { Subject } from './subject';
import type { Trial } from './trial';

export type FaultCode =
  'error' | 'swallowed-error' | 'null-date' | 'empty-link' | 'empty-subject' | 'clipped';

export interface Fault extends Diagnostic {
  readonly code: FaultCode;
}

const GMAIL_CLIP_BYTES = 102 * 1024;
const EMPTY_ADDRESS = /^\s*(?:https?:\/\/|mailto:|tel:)?\s*$/i;
/** Spares most mails the parser. */
const MAY_HOLD_EMPTY_LINK = /href\s*=\s*(?:["']\s*)?(?:https?:\/\/|mailto:|tel:)?\s*["'>]/i;

/** What is wrong with a message, whether or not it would go out. */
export function faultsOf(trial: Trial, { outline, places }: Subject): Fault[] {
  const { status, error, subject, html } = trial.message;
  const faults: Fault[] = [];
  const add = (code: FaultCode, diagnostic: Diagnostic, preface = ''): void => {
    faults.push({ ...places.locate({ ...diagnostic, description: preface + diagnostic.description }), code });
  };
  const addWritten = (code: FaultCode, part: WrittenPart, offset: number, description: string): void => {
    const origin = originOf(trial, outline, part, offset);
    if (origin) add(code, places.diagnose(code, description, origin));
  };

  if (error) add('error', error);
  if (status === 'skipped') return faults;
  for (const swallowed of trial.seen.swallowed)
    add('swallowed-error', swallowed, '<#attempt> hides this error: ');
  for (const warning of trial.seen.nullDates) add('null-date', warning);
  if (subject?.trim() === '') addWritten('empty-subject', 'subject', 0, 'The subject is empty.');
  if (html === null) return faults;
  for (const { url, offset } of MAY_HOLD_EMPTY_LINK.test(html) ? linksIn(html) : [])
    if (EMPTY_ADDRESS.test(url))
      addWritten('empty-link', 'html', offset, `This link leads nowhere: href="${url}".`);
  const bytes = Buffer.byteLength(html);
  if (bytes > GMAIL_CLIP_BYTES) {
    const shown = Buffer.from(html).toString('utf8', 0, GMAIL_CLIP_BYTES).length;
    const description = `The HTML is ${Math.ceil(bytes / 1024)} KB. Gmail clips it at 102 KB, which is reached here.`;
    addWritten('clipped', 'html', shown, description);
  }
  return faults;
}

/** Equal for two sights of one fault. Where the clip falls differs from mail to mail. */
export function keyOfFault(fault: Fault): string {
  return fault.code === 'clipped'
    ? fault.code
    : `${fault.code.replace('swallowed-', '')} ${showPlace(fault)}`;
}
