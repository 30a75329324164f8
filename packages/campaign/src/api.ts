import type {
  Data,
  Diagnostic,
  EngineOptions,
  InternalEngineOptions,
  OnContact,
  RenderOptions,
  Source,
  Trace,
} from '@rplkit/engine';
import type { YamlFile } from './config/yaml-file';
import type {
  CampaignLoan,
  CampaignSnapshot,
  Column,
  Fingerprint,
  ListAccess,
  Recipient,
  RecipientBatch,
  RowOptions,
  SnapshotOptions,
  SourcesOutline,
} from './data/api';

export type * from './data/api';

/** Engine options that take the place of those in campaign.yaml. `tables` and `limits` are merged by name. */
export type CampaignOptions = EngineOptions;

export type LoadOptions = CampaignOptions & Pick<InternalEngineOptions, 'observer'>;

/** What a campaign is loaded for. */
export interface LoadPurpose {
  /** Makes `environment.debug` false, as loading a snapshot always does. */
  readonly sending?: boolean;
  /** Images that would be embedded or hosted get addresses relative to the HTML's folder, which a browser can show. */
  readonly previewing?: boolean;
  /** The snapshot was taken with this option, so attachments and images are read from the disk. */
  readonly sameMachine?: boolean;
}

export interface Attachment {
  /** The file name that the recipient sees. */
  readonly name: string;
  /** The file's bytes. */
  readonly base64: string;
  /** Set for an embedded image, which the HTML names as `cid:` and this. */
  readonly cid?: string;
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
  /** This recipient's own values for dynamic variables. They are text, and never run. */
  readonly variables?: Readonly<Record<string, string>>;
}

export interface TracedMessageOptions extends MessageOptions, RowOptions {
  /** Collects from all parts; its `variables` are those of the HTML, or of the text when there is no HTML. */
  readonly trace?: Trace;
  readonly onContact?: OnContact;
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

/** Plain data: it survives JSON and `structuredClone`. An optional field is absent when it would be empty. */
export interface Message extends MessageRecord {
  readonly from: Mailbox | null;
  readonly replyTo: Mailbox | null;
  readonly unsubscribeLink: string | null;
  readonly unsubscribeMailbox: string | null;
  readonly toName?: string;
  /** Plain, valid addresses. */
  readonly bcc?: readonly string[];
  readonly returnPath?: string;
  /** Each value is one line of text, not yet encoded. */
  readonly headers?: Readonly<Record<string, string>>;
  readonly attachments?: readonly Attachment[];
  /** Why a send leaves this recipient out, whatever the templates say. */
  readonly ineligible: string | null;
  readonly warnings: readonly Diagnostic[];
  /** Set when it failed. The code is `fail` for `<#fail>`, which stops a send, and `data` for a bad row. */
  readonly error: Diagnostic | null;
}

/** Who a row is for, as far as that can be known without a render. */
export interface Addressee {
  /** The plain address; one that is not valid is as the row has it. */
  readonly to: string | null;
  /** The same for every spelling of one valid address. */
  readonly key: string | null;
  /** The permission is a no, or is not a known yes. */
  readonly optedOut: boolean;
  readonly ineligible: string | null;
}

export interface Campaign {
  readonly name: string;
  /** Streams the list in flat memory. A campaign loaded from a snapshot has none, and throws. */
  recipients(): AsyncIterable<Recipient>;
  /** The same rows, some hundreds at a time, which is faster. */
  batches(): AsyncIterable<RecipientBatch>;
  /** A recipient from the host's own data, such as a row of a database cursor, and its own dynamic variables. */
  recipient(row: number, fields: Data, variables?: Readonly<Record<string, string>>): Recipient;
  /** A fault of the row or of a template gives a failed message. It rejects only when `signal` aborts. */
  render(recipient: Recipient, options?: MessageOptions): Promise<Message>;
}

/** What the commands need beyond the shipped `Campaign`. */
export interface LoadedCampaign extends Campaign, ListAccess {
  readonly outline: CampaignOutline;
  render(recipient: Recipient, options?: TracedMessageOptions): Promise<Message>;
  /** Cheap, and never throws: a malformed row has no address, and fails when it is rendered. */
  addressee(recipient: Recipient): Addressee;
  /** Options that are functions (`methods`, `trackClick`, a table's `query`) cannot travel: pass them again. */
  snapshot(options?: SnapshotOptions): Promise<CampaignSnapshot>;
  lend(options?: SnapshotOptions): Promise<CampaignLoan>;
  fingerprint(options?: SnapshotOptions): Promise<Fingerprint>;
}

export type PartName =
  | 'tracking'
  | 'unsubscribeLink'
  | 'unsubscribeMailbox'
  | 'subject'
  | 'from'
  | 'replyTo'
  | 'toName'
  | 'bcc'
  | 'returnPath'
  | 'header'
  | 'html'
  | 'text'
  | 'attachment'
  | 'attachmentName';

export interface PlacedTemplate {
  /** The RPL. For a part written in campaign.yaml, lines and columns count within the value. */
  readonly source: Source;
  /** Its full `cms://` path, when the file lies in the library. */
  readonly libraryPath: string | undefined;
  /** Moves a diagnostic about `source` to its place in campaign.yaml. Any other comes back as it is. */
  readonly locate: (diagnostic: Diagnostic) => Diagnostic;
}

export interface TemplatePart extends PlacedTemplate {
  readonly part: PartName;
  /** The name of a header or of a tracking parameter. */
  readonly key?: string;
}

export interface VariableSource {
  readonly name: string;
  /** The campaign's value, as written. */
  readonly text: string;
  /** Absent when the value holds no RPL, or is never run. It need not parse. */
  readonly template: PlacedTemplate | undefined;
  /** The column of the list that gives each recipient's own value. */
  readonly column: string | undefined;
}

/** An entry of `paths`. */
export interface PathRule {
  /** A full path, or a prefix that ends in a slash. */
  readonly from: string;
  /** Files and folders, as written. */
  readonly to: readonly string[];
}

export interface DocumentFile {
  /** A full path that reads it. */
  readonly path: string;
  /** Absolute. */
  readonly file: string;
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
  readonly variableSources: readonly VariableSource[];
  readonly paths: readonly PathRule[];
  /** The absolute file of a full path, or of a document that a diagnostic names. */
  fileOf(document: string): string | undefined;
  /** All that templates can read. A file may be there under several paths. */
  documents(): DocumentFile[];
  /** The first value that is not NULL, among the first rows, of a column of this outline. */
  sampleOf(column: Column): Promise<string | undefined>;
  /** The column that mail goes to, if the list has one. */
  readonly addressColumn: string | undefined;
  readonly duplicates: 'skip' | 'send';
  /** `embed`, or a URL. */
  readonly images: string | undefined;
  readonly rules: Readonly<Record<string, 'off' | 'warning' | 'error'>>;
  /** campaign.yaml, to place a diagnostic at one of its keys. */
  readonly yaml: YamlFile;
  /** The keys of the `campaign` and `environment` hashes. */
  readonly campaignFields: readonly string[];
  readonly environmentFields: readonly string[];
}
