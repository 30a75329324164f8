import {
  type FragmentKind,
  type Host,
  type Journal,
  type Program,
  type TableLink,
  type TableQuery,
  VariableOutputs,
  type XmlWork,
  type XsltCall,
} from '@rplkit/evaluator';
import type { XmlNode } from '@rplkit/xml';
import type { Awaitable, Row, TableSource } from '../api';
import { isPromise, whenReady } from '../awaitable';
import { fullHash } from '../cache/hash';
import { Scratch } from '../cache/text-cache';
import type { Compilers } from '../compilers';
import type { EngineParts } from '../engine-parts';
import { hostFailure } from '../host-failure';
import type { Settings } from '../options/engine-options';
import { wrongOption } from '../options/option-error';
import { DirectTable } from '../tables/direct-table';
import { cannotMatch, plainFilter, querySource } from '../tables/source-table';
import { createTrace, type Trace, type TracedRenderOptions } from '../trace';
import type { XmlContext } from '../xslt/xml-context';
import { noteParsed } from '../xslt/xml-trace';
import { Budget } from './budget';
import { type HostCall, HostCalls } from './host-calls';
import { Pending, waitFor } from './pending';
import { randomAt, randomSeed } from './random';
import { RenderDocuments } from './render-documents';

/**
 * The world of one render, which lasts through all its passes. A render can take a few microseconds, so each part is
 * made only when it is needed.
 */
export class RenderHost implements Host, XmlContext {
  readonly options: Settings;
  readonly links: ReadonlyMap<string, TableLink> | undefined;
  readonly budget: Budget;
  readonly scratch = new Scratch();
  lastingResult: string | undefined = undefined;
  trace: Trace | undefined;
  /** Those of the dynamic variables, which do not run again in a later pass. */
  readonly variableTraces: Trace[] = [];
  private time: number | undefined;
  private seed: number | undefined;
  private draws = 0;
  private journal: Journal | undefined = undefined;
  /** Each dynamic variable has a series of random numbers of its own. */
  private series = 0;
  private knownOutputs: VariableOutputs | undefined;
  private knownDocuments: RenderDocuments | undefined = undefined;
  private loadFaults: Map<string, unknown> | undefined = undefined;
  private knownCalls: HostCalls | undefined = undefined;

  constructor(
    private readonly parts: EngineParts,
    private compilers: Compilers,
    private readonly given: TracedRenderOptions,
    private readonly canWait: boolean,
  ) {
    this.options = parts.settings;
    this.links = parts.settings.links;
    this.budget = new Budget(parts.settings.limits.renderMs);
    this.time = given.now?.getTime();
    this.seed = given.seed;
    this.trace = given.trace;
    this.knownOutputs = given.outputs;
  }

  get documents(): RenderDocuments {
    return (this.knownDocuments ??= new RenderDocuments(
      this.parts.documents,
      this.budget,
      this.canWait,
      this.given.onContact,
    ));
  }

  get calls(): HostCalls {
    return (this.knownCalls ??= new HostCalls(this.budget, this.canWait, this.given.onContact));
  }

  get outputs(): VariableOutputs {
    return (this.knownOutputs ??= new VariableOutputs());
  }

  /** Call each time that the template starts from the top. */
  startPass(journal: Journal | undefined): void {
    this.draws = 0;
    this.journal = journal;
    if (this.trace) Object.assign(this.trace, { lookups: [], links: [], transforms: [], parsed: [] });
  }

  apart(name: string, run: () => void): void {
    const { compilers, draws, journal, series, trace } = this;
    const ownTrace = trace && createTrace();
    Object.assign(this, {
      compilers: compilers.plain,
      draws: 0,
      journal: undefined,
      series: fullHash(name, 1),
      trace: ownTrace,
    });
    let isOver = true;
    try {
      run();
    } catch (thrown) {
      isOver = !(thrown instanceof Pending);
      throw thrown;
    } finally {
      if (ownTrace && isOver) this.variableTraces.push(ownTrace);
      Object.assign(this, { compilers, draws, journal, series, trace });
    }
  }

  now(): number {
    return (this.time ??= Date.now());
  }

