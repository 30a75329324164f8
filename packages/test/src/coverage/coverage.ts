import type { ObservedBranch } from '@rplkit/engine';
import { type Place, type Places, showPlace } from '../run/places';

export interface Branch extends Place {
  /** Counts from 0 in the order in which branches became known. */
  readonly id: number;
  readonly kind: ObservedBranch['kind'];
  readonly label: string;
  /** Where the directive that it belongs to starts. */
  readonly block: Place;
  hits: number;
}

export interface DocumentCoverage {
  readonly document: string;
  /** In the order of the text. */
  readonly branches: readonly Branch[];
}

/** Every branch of a campaign, and how many messages took it. */
export class Coverage {
  private readonly known = new Map<string, Branch>();

  constructor(private readonly places: Places) {}

  /** A document may be compiled more than once, and under more than one name. */
  branchOf({ source, span, block, kind, label }: ObservedBranch): Branch {
    const placeOf = (start: number): Place => {
      const { document, line, column } = this.places.diagnose('', '', {
        source,
        span: { start, end: start },
      });
      return { document, line, column };
    };
    const place = placeOf(span.start);
    const key = `${showPlace(place)} ${kind}`;
    let branch = this.known.get(key);
    if (!branch) {
      branch = { ...place, id: this.known.size, kind, label, block: placeOf(block.start), hits: 0 };
      this.known.set(key, branch);
    }
    return branch;
  }

  get branches(): Branch[] {
    return this.documents().flatMap(({ branches }) => branches);
  }

  get size(): number {
    return this.known.size;
  }

  get covered(): number {
    return [...this.known.values()].filter(({ hits }) => hits > 0).length;
  }

  documents(): DocumentCoverage[] {
    const branches = [...this.known.values()].sort(
      (a, b) => a.line - b.line || a.column - b.column || a.id - b.id,
    );
    return [...new Set(branches.map(({ document }) => document))]
      .sort()
      .map((document) => ({ document, branches: branches.filter((branch) => branch.document === document) }));
  }
}

/** Rounded down, so that 100 means all. Nothing to cover is fully covered. */
export function percentOf(covered: number, all: number): number {
  return all === 0 ? 100 : Math.floor((covered * 1000) / all) / 10;
}
