import type { Needs, Unit } from '@rplkit/analysis';
import {
  createEngine,
  createTrace,
  type Diagnostic,
  type Engine,
  type InternalEngineOptions,
  type Lookup,
  type ObservedBranch,
  RplError,
  type TableSource,
  type Template,
  type TracedRenderOptions,
} from '@rplkit/engine';
import { learnContents } from '../contents/contents';
import type { Entry } from '../entry/entry';
import { wrapperOf } from '../entry/wrapper';
import { isCell, isRoutine, rolesOf } from '../roles';
import type { Decisions } from '../samples/decisions';
import { Sampler } from '../samples/sampler';
import { Shape } from '../samples/shape';
import { Documents } from './documents';
import { type Fault, FAULT_KINDS, Faults } from './faults';
import { type Placeholder, placeholderFor } from './placeholders';
import { SampleData } from './sample-data';

const MOST_PASSES = 4;
const MOST_ROUNDS_OF_NAMES = 30;
const RENDER_MS = 2000;

/** What came of rendering the mail with one set of decisions. */
export interface Outcome {
  readonly data: SampleData;
  /** The worst first. */
  readonly faults: readonly Fault[];
  /** The template that goes around the entry, if it needs one. */
  readonly wrapper: string | undefined;
  /** The full paths that were read. */
  readonly paths: ReadonlySet<string>;
  /** The names of the parameters that every call passed, by link. */
  readonly links: ReadonlyMap<string, readonly string[]>;
  readonly usesForms: boolean;
  /** Of the first recipient. */
  readonly lookups: readonly Lookup[];
  readonly length: number;
  /** How many branches and documents it entered, also when it then failed. */
  readonly reach: number;
}

/** Renders the entry in memory, with data, rows and documents that are made as the render asks for them. */
export class Rehearsal {
  readonly documents: Documents;
  private readonly faults: Faults;
  private readonly engine: Engine;
  private readonly wanted = new Set<string>();
  private readonly standIns = new Map<string, string>();
  /** The branches of this render, the latest last. */
  private readonly entered = new Set<ObservedBranch>();
  private compiled: { wrapper: string | undefined; template: Template } | undefined;
  private data: SampleData | undefined;
  private links = new Map<string, readonly string[]>();

  constructor(
    private readonly entry: Entry,
    readonly unit: Unit,
    readonly needs: Needs,
    private readonly folderName: string,
    readonly now: Date,
  ) {
    this.documents = new Documents(unit, needs.inputs);
    this.documents.add(entry.document);
    learnContents(needs.inputs, this.documents);
    this.faults = new Faults(unit, (path) =>
      /^(?:cms|https?):/.test(path) ? this.documents.find(path)?.file : undefined,
    );
    const table = (name: string): [string, TableSource] => [
      name,
      { query: (...query) => this.data?.allTables.find((each) => each.name === name)?.query(...query) ?? [] },
    ];
    const options: InternalEngineOptions = {
      library: { read: (path) => this.documents.read(path) ?? this.standIn(path) },
      tables: Object.fromEntries([...needs.inputs.tables.keys()].map(table)),
      methods: {
        clickthrough: (name: unknown, ...parameters: unknown[]) => this.click(String(name), parameters),
      },
      limits: { renderMs: RENDER_MS },
      observer: { branch: (branch) => () => void (this.entered.delete(branch), this.entered.add(branch)) },
    };
    this.engine = createEngine(options);
  }

  /** With a recipient for each variant. */
  run(decisions: Decisions, variants: readonly number[] = [0]): Outcome {
    const sampler = new Sampler(decisions, this.now);
    for (let round = 0; ; round++) {
      const { size } = this.wanted;
      const outcome = this.runWith(sampler, variants);
      if (this.wanted.size === size || round >= MOST_ROUNDS_OF_NAMES) return outcome;
    }
  }

  placeholder(path: string, sampler: Sampler): Placeholder {
    return placeholderFor(path, this.documents.needsOf(path), sampler);
  }

