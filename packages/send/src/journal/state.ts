import type { ReasonGroup } from '../outcome';
import type { Entry, SendingEntry, WrittenEntry } from './entries';
import { RowSet } from './row-set';
import { Tally } from './tally';

/** `failed` when the failed rows were last reopened, or `refused` on some earlier try. */
export type Past = 'failed' | 'refused' | undefined;

/** What a journal's entries add up to. */
export class JournalState {
  readonly tally = new Tally();
  /** Messages that were let go and of which nothing was heard since, by row. */
  readonly inFlight = new Map<number, SendingEntry>();
  lastWritten: WrittenEntry | undefined;
  finished = false;
  listWarnings: readonly ReasonGroup[] = [];
  private anyOut = false;
  private readonly closed = new RowSet();
  private readonly reopenable = { failed: new RowSet(), uncertain: new RowSet() };
  private readonly refused = new RowSet();
  private failedEarlier = new RowSet();

  /** Whether any message has gone out, or may have. */
  get hasSent(): boolean {
    return this.anyOut || this.inFlight.size > 0;
  }

  get uncertainRows(): number[] {
    return [...this.reopenable.uncertain];
  }

  private isSettled(row: number): boolean {
    const { failed, uncertain } = this.reopenable;
    return (
      row <= (this.lastWritten?.last ?? 0) || this.closed.has(row) || failed.has(row) || uncertain.has(row)
    );
  }

  /** Whether the row may be handed to the output. */
  isDue(row: number): boolean {
    return !this.isSettled(row) && !this.inFlight.has(row);
  }

  isFailed(row: number): boolean {
    return this.reopenable.failed.has(row);
  }

  pastOf(row: number): Past {
    if (this.failedEarlier.has(row)) return 'failed';
    return this.refused.has(row) ? 'refused' : undefined;
  }

  apply(entry: Entry): void {
    this.finished = entry.type === 'finished';
    switch (entry.type) {
      case 'written':
        this.lastWritten = entry;
        this.tally.addRendered(entry.rendered);
        for (const outcome of entry.others) {
          this.tally.add(outcome);
          if (outcome.status === 'failed') this.reopenable.failed.add(outcome.row);
        }
        for (const group of entry.warnings) this.tally.addGroup(group);
        break;
      case 'sending':
        this.inFlight.set(entry.row, entry);
        break;
      case 'unsent':
        this.inFlight.delete(entry.row);
        this.refused.add(entry.row);
        break;
      case 'outcome': {
        const { row, status } = entry;
        this.inFlight.delete(row);
        this.anyOut ||= status === 'rendered' || status === 'uncertain';
        (status === 'failed' || status === 'uncertain' ? this.reopenable[status] : this.closed).add(row);
        this.tally.add(entry);
        break;
      }
      case 'reopened':
        if (entry.status === 'failed') this.failedEarlier = this.reopenable.failed;
        this.reopenable[entry.status] = new RowSet();
        this.tally.forget(entry.status);
        break;
      case 'finished':
        this.listWarnings = entry.warnings ?? [];
    }
  }
}
