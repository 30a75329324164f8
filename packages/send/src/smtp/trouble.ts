import { backOffMs, type RetryPolicy } from '../run/pause';

/** A limit may count by the second or by the minute, so it is probed often, and for as long as 64 retry delays. */
const LIMIT = { firstWaitMs: 50, longestWait: 4, patience: 64, leastPatienceMs: 3_000 };

/** A stretch of time in which the server takes nothing: says how long to wait, and when to give up. */
export class Trouble {
  /** Nothing is to be tried before this. */
  until = -Infinity;
  private since = 0;
  private rounds = 0;
  private hasWorked = false;

  constructor(private readonly policy: RetryPolicy) {}

  end(): void {
    this.rounds = 0;
    this.hasWorked = true;
  }

  /** Counts a try that began at `beganAt` and failed. Gives false when the trouble has outlasted the retries. */
  endure(beganAt: number, isLimit: boolean): boolean {
    // Tries that were under way together are one round.
    if (beganAt < this.until) return true;
    const now = performance.now();
    const { retries, retryDelayMs } = this.policy;
    if (this.rounds++ === 0) this.since = now;
    if (isLimit && this.hasWorked) {
      const longestMs = Math.max(retryDelayMs, LIMIT.firstWaitMs) * LIMIT.longestWait;
      this.until = now + Math.min(LIMIT.firstWaitMs * 2 ** (this.rounds - 1), longestMs);
      const patienceMs = Math.max(LIMIT.leastPatienceMs, retryDelayMs * LIMIT.patience);
      return this.rounds <= retries || now - this.since < patienceMs;
    }
    this.until = now + backOffMs(this.policy, this.rounds);
    return this.rounds <= retries;
  }
}
