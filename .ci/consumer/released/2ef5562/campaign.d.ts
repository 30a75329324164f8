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
type Data = object;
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
interface RenderOptions {
	readonly now?: Date;
	readonly seed?: number;
	readonly signal?: AbortSignal;
}
/** Engine options that take the place of those in campaign.yaml. `tables` and `limits` are merged by name. */
export type CampaignOptions = EngineOptions;
/**
 * One row of the list, not yet converted: cheap to read, and it survives JSON and `structuredClone`.
 * Only `row` is meant to be read; hand the rest to `render`.
 */
export interface Recipient {
	/** From 1. Empty lines are not rows; a malformed row is one. */
	readonly row: number;
	/** Where the row begins in its file. */
	readonly line?: number;
	/** A row of CSV or TSV. */
	readonly cells?: readonly string[];
	/** A row of JSON or JSON Lines, or a host's own object. */
	readonly json?: string;
	/** Where a host's object holds a `Date`: the keys that lead to each. */
	readonly dates?: readonly (readonly string[])[];
	/** Why the row could not be read. It renders as a failed message. */
	readonly malformed?: string;
}
export interface RecipientBatch {
	readonly recipients: readonly Recipient[];
	/** How much of the file has been read, from 0 to 1. */
	readonly progress: number;
}
export interface Mailbox {
	/** Empty when there is none. It holds no line break. */
	readonly name: string;
	/** Exactly one valid address. */
	readonly address: string;
}
export interface MessageOptions extends RenderOptions {
	/** Skips, without rendering, a recipient who opted out, is undeliverable or has no valid address. */
	readonly skipIneligible?: boolean;
}
/** What `render --json` and `send --out` write. Every key is always there. */
export interface MessageRecord {
	readonly row: number;
	readonly status: "rendered" | "skipped" | "failed";
	readonly to: string | null;
	readonly subject: string | null;
	readonly html: string | null;
	readonly text: string | null;
	/** Why it was skipped or failed. */
	readonly reason: string | null;
}
/** Plain data: it survives JSON and `structuredClone`. */
export interface Message extends MessageRecord {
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
export interface Campaign {
	readonly name: string;
	/** Streams the list in flat memory. A campaign loaded from a snapshot has none, and throws. */
	recipients(): AsyncIterable<Recipient>;
	/** The same rows, some hundreds at a time, which is faster. */
	batches(): AsyncIterable<RecipientBatch>;
	/** A recipient from the host's own data, such as a row of a database cursor. */
	recipient(row: number, fields: Data): Recipient;
	/** A fault of the row or of a template gives a failed message. It rejects only when `signal` aborts. */
	render(recipient: Recipient, options?: MessageOptions): Promise<Message>;
}
/** The keys that `render --json` and `send --out` write, in their order. */
export declare function messageRecord({ row, status, to, subject, html, text, reason, }: MessageRecord): MessageRecord;
/**
 * Reads a campaign from its folder or its YAML file. A fault in its files, or a template that does not
 * compile, is an `RplError`.
 */
export declare const loadCampaign: (path: string, options?: CampaignOptions) => Promise<Campaign>;

export {};
