import type { CampaignOptions } from '@rplkit/campaign';
import type { DkimOptions } from './mime/dkim-key';
import type { Counts, Outcome, ReasonGroup } from './outcome';
import type { Stop } from './run/halt';

/** One object for each recipient, column to value. */
export type Recipients = AsyncIterable<object> | Iterable<object>;

export interface RenderingOptions {
  /** Take the place of those in campaign.yaml. With a function among them, `threads` must be 0. */
  readonly engine?: CampaignOptions;
  /** 0 renders on the calling thread. The default is one for each core, up to 4. */
  readonly threads?: number;
  /** How many renders may wait at once, on each thread, for a fetch, a query or a method. The default is 32. */
  readonly concurrency?: number;
  /** Aborting finishes what is in flight and starts nothing new. */
  readonly signal?: AbortSignal;
}

export interface StreamOptions extends RenderingOptions {
  /** In place of the campaign's own list. */
  readonly recipients?: Recipients;
  /** With `recipients`: each one's own values for dynamic variables. They are text, and never run. */
  variables?(recipient: object, row: number): Readonly<Record<string, string>> | undefined;
  readonly now?: Date;
  readonly seed?: number;
  /** Further tries after a fault that may pass, of the mail server or of something that a render awaits. */
  readonly retries?: number;
  /** Before the first retry. It doubles each time. */
  readonly retryDelayMs?: number;
}

/** Exactly one of `out`, `eml` and `smtp` is required. */
export interface SendOptions extends StreamOptions {
  /** A JSON Lines file. */
  readonly out?: string;
  /** A folder for .eml files. */
  readonly eml?: string;
  /** The URL of the server to deliver to. */
  readonly smtp?: string;
  /** The URL of a Redis, whose workers then render and deliver. */
  readonly queue?: string;
  readonly journal?: string;
  /** Required with `recipients`. The same id promises the same recipients in the same order. */
  readonly listId?: string;
  readonly maxFailures?: number;
  /** At most so many messages a second over SMTP, for all workers together. */
  readonly rate?: number;
  /** At most so many SMTP connections, for each process that delivers. */
  readonly connections?: number;
  /** Signs each mail. With `queue` it only demands that the workers do, each with its own key. */
  readonly dkim?: DkimOptions;
  readonly resendUncertain?: boolean;
  readonly retryFailed?: boolean;
  readonly allowChangedCampaign?: boolean;
  /** Called once the outcome is in the journal. Outcomes of earlier runs are not repeated. */
  readonly onOutcome?: (outcome: Outcome) => void;
  /** Called at the start, and a few times a second. */
  readonly onProgress?: (progress: SendProgress) => void;
  /** Something that a person should know, such as that no worker is there. */
  readonly onNotice?: (notice: string) => void;
}

export interface SendProgress {
  /** Of the whole send, earlier runs included. */
  readonly counts: Counts;
  /** An estimate until the whole list has been read. */
  readonly total: number | undefined;
  /** What the send is waiting for, or is slowed by. */
  readonly waiting?: string;
}

export interface SendSummary {
  readonly status: 'finished' | 'already-finished' | 'stopped';
  /** Set when it stopped. */
  readonly stop: Stop | undefined;
  /** The rows with no outcome yet, when trouble outside stopped it and the list's length is known. */
  readonly rowsLeft?: number;
  /** Of the whole send, earlier runs included. */
  readonly counts: Counts;
  readonly groups: readonly ReasonGroup[];
  readonly uncertainRows: readonly number[];
  /** The journal's path. */
  readonly journal: string;
}

export interface WorkerOptions extends RenderingOptions {
  readonly queue: string;
  /** The only server that this worker delivers to, with its login. The default is `RPL_SMTP_URL`. */
  readonly smtp?: string;
  readonly dkim?: DkimOptions;
  /** How long this worker may be silent before another takes its batches. */
  readonly takeoverMs?: number;
  readonly onNotice?: (notice: string) => void;
}
