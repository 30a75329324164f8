import type { Table } from '@rplkit/engine';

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
  /** Its row of each extension table, for a machine that does not have them. */
  readonly joined?: readonly (Recipient | null)[];
  /** A host's own values of dynamic variables for this recipient. */
  readonly variables?: Readonly<Record<string, string>>;
}

export interface RecipientBatch {
  readonly recipients: readonly Recipient[];
  /** How much of the file has been read, from 0 to 1. */
  readonly progress: number;
}

export type ColumnType = 'text' | 'number' | 'timestamp';

export interface Column {
  /** As campaign.yaml declares it, or else as the file spells it. Templates may write it in any letter case. */
  readonly name: string;
  readonly type: ColumnType;
  /** Its further names. This and the keys below are there only when they apply. */
  readonly aliases?: readonly string[];
  /** What stands in for NULL, written as a cell. */
  readonly default?: string;
  /** A NULL in it is a bad cell. */
  readonly required?: true;
  /** It is made from the address, and is in no file. */
  readonly derived?: true;
  /** It is text only because campaign.yaml gives no type for this column of a CSV file or a sheet. */
  readonly untyped?: true;
}

/** One cell of a recipient's data, from the profile or an extension table. */
export interface Field extends Column {
  /** `alias.COLUMN` */
  readonly key: string;
  /** The alias of the profile or of the extension table. */
  readonly source: string;
  /** As the file has it; `null` is NULL. */
  readonly value: string | null;
}

/** A campaign without its list, for a thread or a machine that cannot see its folder. It survives JSON. */
export interface CampaignSnapshot {
  readonly version: number;
  /** Opaque. */
  readonly content: unknown;
}

/** Hex digests of content alone: neither the folder's place nor its dates count. */
export interface Fingerprint {
  /** campaign.yaml, templates, tables and library. */
  readonly campaign: string;
  readonly list: string;
}

export interface SnapshotOptions {
  /** Files and folders that are no part of the campaign although they lie in it, such as a send's output. */
  readonly exclude?: readonly string[];
  /** It is for this machine's threads, which read attachments and images from the disk. */
  readonly sameMachine?: boolean;
  /** Leaves out the extension tables. Each recipient must then come from `withJoinedRows`. */
  readonly rowsTravel?: boolean;
  /** Leaves out all tables, which its threads borrow from the loan of this name. `lend` sets it. */
  readonly lender?: string;
}

/** A snapshot for the threads of this process, which share one copy of each table until the loan ends. */
export interface CampaignLoan {
  readonly snapshot: CampaignSnapshot;
  end(): void;
}

/** Cells by column, written as in a CSV file; `null` is NULL. */
export type TextRow = Readonly<Record<string, string | null>>;

/** Made-up data for one message. */
export interface RowOptions {
  /** Cells to replace, by `Field.key`. A key that names no column fails the message. */
  readonly overrides?: TextRow;
  /** Rows to take the place of a table's, by its name. */
  readonly tables?: Readonly<Record<string, readonly TextRow[]>>;
  /** Told the `Field.key` of each of the recipient's cells that is read. */
  readonly onRead?: (key: string) => void;
}

export interface DataSourceOutline {
  /** The alias, or the table's name. */
  readonly name: string;
  readonly file: string;
  /** Where its settings stand in campaign.yaml, such as `tables.PRODUCTS`. */
  readonly settingsKey: string;
  /** For an extension table, the column that it shares with the profile. */
  readonly key?: string;
  /** For JSON, those of the first rows. */
  readonly columns: readonly Column[];
}

export interface SourcesOutline {
  readonly profile: DataSourceOutline;
  readonly extensions: readonly DataSourceOutline[];
  readonly tables: readonly DataSourceOutline[];
  /** Absolute. */
  readonly linksFile: string | undefined;
}

/** What the commands may ask of a campaign's list and tables. */
export interface ListAccess {
  /** The recipient's cells, unconverted, for showing and searching. A malformed row has none. */
  fields(recipient: Recipient): Field[];
  withJoinedRows(recipient: Recipient): Recipient;
  tableRows(name: string): TextRow[];
  /** For the option `tables`: these rows, typed as those of the table's file are. */
  tableOf(name: string, rows: readonly TextRow[]): Table;
}
