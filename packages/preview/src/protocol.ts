// What the server and the page say to each other. It imports nothing, as both are compiled against it.

/** New values by `Field.key`; `null` is NULL. */
export type Edits = Readonly<Record<string, string | null>>;

/** The body of `POST /api/render`. */
export interface RenderRequest {
  readonly row: number;
  readonly edits: Edits;
  /** `yyyy-MM-ddTHH:mm` in the templates' time zone, or `null` for the default. */
  readonly date: string | null;
  /** The tables to show as if they had no rows. */
  readonly emptyTables?: readonly string[];
}

export interface Field {
  readonly key: string;
  /** What it belongs to, such as a table's alias. */
  readonly source: string;
  readonly name: string;
  readonly type: 'text' | 'number' | 'timestamp' | 'boolean';
  /** As the file has it. */
  readonly value: string | null;
}

export interface Problem {
  readonly severity: 'error' | 'warning';
  /** Met in this render, or found by `rpl check` in any branch. */
  readonly origin: 'render' | 'check';
  readonly code: string;
  readonly description: string;
  /** `document:line:column`, or empty when it has no place. */
  readonly place: string;
  readonly frame: string;
  /** The includes and calls that led here, innermost first. */
  readonly chain: readonly { readonly via: string; readonly place: string }[];
}

/** The start of a text that may be too long for a page. */
export interface Excerpt {
  readonly text: string;
  readonly isCut: boolean;
}

export interface Mail {
  readonly subject: string | null;
  readonly from: { readonly name: string; readonly address: string } | null;
  readonly replyTo: string | null;
  readonly to: string | null;
  /** `bytes` counts UTF-8, and `url` is for the frame. */
  readonly html: (Excerpt & { readonly bytes: number; readonly url: string }) | null;
  readonly text: Excerpt & { readonly isDerived: boolean };
  /** Why a send would leave this recipient out all the same. */
  readonly ineligible: string | null;
}

export type Outcome =
  | { readonly status: 'rendered'; readonly mail: Mail }
  | { readonly status: 'skipped'; readonly reason: string }
  /** `failed` is this recipient's fault; `broken` is everyone's. */
  | { readonly status: 'failed' | 'broken'; readonly error: Problem }
  | { readonly status: 'no-row'; readonly rows: number };

export interface Variable {
  readonly name: string;
  readonly scope: 'assign' | 'global';
  readonly value: string;
}

export interface Lookup {
  readonly table: string;
  readonly filter: string;
  readonly rows: number;
  readonly times: number;
}

export interface Link {
  readonly url: string;
  /** What the reader clicks. */
  readonly label: string;
  /** Its name in the link table. */
  readonly name: string | null;
}

/** A parsed document, a stylesheet, or a part of either. */
export interface XmlText extends Excerpt {
  readonly name: string;
}

/** One call of `xslt`. */
export interface Transform {
  readonly place: string;
  readonly source: XmlText;
  readonly stylesheet: XmlText;
  /** `null` when it failed. */
  readonly result: Excerpt | null;
  readonly error: string | null;
  readonly messages: readonly { readonly text: string; readonly place: string }[];
}

/** The answer to a `RenderRequest`. */
export interface Report {
  readonly name: string;
  readonly kind: 'campaign' | 'template';
  readonly row: number;
  readonly fields: readonly Field[];
  /** The date that was used, written as in the request. */
  readonly date: string;
  readonly timeZone: string;
  readonly outcome: Outcome;
  /** Errors first. */
  readonly problems: readonly Problem[];
  readonly variables: readonly Variable[];
  readonly lookups: readonly Lookup[];
  readonly links: readonly Link[];
  readonly transforms: readonly Transform[];
  /** The names of the XML documents that the render parsed. */
  readonly documents: readonly string[];
}

/** The body of `POST /api/xpath`. `document` is an index into the report's `documents`. */
export interface XPathRequest extends RenderRequest {
  readonly document: number;
  readonly expression: string;
}

/** `nodes` holds the first of `count`. */
export type XPathReply =
  | { readonly type: 'string' | 'number' | 'boolean'; readonly text: string }
  | {
      readonly type: 'nodes';
      readonly count: number;
      readonly nodes: readonly { readonly path: string; readonly markup: string }[];
      readonly hint?: string;
    }
  | { readonly type: 'error'; readonly message: string };

/** The body of `POST /api/test`, which answers with the file that it added the case to. */
export interface SaveRequest extends RenderRequest {
  readonly name: string;
}

/** An event of `GET /api/versions` or `GET /api/faults`. Only the last has no `doing`. */
export type Survey<Result> =
  { readonly doing: string } | { readonly result: Result } | { readonly error: Problem };

export interface Version {
  readonly count: number;
  readonly sampleRow: number;
  readonly status: 'rendered' | 'skipped' | 'failed';
  readonly reason: string | null;
  /** What sets it apart. */
  readonly branches: readonly { readonly label: string; readonly place: string; readonly isTaken: boolean }[];
}

export interface Versions {
  readonly summary: string;
  readonly versions: readonly Version[];
}

export interface Faults {
  readonly summary: string;
  /** Each with the recipient that shows it. */
  readonly faults: readonly { readonly problem: Problem; readonly request: Required<RenderRequest> }[];
}

/** An event of `GET /api/status`. */
export interface Status {
  /** Changes whenever the same request may get another answer. */
  readonly revision: string;
  /** `null` until the list has been counted. */
  readonly rows: number | null;
}

export interface Match {
  readonly row: number;
  readonly title: string;
  readonly detail: string;
}

/** An event of `GET /api/search?q=`. Each holds all matches so far. */
export interface SearchProgress {
  readonly matches: readonly Match[];
  /** From 0 to 1. */
  readonly progress: number;
  /** `full` stopped at the most matches that are shown. */
  readonly state: 'searching' | 'done' | 'full' | 'failed';
}
