import type { Addressee } from '../api';
import { cellText } from '../cells/read-cell';
import type { Columns } from '../data/columns';
import type { RawRow } from '../data/row-reader';
import { quote } from '../file-error';
import { addressKey, plainAddress, whyNoAddress } from './address';

/** Each stands for all its spellings, so `E-mail Address` is among them. */
const ADDRESS_COLUMNS = [
  'EMAIL_ADDRESS_',
  'EMAIL',
  'E_MAIL',
  'E_MAIL_ADDRESS_',
  'EMAILADDRESS',
  'EMAIL_ADDR',
];

interface Status {
  readonly column: string;
  readonly yes: RegExp;
  readonly no: RegExp;
  readonly refusal: string;
  /** How Responsys writes yes and no. The patterns add how lists from elsewhere say the same. */
  readonly letters: string;
}

const PERMISSION: Status = {
  column: 'EMAIL_PERMISSION_STATUS_',
  yes: /^(?:i|in|opt(?:ed)?[ _-]?in|subscribed|y|yes|true|1)$/i,
  no: /^(?:o|out|opt(?:ed)?[ _-]?out|unsubscribed|no?|false)$/i,
  refusal: 'Opted out',
  letters: 'I (opted in) nor O (opted out)',
};

const DELIVERABILITY: Status = {
  column: 'EMAIL_DELIVERABILITY_STATUS_',
  yes: /^(?:d|deliverable|valid|ok|y|yes|true|1)$/i,
  no: /^(?:u|undeliverable)$/i,
  refusal: 'Undeliverable',
  letters: 'D (deliverable) nor U (undeliverable)',
};

/** Where the column is that mail goes to, or -1. */
export function addressIndex(columns: Columns, addressColumn: string | undefined): number {
  if (addressColumn !== undefined) return columns.indexOf(addressColumn);
  for (const name of ADDRESS_COLUMNS) {
    const index = columns.indexOf(name);
    if (index >= 0) return index;
  }
  return -1;
}

/** Reads unconverted cells, so that a fault elsewhere in the row does not hide an opt-out. */
export function addresseeOf(row: RawRow, addressColumn: string | undefined): Addressee {
  const index = addressIndex(row.columns, addressColumn);
  const written = textAt(row, index);
  const address = plainAddress(written);
  const refusal = objection(row, PERMISSION);
  return {
    to: address ?? (written || null),
    key: address === undefined ? null : addressKey(address),
    optedOut: refusal !== null,
    ineligible:
      refusal ?? objection(row, DELIVERABILITY) ?? (address === undefined ? noAddress(written, index) : null),
  };
}

export function wantsOnlyText(row: RawRow): boolean {
  return /^t(?:ext)?$/i.test(textAt(row, row.columns.indexOf('EMAIL_FORMAT_')));
}

/** An empty cell says nothing, like a list without the column. */
function objection(row: RawRow, { column, yes, no, refusal, letters }: Status): string | null {
  const value = textAt(row, row.columns.indexOf(column));
  if (value === '' || yes.test(value)) return null;
  return no.test(value) ? refusal : `${column} is ${quote(value)}, which is neither ${letters}`;
}

function noAddress(written: string, index: number): string {
  const cause =
    index < 0 ? 'the list has no EMAIL_ADDRESS_ column, and addressColumn is not set' : whyNoAddress(written);
  return `No valid address: ${cause}`;
}

function textAt({ cells }: RawRow, index: number): string {
  return index < 0 ? '' : cellText(cells[index] ?? '').trim();
}
