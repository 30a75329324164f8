import type { Outcome, ReasonGroup } from '../outcome';

export const JOURNAL_FORMAT = 'rplkit-send-journal';
export const JOURNAL_VERSION = 1;

export type OutputKind = 'out' | 'eml' | 'smtp';

export interface Fingerprints {
  readonly campaign: string;
  readonly list: string;
}

/** The journal's first line. */
export interface Header extends Fingerprints {
  readonly format: typeof JOURNAL_FORMAT;
  readonly version: number;
  /** Names the send's keys in Redis. */
  readonly id: string;
  readonly output: OutputKind;
  /** ISO 8601 */
  readonly now: string;
  readonly seed: number;
}

/** The bytes of a JSON Lines file that one batch took, and a digest of how they begin. */
export interface Extent {
  readonly start: number;
  readonly end: number;
  readonly digest: string;
}

/** Rows `first` to `last` are in the file output. */
export interface WrittenEntry {
  readonly type: 'written';
  readonly first: number;
  readonly last: number;
  readonly rendered: number;
  /** The skipped and failed rows. */
  readonly others: readonly Outcome[];
  readonly warnings: readonly ReasonGroup[];
  readonly extent?: Extent;
}

/** Is on disk before the message leaves. With no later entry for its row, the row is uncertain. */
export interface SendingEntry {
  readonly type: 'sending';
  readonly row: number;
  readonly to: string;
  /** Who may say how it ended. */
  readonly by: string;
}

/** The server is known not to have taken the message. */
export interface UnsentEntry {
  readonly type: 'unsent';
  readonly row: number;
}

export interface OutcomeEntry extends Outcome {
  readonly type: 'outcome';
}

/** Every row that had this status so far is to be tried again. */
export interface ReopenedEntry {
  readonly type: 'reopened';
  readonly status: 'failed' | 'uncertain';
}

export interface FinishedEntry {
  readonly type: 'finished';
  /** About the list as a whole. */
  readonly warnings?: readonly ReasonGroup[];
}

export type Entry = WrittenEntry | SendingEntry | UnsentEntry | OutcomeEntry | ReopenedEntry | FinishedEntry;

type Fields = Readonly<Record<string, unknown>>;

const isRow = (value: unknown): boolean => Number.isSafeInteger(value) && Number(value) > 0;
const isOneOf = (value: unknown, ...choices: string[]): boolean => choices.includes(String(value));

export function isEntry(fields: Fields): fields is Fields & Entry {
  switch (fields.type) {
    case 'written':
      return (
        [fields.first, fields.last].every(isRow) && [fields.others, fields.warnings].every(Array.isArray)
      );
    case 'sending':
    case 'unsent':
      return isRow(fields.row);
    case 'outcome':
      return isRow(fields.row) && isOneOf(fields.status, 'rendered', 'skipped', 'failed', 'uncertain');
    case 'reopened':
      return isOneOf(fields.status, 'failed', 'uncertain');
    default:
      return fields.type === 'finished';
  }
}

export function isHeader(fields: Fields): fields is Fields & Header {
  return (
    fields.format === JOURNAL_FORMAT &&
    fields.version === JOURNAL_VERSION &&
    typeof fields.id === 'string' &&
    typeof fields.seed === 'number' &&
    !Number.isNaN(Date.parse(String(fields.now)))
  );
}
