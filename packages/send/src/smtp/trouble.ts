import { backOffMs, type RetryPolicy } from '../run/pause';

/** A server that was taking mail a moment ago may only be throttling, so the waits start short. */
const EARLY = { firstWaitMs: 50, lastsMs: 2_500 };
/** While they are short, each wait is this share of the trouble so far, which bounds the time lost after its end. */
const LATENESS = 0.25;
/** How long others hold back for the answer to a try. */
const PROBE_MS = 100;
/** A limit may count by the second or by the minute, so it is probed often, and for as long as 64 retry delays. */
const LIMIT = { longestWait: 4, patience: 64, leastPatienceMs: 3_000 };

/** A stretch of time in which the server takes nothing: says how long to wait, and when to give up. */
export class Trouble {
  /** Nothing is to be tried before this. */
  until = -Infinity;
  private probedAt = -Infinity;
  private since = 0;
  private rounds = 0;
  private hasWorked = false;

  constructor(private readonly policy: RetryPolicy) {}

  /** When the next message may go. During trouble they go one at a time. */
  get nextTryAt(): number {
    return this.rounds === 0 ? this.until : Math.max(this.until, this.probedAt + PROBE_MS);
  }

  noteTry(): void {
    this.probedAt = performance.now();
  }

  end(): void {
    this.rounds = 0;
    this.hasWorked = true;
  }

  /** Counts a try that began at `beganAt` and failed. Gives false when the trouble has outlasted the retries. */
  endure(beganAt: number, isLimit: boolean): boolean {
    // Tries that were under way together are one round.
    if (beganAt < this.until) return true;
    const now = performance.now();
    if (this.rounds++ === 0) this.since = now;
    if (!this.hasWorked) {
      this.until = now + backOffMs(this.policy, this.rounds);
      return this.rounds <= this.policy.retries;
    }
    const { longestMs, patienceMs } = this.bounds(isLimit);
    const leftMs = this.since + patienceMs - now;
    const lastedMs = now - this.since;
    const waitMs = Math.max(
      EARLY.firstWaitMs,
      lastedMs * (isLimit || lastedMs < EARLY.lastsMs ? LATENESS : 1),
    );
    this.until = now + Math.min(waitMs, longestMs, Math.max(0, leftMs));
    return this.rounds <= this.policy.retries || leftMs > 0;
  }

  /** The longest wait, and how long all may take. */
  private bounds(isLimit: boolean): { readonly longestMs: number; readonly patienceMs: number } {
    const { retries, retryDelayMs } = this.policy;
    let allWaitsMs = 0;
    for (let tries = 1; tries <= retries; tries++) allWaitsMs += backOffMs(this.policy, tries);
    if (!isLimit) return { longestMs: backOffMs(this.policy, retries), patienceMs: allWaitsMs };
    return {
      longestMs: Math.max(retryDelayMs, EARLY.firstWaitMs) * LIMIT.longestWait,
      patienceMs: Math.max(LIMIT.leastPatienceMs, retryDelayMs * LIMIT.patience, allWaitsMs),
    };
  }
}