  /** A row that one lookup adds may be found by an earlier one, so it renders until nothing is added. */
  private runWith(sampler: Sampler, variants: readonly number[]): Outcome {
    const { inputs } = this.needs;
    const data = new SampleData(inputs, rolesOf(inputs, this.wanted), sampler, variants, this.folderName);
    this.data = data;
    this.links = new Map();
    for (const [path, text] of this.standIns)
      if (this.placeholder(path, sampler).text !== text) this.engine.invalidate(path);
    const wrapper = wrapperOf(this.entry, data.roles, sampler);
    for (let pass = 1; ; pass++) {
      const { size } = data;
      const renders = variants.map((_, index) => this.render(wrapper, data.namesFor(index)));
      const faults = renders
        .flatMap((render) => render.faults)
        .sort((a, b) => FAULT_KINDS.indexOf(a.kind) - FAULT_KINDS.indexOf(b.kind));
      if (data.size > size && pass < MOST_PASSES && faults[0]?.kind !== 'error') continue;
      const paths = new Set(renders.flatMap((render) => render.paths));
      const usesForms = renders.some((render) => render.usesForms);
      return {
        data,
        faults,
        wrapper,
        paths,
        links: this.links,
        usesForms,
        lookups: renders[0]?.lookups ?? [],
        length: renders[0]?.length ?? 0,
        reach: renders[0]?.reach ?? 0,
      };
    }
  }

  private render(
    wrapper: string | undefined,
    names: object,
  ): Pick<Outcome, 'faults' | 'lookups' | 'length' | 'reach' | 'usesForms'> & { paths: string[] } {
    const trace = createTrace();
    const options: TracedRenderOptions = { now: this.now, seed: 1, trace };
    const faults: Fault[] = [];
    let length = 0;
    this.entered.clear();
    try {
      const result = this.template(wrapper).renderSync(names, options);
      const output = result.status === 'rendered' ? result.text.replace(/\s+/g, '') : '';
      length = output.length;
      faults.push(
        ...(result.status === 'skipped'
          ? [this.faults.skip(result.reason, this.entered)]
          : this.faults.unshown(output)),
      );
    } catch (error) {
      if (!(error instanceof RplError)) throw error;
      this.learnName(error);
      faults.push(this.faults.at('error', error));
    }
    for (const warning of trace.warnings) {
      if (warning.code === 'unknown-name' || warning.code === 'swallowed') this.learnName(warning);
      if (warning.code === 'swallowed') faults.push(this.faults.at('swallowed', warning));
    }
    const usesForms = trace.warnings.some(({ code }) => code === 'placeholder-link');
    const reach = this.entered.size + trace.documents.length;
    return { faults, length, reach, lookups: trace.lookups, paths: trace.documents, usesForms };
  }

  /** Names that the templates assign, and routines that they lack, are supplied only when a render misses them. */
  private learnName(diagnostic: Diagnostic): void {
    const { description } = diagnostic;
    const { names, assigned } = this.needs.inputs;
    const unknown = /Nothing is named ([^\s,.]+)/.exec(description)?.[1];
    const missed = unknown !== undefined && assigned.has(unknown) ? names.get(unknown) : undefined;
    // A component that lacks a list or a node is at fault itself: the mail is what includes it.
    const isComponent = (): boolean => this.faults.at('error', diagnostic).steps[0]?.usage.isGuess ?? false;
    if (missed && (isCell(Shape.of(missed.name, [missed])) || !isComponent())) this.wanted.add(missed.name);
    for (const word of description.match(/[\p{L}\p{N}_]+/gu) ?? []) {
      const need = names.get(word);
      if (need && !assigned.has(word) && isRoutine(need)) this.wanted.add(word);
    }
  }

  private template(wrapper: string | undefined): Template {
    if (!this.compiled || this.compiled.wrapper !== wrapper) {
      const { path } = this.entry.document;
      const template =
        wrapper === undefined
          ? this.engine.compile(this.entry.template.origin.source.text, { name: path })
          : this.engine.compile(wrapper);
      this.compiled = { wrapper, template };
    }
    return this.compiled.template;
  }

  private standIn(path: string): string | undefined {
    const text = this.data && this.placeholder(path, this.data.sampler).text;
    if (text !== undefined) this.standIns.set(path, text);
    return text;
  }

  private click(name: string, parameters: readonly unknown[]): string {
    const passed = parameters.flatMap((parameter) => /^(\w+)=/.exec(String(parameter))?.[1] ?? []);
    this.links.set(
      name,
      (this.links.get(name) ?? passed).filter((known) => passed.includes(known)),
    );
    return 'https://example.com/';
  }
}
