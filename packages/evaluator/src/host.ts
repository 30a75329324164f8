import type { Locale, Num, TimeZone } from '@rplkit/format';
import type { ChainLink } from '@rplkit/syntax';
import type { XmlNode, XmlWarning } from '@rplkit/xml';
import type { Program } from './compile/program';
import type { Observer } from './observe/observer';
import type { VariableOutputs } from './runtime/rpl-variable';
import type { Deferred } from './values/deferred';
import type { DateValue } from './values/value';

export interface RenderLimits {
  readonly nesting: number;
  readonly callDepth: number;
  readonly outputBytes: number;
  readonly sequenceItems: number;
  readonly numberDigits: number;
}

/** A field of a top-level hash, or a column of a table. */
export interface DataColumn {
  readonly source: string;
  readonly isTable: boolean;
  readonly name: string;
}

export type WantedType = 'number' | 'timestamp' | 'number or timestamp' | 'boolean';

/** The same for every render of an engine. */
export interface HostOptions {
  readonly locale: Locale;
  readonly timeZone: TimeZone;
  readonly strict: boolean;
  readonly formBaseUrl: string | undefined;
  readonly limits: RenderLimits;
  readonly observer?: Observer;
  /** Parameters that `clickthrough` adds to its addresses. */
  readonly tracking?: ReadonlyMap<string, string | Deferred>;
  /** A sentence on how to give a column the type that a template needs, in place of the usual hint. */
  readonly typeAdvice?: (column: DataColumn, wanted: WantedType, text: string) => string | undefined;
}

/** Text that a running template hands back to be compiled: see `compileFragment`. */
export type FragmentKind = 'exec' | 'interpret' | 'eval' | 'link';

export type FilterKey = string | boolean | Num | DateValue;

export interface ColumnFilter {
  readonly column: string;
  /** Any of these. NULLs are already left out, so an empty list matches nothing. */
  readonly values: readonly FilterKey[];
  /** Whether the template gave a sequence. */
  readonly anyOf: boolean;
}

export interface TableQuery {
  readonly table: string;
  readonly filters: readonly ColumnFilter[];
  readonly fields: readonly string[];
  readonly limit: number | undefined;
}

export interface TableLink {
  readonly url: string;
  readonly category: string | undefined;
}

/** What XML work reports to the place in the template that asked for it. */
export interface XmlWork {
  warn(warning: XmlWarning): void;
  tick(steps: number): void;
}

/** The call of `xslt` in a template. */
export interface XsltCall extends XmlWork {
  readonly zone: TimeZone;
  place(): ChainLink;
}

/**
 * Everything outside the template, for one render. A function here may throw a `Problem`, a `FormatError`,
 * an `XmlError` or an `RplError`: the evaluator gives it the template's place and chain. Anything else that it
 * throws, such as a signal that an answer must be awaited, passes untouched, through `<#attempt>` too.
 */
export interface Host {
  readonly options: HostOptions;
  readonly outputs: VariableOutputs;
  /** Runs a dynamic variable, so that it does the same whichever template reads it first, and at whatever point. */
  apart(name: string, run: () => void): void;
  /** The render's fixed clock. */
  now(): number;
  /** From 0 up to 1, and the same series for the same seed. */
  random(): number;
  /**
   * Called every few thousand steps. Throws a `limit` problem when the time is up or when the render is
   * close to filling the heap.
   */
  checkBudget(): void;
  /** The full path. `base` is the `path` of the program that asks. */
  resolvePath(path: string, base: string | undefined): string;
  exists(fullPath: string): boolean;
  /** Throws when there is no such document. */
  document(fullPath: string): string;
  /** Throws when there is no such document. */
  template(fullPath: string): Program;
  fragment(text: string, kind: FragmentKind): Program;
  parseXml(text: string, work: XmlWork): XmlNode;
  transform(source: XmlNode, stylesheet: XmlNode, call: XsltCall): string;
  /** The matching rows, each a plain object or a `Map`. They may hold more than the fields. */
  query(query: TableQuery): readonly object[];
  /** The most lookups that any table may be asked for before their turn. */
  readonly mostLookAhead: number;
  /** Starts a query that is `distance` lookups away, if its table allows that. */
  askAhead(query: TableQuery, distance: number): void;
  /** A method that the host supplied. It is given plain data, and gives any data. */
  method(name: string): ((args: readonly unknown[]) => unknown) | undefined;
  methodNames(): Iterable<string>;
  /** By name; absent when there is no link table. */
  readonly links: ReadonlyMap<string, TableLink> | undefined;
  /** The address to print for a click that ends at `url`. */
  trackClick(name: string, category: string | undefined, url: string): string;
}
