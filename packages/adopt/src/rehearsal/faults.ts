import { resolve } from 'node:path';
import type { Place, Step, Template, Unit } from '@rplkit/analysis';
import type { Diagnostic, ObservedBranch } from '@rplkit/engine';

/** What keeps a render from being a whole mail, the worst first. */
export const FAULT_KINDS = ['error', 'skip', 'swallowed', 'unshown'] as const;

export interface Fault {
  readonly kind: (typeof FAULT_KINDS)[number];
  /** Tells it from the faults of other renders. */
  readonly key: string;
  /** Where it is, and then the includes and calls that led there. */
  readonly steps: readonly Step[];
  /** How far into the mail it is. */
  readonly progress: number;
}

/** A block that only runs with the right data, and the text that it prints, less white space. */
interface Branch {
  readonly step: Step;
  readonly length: number;
  readonly longest: string;
}

const LARGE_SHARE = 0.25;
const MOST_UNSHOWN = 3;

/** Finds the places in the templates that a render's messages speak of. */
export class Faults {
  private readonly steps = new Map<Place, { step: Step; order: number }>();
  private readonly templates: ReadonlyMap<string, Template>;
  private readonly branches: readonly Branch[];

  constructor(
    private readonly unit: Unit,
    private readonly fileOf: (document: string) => string | undefined,
  ) {
    unit.steps.forEach((step, order) => this.steps.set(step.place, { step, order }));
    this.branches = unit.steps.flatMap(branchesAt).sort((a, b) => b.length - a.length);
    this.templates = new Map(
      unit.usages.map(({ template }) => [resolve(template.origin.source.name), template]),
    );
  }

  at(kind: Fault['kind'], diagnostic: Diagnostic): Fault {
    const steps = [diagnostic, ...diagnostic.chain].flatMap((site) => this.stepAt(site) ?? []);
    const { document, line, column } = diagnostic;
    return { kind, key: `${document}:${line}:${column}`, steps, progress: this.orderOf(steps[0]) };
  }

  /** A skip says only why. Of those that give that reason, it is the one in the branch that was entered last. */
  skip(reason: string, entered: Iterable<ObservedBranch>): Fault {
    const skips = this.unit.steps.filter(
      ({ place: { node } }) =>
        (node.type === 'Halt' && node.kind === 'skip') ||
        (node.type === 'Builtin' && node.name.name === 'skip'),
    );
    const giving = skips.filter(
      ({ place, usage }) =>
        place.node.type === 'Halt' &&
        (place.node.reason ? usage.constantText(place.node.reason, place) : '') === reason,
    );
    const possible = giving.length > 0 ? giving : skips;
    const inside = ({ source, span }: ObservedBranch): Step[] =>
      possible.filter(
        ({ place: { node }, usage }) =>
          span.start <= node.start &&
          node.end <= span.end &&
          usage.template.origin.source.text === source.text,
      );
    const steps = [...entered].map(inside).findLast(({ length }) => length > 0) ?? possible;
    const progress = this.orderOf(steps[0]);
    return { kind: 'skip', key: `skip ${progress} ${reason}`, steps, progress };
  }

  /** The largest branches that did not run, if they would be a good part of the mail. `output` has no white space. */
  unshown(output: string): Fault[] {
    const missed = this.branches.filter(
      ({ length, longest }) =>
        length > output.length * LARGE_SHARE && !(output !== '' && output.includes(longest)),
    );
    return missed.slice(0, MOST_UNSHOWN).map(({ step }) => ({
      kind: 'unshown',
      key: `unshown ${this.orderOf(step)}`,
      steps: [step],
      progress: this.orderOf(step),
    }));
  }

  private orderOf(step: Step | undefined): number {
    return (step && this.steps.get(step.place)?.order) ?? -1;
  }

  /** The outermost expression that begins there, or else the innermost that holds it. */
  private stepAt(site: Pick<Diagnostic, 'document' | 'line' | 'column'>): Step | undefined {
    const places = this.placesAt(site);
    const place = places.find(({ node }) => node.start === places.at(-1)?.node.start);
    return place && this.steps.get(place)?.step;
  }

  /** Outermost first. */
  private placesAt(site: Pick<Diagnostic, 'document' | 'line' | 'column'>): Place[] {
    const template = this.templates.get(resolve(this.fileOf(site.document) ?? site.document));
    const offset = template?.origin.source.offsetAt(site) ?? 0;
    return template?.places.filter(({ node }) => node.start <= offset && offset < node.end) ?? [];
  }
}

function branchesAt({ place: { node, macro }, usage }: Step): Branch[] {
  if (macro || node.type !== 'If') return [];
  return [...node.branches.map(({ body }) => body), node.otherwise ?? []].flatMap((block) => {
    const texts = block.flatMap((inner) => (inner.type === 'Text' ? [inner.text.replace(/\s+/g, '')] : []));
    const length =
      texts.join('').length +
      block.filter(({ type }) => type === 'Interpolation' || type === 'Include').length;
    const longest = texts.reduce((best, text) => (text.length > best.length ? text : best), '');
    return block[0] && length > 0
      ? [{ step: { place: usage.template.placeOf(block[0]), usage }, length, longest }]
      : [];
  });
}
