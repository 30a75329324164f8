import type { Message } from '@rplkit/campaign';
import type { Comparison, Diagnostic, Printed, Source, Span, Trace } from '@rplkit/engine';
import type { Branch } from '../coverage/coverage';

/** An error that a render was told to go past. */
export interface PassedError {
  readonly error: Diagnostic;
  readonly statement: Span;
  readonly source: Source;
}

export interface SeenComparison extends Comparison {
  /** The cell that was read just before, and so the likeliest operand. */
  readonly lastRead: string | undefined;
}

const MOST_COMPARISONS = 20_000;

/** What was seen while one message was made. */
export class Sightings {
  readonly branches = new Set<Branch>();
  readonly swallowed: Diagnostic[] = [];
  readonly nullDates: Diagnostic[] = [];
  readonly printed: Printed[] = [];
  readonly comparisons: SeenComparison[] = [];
  readonly passed: PassedError[] = [];
  /** Each cell that was read, by `Field.key`, with the branches that had last been entered when it was. */
  readonly reads = new Map<string, Set<Branch | undefined>>();
  lookups: Trace['lookups'] = [];
  private latest: Branch | undefined;
  private lastRead: string | undefined;

  entered(branch: Branch): void {
    this.branches.add(branch);
    this.latest = branch;
  }

  read(key: string): void {
    this.reads.set(key, (this.reads.get(key) ?? new Set()).add(this.latest));
    this.lastRead = key;
  }

  compared(comparison: Comparison): void {
    if (this.comparisons.length < MOST_COMPARISONS)
      this.comparisons.push({ ...comparison, lastRead: this.lastRead });
  }
}

export interface Trial {
  readonly message: Message;
  readonly seen: Sightings;
}
