import type { Extent, WrittenEntry } from '../journal/entries';
import type { Outcome } from '../outcome';

/** The outcomes of a run of rows, with what each gave laid end to end. */
export interface EncodedRows {
  readonly outcomes: readonly Outcome[];
  readonly bytes: Uint8Array;
  /** Where each outcome's bytes end. */
  readonly ends: readonly number[];
}

export function bytesAt({ bytes, ends }: EncodedRows, index: number): Uint8Array {
  return bytes.subarray(ends[index - 1] ?? 0, ends[index]);
}

export function firstRows({ outcomes, bytes, ends }: EncodedRows, count: number): EncodedRows {
  return {
    outcomes: outcomes.slice(0, count),
    bytes: bytes.subarray(0, ends[count - 1] ?? 0),
    ends: ends.slice(0, count),
  };
}

/**
 * A batch is written first and journalled after. So a resumed send keeps what both agree on,
 * and drops the rest from each.
 */
export interface FileOutput {
  readonly isEmpty: boolean;
  /** Whether a journalled batch is still there. Throws if something else has taken its place. */
  holds(batch: WrittenEntry): boolean;
  /** Throws unless a send of ours can have left whatever follows `last`. */
  assertOurs(hasJournal: boolean, last: WrittenEntry | undefined): void;
  /** Drops whatever follows `last`, and gets ready to write. */
  resumeAfter(last: WrittenEntry | undefined): Promise<void>;
  write(rows: EncodedRows): Promise<Extent | undefined>;
  /** Starts a copy in which rows can be replaced. Where `write` can replace a row, there is no need. */
  revise?(draftPath: string): Promise<Revision>;
  close(): Promise<void>;
}

export interface Revision {
  /** Copies a batch, with `rows` in the place of its own. */
  copy(batch: WrittenEntry, rows: EncodedRows): Promise<Extent>;
  close(): Promise<void>;
}
