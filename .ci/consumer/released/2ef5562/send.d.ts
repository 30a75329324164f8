interface ChainLink {
	/** Such as `<#include>`, `<@card>` or `price()`. */
	readonly via: string;
	readonly document: string;
	readonly line: number;
	readonly column: number;
}
interface Diagnostic {
	readonly code: string;
	/** The cause and any hint, without the place. */
	readonly description: string;
	/** `document:line:column: description` */
	readonly message: string;
	readonly document: string;
	readonly line: number;
	readonly column: number;
	/** The includes and calls that led here, innermost first. */
	readonly chain: readonly ChainLink[];
	/** The source line with the span underlined. */
	readonly frame: string;
}
type Awaitable<T> = T | PromiseLike<T>;
type Row = object;
interface LibraryReader {
	/** `path` is full: `cms://…`, `http://…` or `https://…`. Gives nothing when there is no such document. */
	read(path: string): Awaitable<string | Uint8Array | null | undefined>;
}
type Library = string | Readonly<Record<string, string>> | LibraryReader;
type FilterValue = string | number | boolean | Date;
type Filter = Readonly<Record<string, FilterValue | readonly FilterValue[]>>;
interface TableSource {
	query(filter: Filter, fields: readonly string[], limit: number | undefined): Awaitable<readonly Row[]>;
}
type Table = readonly Row[] | TableSource;
interface Link {
	readonly LINK_NAME: string;
	/** RPL, rendered with the values passed to `clickthrough`. */
	readonly LINK_URL: string;
	readonly LINK_CATEGORY?: string | null;
}
interface Click {
	readonly name: string;
	readonly category: string | undefined;
	/** Where the click ends. */
	readonly url: string;
}
type HostMethod = (...args: never[]) => unknown;
interface Limits {
	readonly templateBytes: number;
	readonly documentBytes: number;
	readonly nesting: number;
	readonly xmlNesting: number;
	readonly callDepth: number;
	readonly outputBytes: number;
	readonly sequenceItems: number;
	readonly numberDigits: number;
	readonly renderMs: number;
	readonly entityExpansions: number;
	readonly fetchMs: number;
	readonly redirects: number;
	readonly cacheBytes: number;
}
interface EngineOptions {
	readonly library?: Library;
	readonly tables?: Readonly<Record<string, Table>>;
	readonly links?: readonly Link[];
	/** Wraps the address that `clickthrough` gives in the host's own tracker. */
	readonly trackClick?: (click: Click) => Awaitable<string>;
	/** Where the addresses that `form` gives begin. */
	readonly formBaseUrl?: string;
	readonly methods?: Readonly<Record<string, HostMethod>>;
	readonly locale?: string;
	readonly timeZone?: string;
	readonly allowHosts?: readonly string[];
	readonly limits?: Partial<Limits>;
	readonly strict?: boolean;
	readonly autoEscape?: boolean;
	readonly angleInterpolation?: boolean;
	readonly xsltEngine?: "rplkit" | "xslt-processor";
}
type CampaignOptions = EngineOptions;
interface Mailbox {
	/** Empty when there is none. It holds no line break. */
	readonly name: string;
	/** Exactly one valid address. */
	readonly address: string;
}
interface MessageRecord {
	readonly row: number;
	readonly status: "rendered" | "skipped" | "failed";
	readonly to: string | null;
	readonly subject: string | null;
	readonly html: string | null;
	readonly text: string | null;
	/** Why it was skipped or failed. */
	readonly reason: string | null;
}
interface Message extends MessageRecord {
	readonly from: Mailbox | null;
	readonly replyTo: Mailbox | null;
	readonly unsubscribeLink: string | null;
	readonly unsubscribeMailbox: string | null;
	/** Why a send leaves this recipient out, whatever the templates say. */
	readonly ineligible: string | null;
	readonly warnings: readonly Diagnostic[];
	/** Set when it failed. The code is `fail` for `<#fail>`, which stops a send, and `data` for a bad row. */
	readonly error: Diagnostic | null;
}
type OutcomeStatus = "rendered" | "skipped" | "failed" | "uncertain";
/** What became of one recipient. */
export interface Outcome {
	readonly row: number;
	readonly status: OutcomeStatus;
	readonly to?: string;
	readonly reason?: string;
	readonly warnings?: readonly string[];
}
export interface ReasonGroup {
	readonly kind: "skipped" | "failed" | "uncertain" | "warning";
	/** As it reads for the sample row. */
	readonly reason: string;
	/** Whether other rows gave the reason with other numbers, addresses or quoted values. */
	readonly varies: boolean;
	readonly count: number;
	readonly sampleRow: number;
}
type Counts = Readonly<Record<OutcomeStatus, number>>;
type SendErrorCode = 
/** An option or a URL makes no sense. */
"usage"
/** The campaign, the list, the clock or the seed is not the one that the send began with. */
 | "changed"
/** Another process is at work on the same output. */
 | "locked" | "journal" | "output" | "disk-full"
/** A template reached `<#fail>`. */
 | "fail" | "render" | "smtp" | "queue";
/** Why a send was refused or could not go on. The message never holds credentials. */
export declare class SendError extends Error {
	readonly code: SendErrorCode;
	readonly name = "SendError";
	constructor(code: SendErrorCode, message: string);
}
interface Stop {
	readonly cause: "max-failures" | "interrupted" | SendErrorCode;
	readonly message: string;
}
/** One object for each recipient, column to value. */
export type Recipients = AsyncIterable<object> | Iterable<object>;
interface RenderingOptions {
	/** Take the place of those in campaign.yaml. With a function among them, `threads` must be 0. */
	readonly engine?: CampaignOptions;
	/** 0 renders on the calling thread. The default is one for each core, up to 4. */
	readonly threads?: number;
	/** Aborting finishes what is in flight and starts nothing new. */
	readonly signal?: AbortSignal;
}
export interface StreamOptions extends RenderingOptions {
	/** In place of the campaign's own list. */
	readonly recipients?: Recipients;
	readonly now?: Date;
	readonly seed?: number;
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
	/** Messages a second over SMTP, for all workers together. */
	readonly rate?: number;
	/** SMTP connections, for each process that delivers. */
	readonly connections?: number;
	readonly retries?: number;
	/** Before the first retry. It doubles each time. */
	readonly retryDelayMs?: number;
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
}
export interface SendSummary {
	readonly status: "finished" | "already-finished" | "stopped";
	/** Set when it stopped. */
	readonly stop: Stop | undefined;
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
	/** How long this worker may be silent before another takes its batches. */
	readonly takeoverMs?: number;
	readonly onNotice?: (notice: string) => void;
}
/**
 * One message for each recipient, in order, read and rendered only as fast as they are taken.
 * It writes and delivers nothing. `<#fail>` throws, after the rows before it.
 */
export declare function renderAll(path: string, options?: StreamOptions): AsyncGenerator<Message>;
/** Takes part in queued sends until `signal` aborts. It rejects when Redis cannot be reached at the start. */
export declare function runWorker(options: WorkerOptions): Promise<void>;
/**
 * Sends the campaign at `path` to every recipient, or carries on a send that was cut short.
 * It rejects when the send cannot start. Once started it resolves, and the summary says how it ended.
 */
export declare function send(path: string, options: SendOptions): Promise<SendSummary>;

export {};
