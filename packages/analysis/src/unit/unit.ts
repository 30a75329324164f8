import { resolve } from 'node:path';
import { isImagePath } from '@rplkit/engine';
import type { Builtin, Expression, Import, Include } from '@rplkit/syntax';
import { type Entered, type Route, Walk } from '../flow/walk';
import type { Library } from '../library/library';
import type { Place } from '../template/place';
import { Template } from '../template/template';
import { argumentOf } from './calls';
import { executedBy } from './executed';
import type { KnownData } from './known-data';
import { Namespace } from './namespace';
import { isRemote, type Reference, resolveReference } from './references';
import { type Definition, type Shared, type Step, Usage } from './usage';

/** A path that can be more documents than this is not followed. */
const MOST_CANDIDATES = 100;
const ANY_PATH = /^(?:cms:\/\/|\/)?(?:contentlibrary\/)?(?:\.\w+)?$/;

/** Where a template runs. */
export interface Surroundings {
  readonly library: Library;
  readonly data: KnownData | undefined;
  /** Whether some template that we do not see may include it. */
  readonly mayBeFragment: boolean;
  /** Walks the documents of a computed path however little of it is known. */
  readonly followsAnyPath?: boolean;
}

/** A place that runs RPL which the analysis cannot see. */
export interface Gap extends Step {
  readonly cause: 'missing' | 'unmatched' | 'wide' | 'remote' | 'unreadable' | 'syntax' | 'exec';
}

/** A template with all that it includes and imports: what one render would run. */
export class Unit implements Surroundings {
  readonly library: Library;
  readonly data: KnownData | undefined;
  readonly mayBeFragment: boolean;
  readonly followsAnyPath: boolean;
  /** The entry comes first. */
  readonly usages: Usage[] = [];
  /** Every node once, in order of execution: operands before their operator, and what nothing calls last. */
  readonly steps: Step[] = [];
  readonly gaps: Gap[] = [];
  private readonly shared: Shared;
  private readonly referenced = new Map<Place, Reference>();
  private readonly libraries = new Map<Template | Place, Namespace<Definition>>();
  /** The words that templates which were not walked may define. */
  private readonly possibleNames = new Set<string>();
  /** The step at which the first gap of each cause comes. */
  private readonly blindFrom = new Map<Gap['cause'], number>();
  private order: Map<Place, number> | undefined;
  private mentioned: ReadonlySet<string> | undefined;

  constructor(
    readonly entry: Template,
    { library, data, mayBeFragment, followsAnyPath = false }: Surroundings,
  ) {
    this.library = library;
    this.data = data;
    this.followsAnyPath = followsAnyPath;
    this.mayBeFragment = mayBeFragment;
    const [main, globals] = [new Namespace<Definition>(), new Namespace<Definition>()];
    this.shared = { data, main, globals, imported: new Map(), calls: new Map() };
    this.use(entry, main);
    const step = (next: Step): void => void this.steps.push(next);
    new Walk(this.shared, { step, enter: (place, route) => this.enter(place, route) }).run(this.usages);
  }

  /** In order of execution. */
  get references(): Reference[] {
    return [...this.referenced.values()];
  }

  referenceAt(place: Place): Reference | undefined {
    return this.referenced.get(place);
  }

  /** The files of the templates that it runs, as absolute paths. */
  get files(): string[] {
    return this.usages.flatMap(({ template: { origin } }) =>
      origin.locate ? [] : resolve(origin.source.name),
    );
  }

  /** The causes of the gaps that come before a place, and that may have defined names for it. */
  gapsBefore(place: Place): Gap['cause'][] {
    if (this.blindFrom.size === 0) return [];
    this.order ??= new Map(this.steps.map((step, index) => [step.place, index]));
    // A macro may be called again later.
    const index = place.macro ? Infinity : (this.order.get(place) ?? Infinity);
    return [...this.blindFrom].flatMap(([cause, from]) => (from <= index ? [cause] : []));
  }

  /** Whether a tag that did not parse, or a document that a path with no constant part can be, may define the name. */
  mayDefine(name: string): boolean {
    return this.possibleNames.has(name.replace(/_(index|has_next)$/, '')) || this.possibleNames.has(name);
  }

  /** Whether a place is in a shared file's macro that this unit never calls, and that may be meant for other mails. */
  isUncalled({ macro }: Place, usage: Usage): boolean {
    if (macro?.node.type !== 'Macro' || usage === this.usages[0]) return false;
    this.mentioned ??= new Set(this.steps.flatMap(({ place }) => namesAt(place)));
    return !this.mentioned.has(macro.node.name.name);
  }

  private enter(place: Place, route: Route): Entered | undefined {
    const { node } = place;
    if (node.type === 'Include' || node.type === 'Import') return this.enterDocument(node, place, route);
    if (node.type === 'Builtin')
      return node.name.name === 'exec' ? this.enterText(node, place, route) : undefined;
    const path = node.type === 'Call' ? argumentOf(node, 'load', 0, place, route.usage) : undefined;
    if (path) this.refer('load', path, place, route);
    return undefined;
  }

