import type { Outcome } from '../outcome';
import { backOffMs, type RetryPolicy } from '../run/pause';
import type { Fault } from './judgement';

/** A refusal that does not say for sure whose fault it is. */
export interface Charge {
  /** What the row gets if the fault turns out to be its own. */
  readonly failure: Outcome;
  readonly fault: Fault;
  /** The reply's codes, which are alike for one cause although its words hold addresses and ids. */
  readonly codes: string;
  readonly connection: string | undefined;
  /** Whether the row was refused before, in this run or an earlier one. */
  readonly wasRefused: boolean;
}

interface Suspect extends Charge {
  readonly firstAt: number;
  readonly lastAt: number;
  readonly tries: number;
  /** Of those, the ones since the server last accepted a message. */
  readonly lonelyTries: number;
  /** Infinite while it is not to be tried again, but waits for the fate of the next message. */
  dueAt: number;
}

/** So many rows in a row make a refusal the server's: with the same codes, or with any. */
const RUN = { same: 3, any: 10 };
/** How many rows in a row may be refused before no new one is tried: at first, and once that refusal is known to pass. */
const LOOK_AHEAD = { first: 30, passing: 1_000 };
/** The run may yet be a bad stretch of the list, so the same command looks further each time. */
const FURTHER = { forEachRow: 4, most: 5_000 };
/** How long a refused row waits for its own connection to accept another message. */
const WITNESS_MS = 1_000;
/** A server that has been taking mail gets this long however short the retry delay is. */
const LEAST_PATIENCE_MS = 1_500;

/**
 * Learns from the pattern. A refusal is the row's own when the same connection goes on to accept another message,
 * or when it comes twice while others are accepted. It is the server's when several rows in a row get it, or when
 * several that got it were accepted later.
 */
export class Suspects {
  private readonly byRow = new Map<number, Suspect>();
  /** Rows that were first refused after the last accepted message had left. */
  private run: Suspect[] = [];
  private readonly held = new Set<Suspect>();
  private readonly cures = new Map<string, number>();
  private lastAccepted = { leftAt: -Infinity, row: 0 };

  constructor(private readonly policy: RetryPolicy) {}

  /** Whether rows that have not been tried must wait. */
  get isBlocking(): boolean {
    const last = this.run.at(-1);
    if (last === undefined || this.run.length < LOOK_AHEAD.first) return false;
    const known = this.run.filter(({ wasRefused, fault }) => wasRefused && fault.blame !== 'account');
    const further = Math.min(FURTHER.most, known.length * FURTHER.forEachRow);
    return this.run.length >= Math.max(further, LOOK_AHEAD[this.passes(last) ? 'passing' : 'first']);
  }

  get waitingFor(): string | undefined {
    const [first] = this.byRow.values();
    return (this.run.at(-1) ?? first)?.failure.reason;
  }

  dueAt(row: number): number | undefined {
    return this.byRow.get(row)?.dueAt;
  }

  /** Whether a refusal looks like a throttle that does not name itself. Greylisting refuses no second try. */
  isThrottle(charge: Charge): boolean {
    return this.passes(charge) && this.byRow.has(charge.failure.row);
  }

  /** Gives false when the fault is the server's, and has outlasted the retries. */
  refused(charge: Charge): boolean {
    const now = performance.now();
    const { retries } = this.policy;
    const suspect = this.open(charge, now);
    const alike = this.run.filter(({ codes }) => codes === charge.codes);
    if (alike.length < RUN.same && this.run.length < RUN.any && !this.passes(charge)) {
      if ((charge.fault.passing || this.cures.has(charge.codes)) && suspect.tries <= retries)
        suspect.dueAt = now + backOffMs(this.policy, suspect.tries);
      else this.held.add(suspect);
      return true;
    }
    // The first rows of the run stay open too.
    for (const open of [...this.held, suspect]) open.dueAt = now + backOffMs(this.policy, open.lonelyTries);
    this.held.clear();
    return suspect.lonelyTries <= Math.max(retries, 1) || now - this.lastAccepted.leftAt < LEAST_PATIENCE_MS;
  }

  /** Gives the failures that this proves to be the rows' own. */
  accepted(row: number, leftAt: number, connection: string | undefined): Outcome[] {
    const { lastAccepted } = this;
    this.lastAccepted = {
      leftAt: Math.max(leftAt, lastAccepted.leftAt),
      row: Math.max(row, lastAccepted.row),
    };
    if (this.byRow.size === 0) return [];
    const cured = this.byRow.get(row);
    if (cured !== undefined) this.cures.set(cured.codes, (this.cures.get(cured.codes) ?? 0) + 1);
    this.run = this.run.filter(({ firstAt }) => firstAt > leftAt);
    const failures: Outcome[] = [];
    for (const suspect of [...this.held].filter(({ lastAt }) => lastAt <= leftAt)) {
      if (!this.mayTryAgain(suspect)) failures.push(suspect.failure);
      else if (this.isInDoubt(suspect)) this.release(suspect);
      else if (suspect.connection === connection) failures.push(suspect.failure);
      else if (leftAt - suspect.lastAt > WITNESS_MS) this.release(suspect);
    }
    return failures;
  }

  /** For when no further message is coming: the rows that waited for one, and whether the fault is likely theirs. */
  lastWord(): { readonly failure: Outcome; readonly isOwn: boolean }[] {
    const { leftAt, row } = this.lastAccepted;
    const untested = [...this.held].filter((suspect) => this.mayTryAgain(suspect));
    for (const suspect of untested)
      if (untested.some((other) => other !== suspect && other.codes === suspect.codes)) this.release(suspect);
    return [...this.held].map(({ failure, fault, firstAt }) => ({
      failure,
      isOwn:
        fault.blame === 'recipient' ||
        fault.blame === 'message' ||
        firstAt <= leftAt ||
        // A later row that was under way beside it came through.
        (fault.blame === 'server' && failure.row < row && firstAt - leftAt < WITNESS_MS),
    }));
  }

  forget(row: number): void {
    const suspect = this.byRow.get(row);
    if (suspect === undefined) return;
    this.byRow.delete(row);
    this.held.delete(suspect);
    this.run = this.run.filter(({ failure }) => failure.row !== row);
  }

  private mayTryAgain({ tries }: Suspect): boolean {
    return tries === 1 && this.policy.retries > 0;
  }

  /** Whether a row that got the same refusal has still to show what a second try does. */
  private isInDoubt({ codes }: Suspect): boolean {
    return [...this.byRow.values()].some(
      (other) => other.codes === codes && other.tries === 1 && !this.held.has(other),
    );
  }

  private release(suspect: Suspect): void {
    this.held.delete(suspect);
    suspect.dueAt = suspect.lastAt + backOffMs(this.policy, 1);
  }

  private passes({ codes }: Charge): boolean {
    return (this.cures.get(codes) ?? 0) >= RUN.same;
  }

  private open(charge: Charge, now: number): Suspect {
    const earlier = this.byRow.get(charge.failure.row);
    const wasLonely = earlier !== undefined && earlier.lastAt > this.lastAccepted.leftAt;
    const suspect = {
      ...charge,
      firstAt: earlier?.codes === charge.codes ? earlier.firstAt : now,
      lastAt: now,
      tries: (earlier?.tries ?? 0) + 1,
      lonelyTries: wasLonely ? earlier.lonelyTries + 1 : 1,
      dueAt: Infinity,
    };
    this.byRow.set(charge.failure.row, suspect);
    if (earlier === undefined) this.run.push(suspect);
    else this.held.delete(earlier);
    return suspect;
  }
}
