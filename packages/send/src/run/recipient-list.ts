import { statSync } from 'node:fs';
import type { LoadedCampaign, Recipient } from '@rplkit/campaign';
import type { StreamOptions } from '../api';
import type { ListedRecipient } from '../render/renderer';
import { SendError } from '../send-error';
import type { Duplicates } from './duplicates';

/** The campaign's list or the host's own, with what is known of its length. */
export class RecipientList {
  /** How many rows have been read. */
  read = 0;
  /** An estimate until the list has been read to its end. */
  total: number | undefined;
  private isWhole = false;

  constructor(
    private readonly campaign: LoadedCampaign,
    private readonly options: Pick<StreamOptions, 'recipients' | 'variables'>,
    private readonly duplicates: Duplicates | undefined,
  ) {
    if (Array.isArray(options.recipients)) this.total = options.recipients.length;
  }

  /** A host's cursor or generator gives its rows only once. */
  private get canBeReadAgain(): boolean {
    const { recipients } = this.options;
    return recipients === undefined || Array.isArray(recipients) || recipients instanceof Set;
  }

  async *rows(
    signal: AbortSignal,
    isWanted: (row: number) => boolean = () => true,
  ): AsyncGenerator<ListedRecipient> {
    const { duplicates } = this;
    if (duplicates?.skips && this.canBeReadAgain) {
      for await (const batch of this.batches(false)) {
        if (signal.aborted) return;
        for (const recipient of batch) duplicates.foresee(recipient);
      }
    }
    for await (const batch of this.batches(true)) {
      this.read += batch.length;
      for (const recipient of batch) {
        const listed = duplicates?.see(recipient) ?? recipient;
        if (isWanted(recipient.row)) yield listed;
      }
    }
  }

  /** The exact length, if it can be had. */
  async count(): Promise<number | undefined> {
    const batches = this.isWhole || !this.canBeReadAgain ? undefined : this.batches(false);
    while ((await batches?.next())?.done === false);
    return this.isWhole ? this.total : undefined;
  }

  private async *batches(withVariables: boolean): AsyncGenerator<readonly Recipient[]> {
    const { recipients: own, variables } = this.options;
    let rows = 0;
    if (own !== undefined) {
      for await (const fields of own)
        yield [
          this.campaign.recipient(++rows, fields, withVariables ? variables?.(fields, rows) : undefined),
        ];
    } else {
      const assertUnchanged = watch(this.campaign.outline.profile.file);
      for await (const { recipients, progress } of this.campaign.batches()) {
        assertUnchanged();
        rows += recipients.length;
        if (progress > 0 && !this.isWhole) this.total = Math.round(rows / progress);
        yield recipients;
      }
      assertUnchanged();
    }
    this.total = rows;
    this.isWhole = true;
  }
}

/** A file that is replaced or deleted still reads as it did. One that is written over does not. */
function watch(path: string): () => void {
  const before = statSync(path);
  return () => {
    const now = statSync(path, { throwIfNoEntry: false });
    if (now?.ino !== before.ino || (now.size === before.size && now.mtimeMs === before.mtimeMs)) return;
    throw new SendError('changed', `${path} has changed while it was being read. Put it back to carry on.`);
  };
}
