import type { RenderedBatch } from '../render/renderer';
import type { Halt } from '../run/halt';
import { backOffMs, MAX_BACK_OFF_MS, type RetryPolicy } from '../run/pause';
import type { Contacts, SourceFault } from './source-fault';

/** How one try at rendering a batch went. It survives JSON. */
export interface Rendering {
  readonly rows: readonly number[];
  /** The last row that gave a message, or 0. */
  readonly lastRendered: number;
  readonly contacts: Contacts | undefined;
}

interface OpenRow {
  readonly fault: SourceFault;
  readonly tries: number;
  /** How many rows had come through on a later try by then. */
  readonly cures: number;
  dueAt: number;
}

/** So many rows must share a fault before it is the source's. */
const WIDESPREAD = { passing: 3, other: 10 };
/** How far to go on past failing rows, to see whether the source serves others. */
const LOOK_AHEAD = 100;
/** The engine remembers a fetch that keeps failing for a second, so an earlier try would learn nothing. */
const REMEMBERED_MS = 1_050;

export function renderingOf({ outcomes, contacts }: RenderedBatch): Rendering {
  const lastRendered = outcomes.findLast(({ status }) => status === 'rendered')?.row ?? 0;
  return { rows: outcomes.map(({ row }) => row), lastRendered, contacts };
}

/**
 * Keeps open the rows that failed on something they fetch or await, until it is clear whose fault that is. It is
 * the row's when the source goes on to serve later rows, and the source's when many rows share it.
 */
export class Outages {
  private readonly open = new Map<number, OpenRow>();
  private readonly lastServed = new Map<string, number>();
  private lastRendered = 0;
  private cures = 0;
  private blockedBy: SourceFault | undefined;

  constructor(
    private readonly policy: RetryPolicy,
    private readonly halt: Halt,
  ) {}

  /** While a source is down, only the rows that it has already failed are tried. */
  get isBlocking(): boolean {
    return this.blockedBy !== undefined;
  }

  get waitingFor(): string | undefined {
    const [first] = this.open.values();
    return (this.blockedBy ?? first?.fault)?.reason;
  }

  /** When an open row may be tried again. Nothing for any other, whose outcome stands. */
  dueAt(row: number): number | undefined {
    return this.open.get(row)?.dueAt;
  }

  /** For a row that got its outcome by another way. */
  forget(row: number): void {
    if (this.open.delete(row) && this.open.size === 0) this.blockedBy = undefined;
  }

  note({ rows, lastRendered, contacts }: Rendering): void {
    const { served = {}, faults = [] } = contacts ?? {};
    this.lastRendered = Math.max(this.lastRendered, lastRendered);
    for (const [source, row] of Object.entries(served))
      this.lastServed.set(source, Math.max(row, this.lastServed.get(source) ?? 0));
    if (faults.length + this.open.size === 0) return;

    const failing = new Set(faults.map(({ row }) => row));
    for (const row of rows.filter((row) => !failing.has(row))) {
      if (this.open.get(row)?.tries) this.cures++;
      this.open.delete(row);
    }
    const noted = faults.filter(({ row }) => rows.includes(row)).map((fault) => this.keepOpen(fault));
    const spread = this.spread();
    for (const open of noted) this.decide(open, spread);
    this.blockedBy = [...this.open.values()].find(({ fault }) => blocks(fault, spread))?.fault;
  }

  /** A try does not count while others come through on theirs: the source is then merely unsteady. */
  private keepOpen(fault: SourceFault): OpenRow {
    const earlier = this.open.get(fault.row);
    const counts = fault.kind !== 'untried' && (!earlier?.tries || earlier.cures === this.cures);
    const open = { fault, tries: (earlier?.tries ?? 0) + Number(counts), cures: this.cures, dueAt: 0 };
    this.open.set(fault.row, open);
    return open;
  }

  private decide(open: OpenRow, spread: Spread): void {
    const { fault, tries } = open;
    const { kind, retryAfterMs = 0 } = fault;
    const isRemembered = fault.url !== undefined && (tries > 1 || spread.onUrl(fault) > 1);
    const ownWaitMs =
      tries === 0 ? 0 : Math.max(backOffMs(this.policy, tries), isRemembered ? REMEMBERED_MS : 0);
    open.dueAt = performance.now() + Math.max(retryAfterMs, ownWaitMs);

    const isWorthWaiting = kind !== 'lasting' && retryAfterMs <= MAX_BACK_OFF_MS;
    const hasTriesLeft = isWorthWaiting && (kind === 'untried' || tries <= this.policy.retries);
    const isSources =
      kind === 'untried' || isWidespread(fault, spread) || (kind === 'passing' && !this.lastRendered);
    if (isSources) {
      if (!hasTriesLeft) this.stop(fault);
    } else if (kind === 'passing' ? !hasTriesLeft : tries > 1 || this.standsAlone(fault, spread)) {
      this.open.delete(fault.row);
    }
  }

  /** A later row was rendered, and few fared like this one. */
  private standsAlone(fault: SourceFault, spread: Spread): boolean {
    return fault.row < this.lastRendered && spread.onSource(fault) < WIDESPREAD.other;
  }

  private stop({ reason, retryAfterMs = 0 }: SourceFault): void {
    const asks =
      retryAfterMs > MAX_BACK_OFF_MS
        ? ` It asks for a wait of ${Math.ceil(retryAfterMs / 60_000)} minutes.`
        : '';
    this.halt.stop({
      cause: 'render',
      message: `Something that the templates need is unavailable. ${reason}${asks}`,
    });
  }

  private spread(): Spread {
    const faults = [...this.open.values()].map(({ fault }) => fault);
    const unanswered = faults.filter(
      ({ row, kind, source }) =>
        row > (kind === 'passing' ? (this.lastServed.get(source) ?? 0) : this.lastRendered),
    );
    return {
      onUrl: counter(faults, ({ url }) => url),
      onSource: counter(faults, ({ source }) => source),
      inARow: counter(unanswered, ({ source }) => source),
    };
  }
}

type Count = (fault: SourceFault) => number;

/** How many open rows failed on a fault's URL, on its source, and on its source since that last served a row. */
interface Spread {
  readonly onUrl: Count;
  readonly onSource: Count;
  readonly inARow: Count;
}

function counter(faults: readonly SourceFault[], keyOf: (fault: SourceFault) => string | undefined): Count {
  const counts = new Map<string | undefined, number>();
  for (const key of faults.map(keyOf)) if (key !== undefined) counts.set(key, (counts.get(key) ?? 0) + 1);
  return (fault) => counts.get(keyOf(fault)) ?? 0;
}

function isWidespread(fault: SourceFault, { onUrl, inARow }: Spread): boolean {
  return Math.max(onUrl(fault), inARow(fault)) >= WIDESPREAD[fault.kind === 'passing' ? 'passing' : 'other'];
}

function blocks(fault: SourceFault, { onUrl, inARow }: Spread): boolean {
  return fault.kind === 'untried' || onUrl(fault) >= WIDESPREAD.other || inARow(fault) >= LOOK_AHEAD;
}
