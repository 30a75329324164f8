import type { LoadedCampaign, Recipient } from '@rplkit/campaign';
import type { ReasonGroup } from '../outcome';
import type { ListedRecipient } from '../render/renderer';
import { AddressTable } from './address-table';

/** An address's number is twice the rows that may be mailed to it so far, plus 1 if it has opted out. */
const OPTED_OUT = 1;
const ONE_ROW = 2;

const SKIPS = {
  repeated: 'Duplicate: the address is repeated from an earlier row',
  optedOut: 'Opted out in another row',
};
const WARNINGS = {
  repeated: 'Duplicate: the address is repeated from an earlier row. To mail it once, set duplicates: skip',
  optedOut: 'The address opted out in another row. To leave it out, set duplicates: skip',
  tooLate: 'The address opted out in another row, which came too late to leave it out',
};

/** Finds rows whose address stands in another row too. It must see every row in order, done or not. */
export class Duplicates {
  readonly skips: boolean;
  private readonly table = new AddressTable();
  private readonly found = new Map<keyof typeof WARNINGS, { count: number; readonly sampleRow: number }>();

  constructor(private readonly campaign: LoadedCampaign) {
    this.skips = campaign.outline.duplicates === 'skip';
  }

  /** Counts the rows that were not skipped. */
  get warnings(): ReasonGroup[] {
    return [...this.found].map(([kind, found]) => ({
      kind: 'warning',
      reason: WARNINGS[kind],
      varies: false,
      ...found,
    }));
  }

  /** For a first pass over the list, so that an opt-out holds for the rows before it. */
  foresee(recipient: Recipient): void {
    const { key, optedOut } = this.campaign.addressee(recipient);
    if (key !== null && optedOut) this.table.update(key, () => OPTED_OUT);
  }

  see(recipient: Recipient): ListedRecipient {
    const { row } = recipient;
    const { key, to, optedOut, ineligible } = this.campaign.addressee(recipient);
    if (key === null || (ineligible !== null && !optedOut)) return recipient;
    const earlier = this.table.update(key, (number) => (optedOut ? number | OPTED_OUT : number + ONE_ROW));
    const hadOptedOut = (earlier & OPTED_OUT) !== 0;
    if (earlier === 0 || (optedOut && hadOptedOut)) return recipient;
    if (optedOut) {
      this.count(this.skips ? 'tooLate' : 'optedOut', row, this.skips ? 1 : earlier / ONE_ROW);
      return recipient;
    }
    const kind = hadOptedOut ? 'optedOut' : 'repeated';
    if (this.skips) return { row, skip: { to, reason: SKIPS[kind] } };
    this.count(kind, row, 1);
    return recipient;
  }

  private count(kind: keyof typeof WARNINGS, sampleRow: number, rows: number): void {
    const found = this.found.get(kind) ?? { count: 0, sampleRow };
    found.count += rows;
    this.found.set(kind, found);
  }
}
