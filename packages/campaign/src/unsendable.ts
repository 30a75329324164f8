import { type Diagnostic, RplError } from '@rplkit/engine';
import type { CampaignOutline } from './api';
import { isLiteral, mailboxesOf } from './message/parts';

const COLUMNS_SHOWN = 12;

/** What would keep every mail of a campaign from going out. With `hostRecipients`, the list's columns do not count. */
export function whyUnsendable(outline: CampaignOutline, { hostRecipients = false } = {}): Diagnostic[] {
  const faults: Diagnostic[] = [];
  for (const part of outline.templates.filter(isLiteral)) {
    try {
      mailboxesOf(part, part.source.text);
    } catch (error) {
      if (!(error instanceof RplError)) throw error;
      faults.push(error.toJSON());
    }
  }
  const names = outline.profile.columns.filter(({ derived }) => !derived).map(({ name }) => name);
  // An empty JSON list has no columns, and nobody to mail.
  if (!hostRecipients && outline.addressColumn === undefined && names.length > 0) {
    const shown = names.slice(0, COLUMNS_SHOWN).join(', ') + (names.length > COLUMNS_SHOWN ? ', …' : '');
    const description = `The list has no address column: it has ${shown}. Call one EMAIL_ADDRESS_, or set addressColumn under profile.`;
    faults.push({ ...outline.yaml.error(['profile'], description).toJSON(), code: 'address' });
  }
  return faults;
}
