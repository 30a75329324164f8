const WINDOW_MS = 1_000;
const BELOW_LIMIT = 0.97;
/** The first probe upward is small, and each that goes unpunished is larger. */
const STEP = { first: 0.03, growth: 1.5, largest: 1 };
/** Deferrals that name no limit may have another cause, so it takes many, and they slow the send less. */
const UNNAMED = { share: 0.1, aboveTaken: 1.25, ofBest: 0.5, least: 4 };
/** Such a gap is an outage, or a limit that counts by the minute. It says nothing of the rate, and waiting serves best. */
const GAP = { ms: 1_200, turns: 4 };
/** A rate so far above what is sent no longer holds anything back. */
const IDLE_FACTOR = 4;

interface Window {
  readonly start: number;
  accepted: number;
  throttled: number;
  deferred: number;
}

/** Spaces messages evenly. It falls to the rate that a throttling server takes, and then probes upward. */
export class Pace {
  /** Messages a second. It is infinite until the server objects. */
  found = Infinity;
  /** While probing: the rate before, which the server took. */
  private proven: number | undefined;
  private tooFast = 0;
  private best = 0;
  private step = STEP.first;
  private nextTurnAt = -Infinity;
  private acceptedAt = Infinity;
  private window: Window | undefined;

  constructor(private readonly ceiling: number) {}

  /** Gives the time at which the next message may leave. */
  takeTurn(notBefore: number): number {
    const turn = Math.max(notBefore, this.nextTurnAt);
    this.nextTurnAt = turn + 1000 / Math.min(this.ceiling, this.found);
    this.window ??= emptyWindow(turn);
    return turn;
  }

  note(event: 'accepted' | 'throttled' | 'deferred'): void {
    const now = performance.now();
    if (event === 'accepted') {
      if (now - this.acceptedAt > Math.max(GAP.ms, (GAP.turns * 1000) / this.found)) this.window = undefined;
      this.acceptedAt = now;
    }
    const window = (this.window ??= emptyWindow(now));
    window[event]++;
    if (event === 'throttled' && this.proven !== undefined) {
      this.fallTo(this.proven * BELOW_LIMIT);
      // Messages that already have their turn still go at the old rate, so their fate is not counted.
      this.window = emptyWindow(Math.max(now, this.nextTurnAt));
      return;
    }
    if (now < window.start) this.window = emptyWindow(window.start);
    // Only an acceptance ends a window, so an outage is never taken for a rate of nothing.
    if (event !== 'accepted' || now - window.start < WINDOW_MS) return;
    const taken = (window.accepted * 1000) / (now - window.start);
    this.best = Math.max(this.best, taken);
    if (window.throttled > 0) this.fallTo(taken * BELOW_LIMIT);
    else if (window.deferred > window.accepted * UNNAMED.share)
      this.fallTo(Math.max(taken * UNNAMED.aboveTaken, this.best * UNNAMED.ofBest, UNNAMED.least));
    else this.rise();
    this.window = emptyWindow(now);
  }

  private fallTo(rate: number): void {
    const isFirst = this.found === Infinity;
    // A server that allows no burst takes as little as half its rate while it is sent more.
    this.tooFast = isFirst ? rate * 2 : this.found;
    this.found = isFirst ? rate : Math.max(rate, this.found / 2);
    this.step = STEP.first;
    this.proven = undefined;
  }

  /** Goes half-way to the rate that was refused, and past it by growing steps. */
  private rise(): void {
    const { found } = this;
    this.found = Math.max(found * (1 + this.step), (found + this.tooFast) / 2);
    this.step = Math.min(STEP.largest, this.step * STEP.growth);
    if (this.found > Math.min(this.best, this.ceiling) * IDLE_FACTOR) this.found = Infinity;
    this.proven = this.found === Infinity ? undefined : Math.min(found, this.best);
  }
}

function emptyWindow(start: number): Window {
  return { start, accepted: 0, throttled: 0, deferred: 0 };
}
