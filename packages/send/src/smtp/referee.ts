import type { Past } from '../journal/state';
import type { Outcome } from '../outcome';
import type { Halt } from '../run/halt';
import { backOffMs, type RetryPolicy } from '../run/pause';
import { enhancedCodeOf, type Fault, judge } from './judgement';
import { Pace } from './pace';
import { type Charge, Suspects } from './suspects';
import { Trouble } from './trouble';
import { type Acceptance, type Mishap, refusalOf } from './verdict';

export interface DeliveryRules extends RetryPolicy {
  /** A ceiling, in messages a second. */
  readonly rate: number;
  readonly maxFailures: number;
}

/** With none accepted between them: so many faults of the server's pause the send, and so many uncertain rows stop it. */
const IN_A_ROW = { faults: 3, uncertain: 10 };
/** A row that was refused for no fault of its own comes back soon, since the pause and the pace do the waiting. One that is refused alone waits longer each time. */
const BLAMELESS = { firstMs: 250, doublings: 6 };
/** A send that has got nothing through for this long says what it is waiting for. */
const QUIET_MS = 500;

/** Acts on the server's answers. A row fails only for a fault of its own; anything else slows, pauses or stops the send. */
export class Referee {
  private readonly suspects: Suspects;
  private readonly pace: Pace;
  private readonly trouble: Trouble;
  /** Rows that are to be tried again and are no suspects. */
  private readonly deferred = new Map<number, { readonly tries: number; readonly dueAt: number }>();
  private inARow = { faults: 0, uncertain: 0 };
  private acceptedAt = performance.now();
  private lastReason = '';
  private throttledAt = -Infinity;

  constructor(
    private readonly rules: DeliveryRules,
    private readonly halt: Halt,
    private readonly settle: (outcome: Outcome) => void,
  ) {
    this.suspects = new Suspects(rules);
    this.pace = new Pace(rules.rate);
    this.trouble = new Trouble(rules);
  }

  get isBlocking(): boolean {
    return this.suspects.isBlocking;
  }

  get waitingFor(): string | undefined {
    const now = performance.now();
    if (now - this.acceptedAt >= QUIET_MS)
      return this.inARow.faults + this.deferred.size > 0 ? this.lastReason : this.suspects.waitingFor;
    const { found } = this.pace;
    const isThrottled = found < this.rules.rate && now - this.throttledAt < 10_000;
    return isThrottled ? `the server takes only about ${Number(found.toPrecision(2))} a second` : undefined;
  }

  admits(row: number): boolean {
    const dueAt = this.suspects.dueAt(row);
    return dueAt === undefined ? !this.isBlocking || this.deferred.has(row) : dueAt !== Infinity;
  }

  dueAt(row: number): number | undefined {
    const [suspect, deferred] = [this.suspects.dueAt(row), this.deferred.get(row)?.dueAt];
    return suspect === undefined ? deferred : Math.max(suspect, deferred ?? 0);
  }

  /** How long a message must wait. One that has had its turn waits again only for a pause. */
  waitMs(hadTurn: boolean): number {
    const now = performance.now();
    const earliest = Math.max(now, this.trouble.nextTryAt);
    const waitMs = (hadTurn && earliest === now ? now : this.pace.takeTurn(earliest)) - now;
    if (waitMs === 0) this.trouble.noteTry();
    return waitMs;
  }

  accepted(outcome: Outcome, { warnings, connection }: Acceptance, leftAt: number): void {
    const failures = this.suspects.accepted(outcome.row, leftAt, connection);
    this.inARow = { faults: 0, uncertain: 0 };
    this.acceptedAt = performance.now();
    this.trouble.end();
    this.pace.note('accepted');
    this.settle(warnings ? { ...outcome, warnings: [...warnings, ...(outcome.warnings ?? [])] } : outcome);
    failures.forEach(this.settle);
  }

  unanswered(outcome: Outcome, reason: string, leftAt: number): void {
    this.settle({ ...outcome, status: 'uncertain', reason });
    if (++this.inARow.uncertain >= IN_A_ROW.uncertain) this.stop(reason);
    else this.blameServer({ blame: 'server', passing: true, sure: true }, reason, leftAt);
  }

  refused(outcome: Outcome, mishap: Mishap, leftAt: number, past: Past): void {
    const { row } = outcome;
    const refusal = refusalOf(mishap);
    const fault = judge(refusal);
    const failure = { ...outcome, status: 'failed', reason: mishap.reason } as const;
    const isOwn =
      (fault.blame === 'recipient' || fault.blame === 'message') && (fault.sure || past === 'failed');
    const tries = (this.deferred.get(row)?.tries ?? 0) + 1;
    this.lastReason = mishap.reason;
    if (isOwn) {
      if (!fault.passing || tries > this.rules.retries) this.settle(failure);
      else this.defer(row, tries, backOffMs(this.rules, tries));
    } else if (fault.sure) {
      const firstMs = Math.min(BLAMELESS.firstMs, this.rules.retryDelayMs);
      const isAlone = this.inARow.faults === 0 && fault.blame === 'server' && fault.limit === undefined;
      this.defer(row, tries, firstMs * 2 ** (isAlone ? Math.min(tries - 1, BLAMELESS.doublings) : 0));
      if (fault.blame === 'connection') return;
      if (fault.passing && fault.limit === undefined && refusal.code !== undefined) this.slowDown('deferred');
      this.blameServer(fault, mishap.reason, leftAt);
    } else {
      const codes = `${refusal.code} ${enhancedCodeOf(refusal.text)}`;
      this.suspect({ failure, fault, codes, connection: mishap.connection, wasRefused: past === 'refused' });
    }
  }

  decideRest(): void {
    for (const { failure, isOwn } of this.suspects.lastWord()) {
      // A server that has taken nothing since it was in trouble is not believed.
      if (isOwn && this.inARow.faults === 0) this.settle(failure);
      else this.stop(failure.reason ?? '');
    }
  }

  forget(row: number): void {
    this.suspects.forget(row);
    this.deferred.delete(row);
  }

  private defer(row: number, tries: number, waitMs: number): void {
    this.deferred.set(row, { tries, dueAt: performance.now() + waitMs });
  }

  private suspect(charge: Charge): void {
    if (this.suspects.isThrottle(charge)) this.slowDown('deferred');
    if (!this.suspects.refused(charge)) this.stop(this.lastReason);
  }

  private blameServer({ passing, limit }: Fault, reason: string, leftAt: number): void {
    this.lastReason = reason;
    if (limit === 'rate') this.slowDown('throttled');
    if (++this.inARow.faults < IN_A_ROW.faults) return;
    if (!passing || !this.trouble.endure(leftAt, limit !== undefined)) this.stop(reason);
  }

  private slowDown(event: 'throttled' | 'deferred'): void {
    this.throttledAt = performance.now();
    this.pace.note(event);
  }

  private stop(reason: string): void {
    this.halt.stop({
      cause: 'smtp',
      message: `The SMTP server is not taking the mail. The last reason: ${reason}`,
    });
  }
}
