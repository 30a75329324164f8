import type { Diagnostic } from '@rplkit/syntax';

export type Awaitable<T> = T | PromiseLike<T>;

/** Top-level variables. A `Map` keeps the order of keys that look like numbers. */
export type Data = object;

/** A plain object or a `Map`, from column to value. */
export type Row = object;

export interface LibraryReader {
  /** `path` is full: `cms://…`, `http://…` or `https://…`. Gives nothing when there is no such document. */
  read(path: string): Awaitable<string | Uint8Array | null | undefined>;
}

/** A folder, texts by full path, or a reader. */
export type Library = string | Readonly<Record<string, string>> | LibraryReader;

/** A number that a double cannot hold exactly arrives as its digits, in a string. */
export type FilterValue = string | number | boolean | Date;

/** Column to value; an array means "any of". */
export type Filter = Readonly<Record<string, FilterValue | readonly FilterValue[]>>;

export interface TableSource {
  /** How many of its coming lookups a render may ask for while it waits. None by default. */
  readonly lookAhead?: number;
  query(filter: Filter, fields: readonly string[], limit: number | undefined): Awaitable<readonly Row[]>;
}

export type Table = readonly Row[] | TableSource;

export interface Link {
  readonly LINK_NAME: string;
  /** RPL, rendered with the values passed to `clickthrough`. */
  readonly LINK_URL: string;
  readonly LINK_CATEGORY?: string | null;
}

export interface Click {
  readonly name: string;
  readonly category: string | undefined;
  /** Where the click ends. */
  readonly url: string;
}

/** Takes and gives plain data, and may be async. */
export type HostMethod = (...args: never[]) => unknown;

export interface Limits {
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

export interface EngineOptions {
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
  readonly xsltEngine?: 'rplkit' | 'xslt-processor';
}

export interface CompileOptions {
  /** Shown in errors. A full path is also the base of relative includes. */
  readonly name?: string;
  /** The template's full path in the library, as the base of relative includes, when `name` is not that. */
  readonly path?: string;
  /** Replaces the engine's option, for this template and all that it includes. */
  readonly autoEscape?: boolean;
}

export interface RenderOptions {
  readonly now?: Date;
  readonly seed?: number;
  readonly signal?: AbortSignal;
}

export type RplWarning = Diagnostic;

export interface Rendered {
  readonly status: 'rendered';
  readonly text: string;
  /** UTF-8 */
  readonly bytes: Uint8Array;
  readonly warnings: readonly RplWarning[];
}

export interface Skipped {
  readonly status: 'skipped';
  readonly reason: string;
  readonly warnings: readonly RplWarning[];
}

export type RenderResult = Rendered | Skipped;

export interface Template {
  readonly name: string;
  render(data?: Data, options?: RenderOptions): Promise<RenderResult>;
  renderSync(data?: Data, options?: RenderOptions): RenderResult;
}

/** A parsed document, to hand to any number of renders as data. */
export interface ParsedXml {
  readonly kind: 'document';
}

export interface Engine {
  compile(source: string | Uint8Array, options?: CompileOptions): Template;
  parseXml(source: string | Uint8Array, options?: Pick<CompileOptions, 'name'>): ParsedXml;
  /** Forgets one document, or all, so that the next render reads it again. */
  invalidate(path?: string): void;
}
