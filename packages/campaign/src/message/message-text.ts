import type { MessageRecord } from '../api';
import { plainTextOf } from '../text/plain-text';

/** The text part as it is mailed: the campaign's own, or else one made from the HTML. Null when nothing was rendered. */
export function messageText({ html, text }: Pick<MessageRecord, 'html' | 'text'>): string | null {
  return text || (html === null ? text : plainTextOf(html));
}