  random(): number {
    this.journal?.record(() => this.draws--);
    return randomAt((this.seed ??= randomSeed()) + this.series, this.draws++);
  }

  checkBudget(): void {
    this.budget.check();
  }

  resolvePath(path: string, base: string | undefined): string {
    return this.parts.paths.resolve(path, base);
  }

  exists(fullPath: string): boolean {
    return this.documents.exists(fullPath);
  }

  document(fullPath: string): string {
    return this.documents.get(fullPath).text;
  }

  template(fullPath: string): Program {
    return this.compilers.included(this.documents.get(fullPath), this.budget);
  }

  fragment(text: string, kind: FragmentKind): Program {
    return this.compilers.fragment(text, kind, this.scratch, this.budget);
  }

  parseXml(text: string, work: XmlWork): XmlNode {
    const document = this.parts.trees.parse(text, this, work);
    if (this.trace) noteParsed(this.trace, document);
    return document;
  }

  transform(source: XmlNode, stylesheet: XmlNode, call: XsltCall): string {
    return this.parts.transforms.run(source, stylesheet, this, call);
  }

  query(query: TableQuery): readonly Row[] {
    const table = this.tableOf(query);
    const rows = table instanceof DirectTable ? this.find(table, query) : this.askSource(table, query);
    this.trace?.lookups.push({ table: query.table, filter: plainFilter(query.filters), rows: rows.length });
    return rows;
  }

  get mostLookAhead(): number {
    return this.parts.tables.mostLookAhead;
  }

  askAhead(query: TableQuery, distance: number): void {
    const table = this.tableOf(query);
    if (table instanceof DirectTable || distance > (table.lookAhead ?? 0)) return;
    const call = queryCall(table, query);
    if (call) this.calls.start(call);
  }

  method(name: string): ((args: readonly unknown[]) => unknown) | undefined {
    const method = this.options.methods.get(name);
    return method && ((args) => this.call('method', `The method ${name}`, args, () => method(...args)));
  }

  methodNames(): Iterable<string> {
    return this.options.methods.keys();
  }

  trackClick(name: string, category: string | undefined, url: string): string {
    const { trackClick } = this.options;
    this.trace?.links.push({ name, category, url });
    if (!trackClick) return url;
    return this.call('link', 'trackClick', [name, url], () =>
      whenReady(trackClick({ name, category, url }), toAddress),
    );
  }

  private tableOf({ table }: TableQuery): DirectTable | TableSource {
    return this.given.tables?.(table) ?? this.parts.tables.get(table);
  }

  private find(table: DirectTable, query: TableQuery): readonly Row[] {
    if (this.loadFaults?.has(query.table)) throw this.loadFaults.get(query.table);
    const rows = table.find(query);
    if (!isPromise(rows)) return rows;
    const loaded = rows.then(undefined, (error: unknown) =>
      (this.loadFaults ??= new Map()).set(query.table, error),
    );
    throw waitFor(loaded, this.canWait, `Loading the table ${query.table}`);
  }

  private askSource(source: TableSource, query: TableQuery): readonly Row[] {
    const call = queryCall(source, query);
    return call ? this.calls.answer(call) : [];
  }

  private call<T>(code: string, what: string, args: unknown, run: () => Awaitable<T>): T {
    return this.calls.answer(hostCall(code, what, args, run));
  }
}

function hostCall<T>(code: string, what: string, args: unknown, run: () => Awaitable<T>): HostCall<T> {
  return { what, args, run, explain: (error) => hostFailure(code, what, error) };
}

/** Nothing when no row can match. */
function queryCall(source: TableSource, query: TableQuery): HostCall<readonly Row[]> | undefined {
  const { table, fields, limit } = query;
  const filter = plainFilter(query.filters);
  if (cannotMatch(filter, limit)) return undefined;
  return hostCall('table', `The query of the table ${table}`, [filter, fields, limit], () =>
    querySource(source, filter, query),
  );
}

function toAddress(address: unknown): string {
  if (typeof address === 'string') return address;
  throw wrongOption('what it gives', 'a string', address);
}