  private enterDocument(node: Include | Import, place: Place, route: Route): Entered | undefined {
    const reference = this.refer(node.type === 'Include' ? 'include' : 'import', node.path, place, route);
    if (node.type === 'Include' && node.parse?.type === 'BooleanLiteral' && !node.parse.value)
      return undefined;
    const templates = this.templatesOf(reference, place, route);
    const isOptional = node.type === 'Include' && node.ignoreMissing !== undefined;
    if (node.type === 'Include')
      return this.included(templates, place, route, isOptional, reference.isComputed);
    if (templates.length === 0) return undefined;
    const key = reference.isComputed ? place : (templates[0] ?? place);
    const namespace = this.libraries.get(key) ?? new Namespace<Definition>();
    this.libraries.set(key, namespace);
    this.shared.imported.set(place, namespace);
    const usages = templates.map((template) => this.use(template, namespace));
    return { usages, isOptional, isGuess: reference.isComputed };
  }

  private enterText({ operand }: Builtin, place: Place, route: Route): Entered {
    const { usage } = route;
    const loading = usage.follow(operand, place);
    const loaded = this.referenced.get(loading.usage.template.placeOf(loading.node));
    if (loaded)
      return this.included(this.templatesOf(loaded, place, route), place, route, false, loaded.isComputed);
    const { origins, isComplete } = executedBy(operand, usage);
    if (!isComplete) this.addGap('exec', place, usage, false);
    const templates = origins.map((origin) => this.library.parse(origin));
    return this.included(templates, place, route, !isComplete, false);
  }

  private included(
    templates: Template[],
    place: Place,
    { usage }: Route,
    isOptional: boolean,
    isGuess: boolean,
  ): Entered {
    const usages = templates.map((template) => this.use(template, usage.namespace));
    for (const { includers } of usages)
      if (!includers.some((includer) => includer.place === place)) includers.push({ usage, place });
    return { usages, isOptional, isGuess };
  }

  private refer(kind: Reference['kind'], node: Expression, place: Place, route: Route): Reference {
    const known = this.referenced.get(place);
    if (known && !known.isComputed && (route.isAttempted || !known.isAttempted)) return known;
    const isAttempted = route.isAttempted && (known?.isAttempted ?? true);
    const reference = resolveReference({ kind, node, place, usage: route.usage, isAttempted }, this.library);
    this.referenced.set(place, reference);
    return reference;
  }

  private templatesOf(reference: Reference, place: Place, { usage, isGuess }: Route): Template[] {
    const { patterns, documents, isComputed, isAttempted, kind } = reference;
    // Templates include an image to learn whether it exists.
    if (patterns.every((pattern) => isImagePath(pattern.join('x')))) return [];
    const opened = documents
      .filter(({ file }) => !isImagePath(file))
      .map((found) => this.library.template(found));
    const templates = opened.filter((template) => template instanceof Template);
    if (documents.length === 0) {
      const cause = isRemote(reference) ? 'remote' : isComputed ? 'unmatched' : 'missing';
      // The mail goes on without it, or its names stay behind the import's alias.
      const isOptional =
        isAttempted || kind === 'import' || (place.node.type === 'Include' && place.node.ignoreMissing);
      this.addGap(cause, place, usage, cause === 'remote' || !isOptional);
    } else if (templates.length === 0) {
      this.addGap('unreadable', place, usage, true);
    }
    const widest = patterns.find((pattern) => pattern.length > 1 && ANY_PATH.test(pattern.join('')));
    // In a folder of unrelated mails, or from a document that is itself a guess, each would lead to all the others.
    const isFollowed =
      !widest || this.followsAnyPath || (!this.mayBeFragment && !isGuess && widest.join('') !== '');
    if (isFollowed && templates.length <= (this.followsAnyPath ? 3 : 1) * MOST_CANDIDATES)
      return widest ? templates.filter((template) => template !== this.entry) : templates;
    this.addGap('wide', place, usage, true);
    for (const { declarations } of templates)
      for (const { name } of declarations) this.possibleNames.add(name.name);
    const named = patterns.flatMap(([path = '', more]) =>
      more === undefined ? [this.library.find(path, usage.template.origin.path)] : [],
    );
    return templates.filter(({ origin }) =>
      named.some((it) => it.status === 'found' && it.file === origin.source.name),
    );
  }

  private addGap(cause: Gap['cause'], place: Place, usage: Usage, hidesNames: boolean): void {
    if (!this.gaps.some((gap) => gap.place === place)) this.gaps.push({ cause, place, usage });
    if (hidesNames && !this.blindFrom.has(cause)) this.blindFrom.set(cause, this.steps.length);
  }

  private use(template: Template, namespace: Namespace<Definition>): Usage {
    const known = this.usages.find((usage) => usage.template === template && usage.namespace === namespace);
    if (known) return known;
    const usage = new Usage(template, namespace, this.shared);
    this.usages.push(usage);
    for (const name of template.unreadNames) this.possibleNames.add(name);
    const [first] = template.places;
    if (template.hasUnreadLinks && first) this.addGap('syntax', first, usage, true);
    return usage;
  }
}

/** The units that no other includes. Of those that include one another, the first. */
export function outermost(units: readonly Unit[]): Unit[] {
  const covered = new Set<string>();
  return units
    .toSorted((a, b) => b.usages.length - a.usages.length)
    .filter(({ files }) => {
      if (covered.has(files[0] ?? '')) return false;
      for (const file of files) covered.add(file);
      return true;
    });
}

function namesAt({ node }: Place): string[] {
  return node.type === 'Identifier' ? [node.name] : node.type === 'Member' ? [node.key.name] : [];
}
