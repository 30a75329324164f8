import type { Data, Diagnostic, EngineOptions, RenderOptions, Source, Trace } from '@rplkit/engine';
import type {
  CampaignSnapshot,
  Fingerprint,
  ListAccess,
  Recipient,
  RecipientBatch,
  SnapshotOptions,
  SourcesOutline,
} from './data/api';

export type * from './data/api';

/** Engine options that take the place of those in campaign.yaml. `tables` and `limits` are merged by name. */
export type CampaignOptions = EngineOptions;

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

export interface TracedMessageOptions extends MessageOptions {
  /** Collects from all parts; its `variables` are those of the HTML, or of the text when there is no HTML. */
  readonly trace?: Trace;
  /** Cells to replace, by `Field.key`, written as in a CSV file; `null` is NULL. */
  readonly overrides?: Readonly<Record<string, string | null>>;
}

/** What `render --json` and `send --out` write. Every key is always there. */
export interface MessageRecord {
  readonly row: number;
  readonly status: 'rendered' | 'skipped' | 'failed';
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

/** What the commands need beyond the shipped `Campaign`. */
export interface LoadedCampaign extends Campaign, ListAccess {
  readonly outline: CampaignOutline;
  render(recipient: Recipient, options?: TracedMessageOptions): Promise<Message>;
  /** Options that are functions (`methods`, `trackClick`, a table's `query`) cannot travel: pass them again. */
  snapshot(options?: SnapshotOptions): Promise<CampaignSnapshot>;
  fingerprint(options?: SnapshotOptions): Promise<Fingerprint>;
}

export type PartName = 'subject' | 'from' | 'replyTo' | 'unsubscribeLink' | 'html' | 'text';

export interface TemplatePart {
  readonly part: PartName;
  /** The RPL. For a part written in campaign.yaml, lines and columns count within the value. */
  readonly source: Source;
  /** Its full `cms://` path, when the file lies in the library. */
  readonly libraryPath: string | undefined;
  /** Moves a diagnostic about `source` to its place in campaign.yaml. Any other comes back as it is. */
  readonly locate: (diagnostic: Diagnostic) => Diagnostic;
}

/** What can be known without compiling a template or reading more than the start of a list or table. */
export interface CampaignOutline extends SourcesOutline {
  readonly name: string;
  /** These three are absolute. */
  readonly folder: string;
  readonly configFile: string;
  readonly libraryFolder: string;
  /** Absolute: campaign.yaml and every file that it names. Watch `libraryFolder` too. */
  readonly files: readonly string[];
  /** All but the tables: the library as a reader, links, locale, zone, limits and switches. */
  readonly engineOptions: EngineOptions;
  readonly templates: readonly TemplatePart[];
  readonly variables: ReadonlyMap<string, string>;
  /** The keys of the `campaign` and `environment` hashes. */
  readonly campaignFields: readonly string[];
  readonly environmentFields: readonly string[];
}
