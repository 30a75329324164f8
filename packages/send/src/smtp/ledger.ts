import type { Journal } from '../journal/journal';
import type { Outcome } from '../outcome';
import { type Halt, tooManyFailures } from '../run/halt';
import type { Outages } from '../sources/outages';
import type { Claim, Gate, Permission, Report } from './gate';
import { type DeliveryRules, Referee } from './referee';
import type { Verdict } from './verdict';

const IN_FLIGHT = 'It was in flight when the process that was sending it ended';

/** The one place that decides whether a message may leave, and records what became of it. */
export class Ledger implements Gate {
  private readonly referee: Referee;
  private readonly startedAt = performance.now();
  private readonly grantedAt = new Map<number, number>();
  private unreachable = { reason: '', until: -Infinity };

  constructor(
    private readonly journal: Journal,
    private readonly rules: DeliveryRules,
    private readonly outages: Outages,
    private readonly halt: Halt,
    private readonly onOutcome: (outcome: Outcome) => void,
  ) {
    this.referee = new Referee(rules, halt, (outcome) => this.settle(outcome));
  }

  /** How long ago the youngest message in flight was let go. An earlier run's count from this run's start. */
  get youngestInFlightMs(): number {
    const times = [...this.journal.state.inFlight.keys()].map((row) => this.leftAt(row));
    return performance.now() - Math.max(...times);
  }

  /** Whether rows that have not been tried must wait for those that have. */
  get isBlocking(): boolean {
    return this.outages.isBlocking || this.referee.isBlocking;
  }

  get waitingFor(): string | undefined {
    const { reason, until } = this.unreachable;
    return performance.now() < until ? reason : this.referee.waitingFor;
  }

  isDue(row: number): boolean {
    return this.journal.state.isDue(row);
  }

  /** When to try a due row again. Infinite while that depends on other rows. */
  dueAt(row: number): number {
    const known = this.outages.dueAt(row) ?? this.referee.dueAt(row);
    return known ?? (this.isBlocking ? Infinity : 0);
  }

  /** No further message is coming, whose fate could tell about the rows that wait for one. */
  decideRest(): void {
    this.guarded(() => this.referee.decideRest());
  }

  /** Decides before its first `await`, so claims and reports take effect in the order of the calls. */
  async claim({ row, to, by, paced }: Claim): Promise<Permission> {
    if (this.halt.isStopped()) return 'stop';
    if (!this.isDue(row) || !this.referee.admits(row)) return 'taken';
    const waitMs = this.referee.waitMs(paced);
    if (waitMs > 0) return { waitMs };
    this.grantedAt.set(row, performance.now());
    try {
      await this.journal.recordIntent({ type: 'sending', row, to, by });
      return 'go';
    } catch (error) {
      this.halt.fail(error);
      await this.report({ kind: 'unsent', by, row });
      return 'stop';
    }
  }

  async report(report: Report): Promise<void> {
    this.guarded(() => this.apply(report));
  }

  /** Stops waiting for news of what is in flight. */
  giveUpOnInFlight(): void {
    for (const { row, to } of [...this.journal.state.inFlight.values()]) {
      this.settle({ row, status: 'uncertain', to, reason: IN_FLIGHT });
    }
  }

  private apply(report: Report): void {
    switch (report.kind) {
      case 'rendered':
        this.outages.note({
          ...report.rendering,
          rows: report.rendering.rows.filter((row) => this.isDue(row)),
        });
        break;
      case 'no-message': {
        const { row } = report.outcome;
        if (!this.halt.isStopped() && this.isDue(row) && this.outages.dueAt(row) === undefined)
          this.settle(report.outcome);
        break;
      }
      case 'tried':
        if (this.isHeld(report.outcome.row, report.by)) this.conclude(report.outcome, report.verdict);
        break;
      case 'unsent':
        if (this.isHeld(report.row, report.by)) this.journal.record({ type: 'unsent', row: report.row });
        break;
      case 'waiting':
        this.unreachable = { reason: report.reason, until: performance.now() + report.ms };
        break;
      case 'stop':
        this.halt.stop(report.stop);
    }
  }

  private conclude(outcome: Outcome, verdict: Verdict): void {
    const { row } = outcome;
    const leftAt = this.leftAt(row);
    if (verdict.kind === 'accepted') return this.referee.accepted(outcome, verdict, leftAt);
    if (verdict.kind === 'uncertain') return this.referee.unanswered(outcome, verdict.reason, leftAt);
    const past = this.journal.state.pastOf(row);
    this.journal.record({ type: 'unsent', row });
    this.referee.refused(outcome, verdict, leftAt, past);
  }

  private leftAt(row: number): number {
    return this.grantedAt.get(row) ?? this.startedAt;
  }

  private isHeld(row: number, by: string): boolean {
    return this.journal.state.inFlight.get(row)?.by === by;
  }

  private settle(outcome: Outcome): void {
    this.journal.record({ type: 'outcome', ...outcome });
    this.referee.forget(outcome.row);
    this.outages.forget(outcome.row);
    this.grantedAt.delete(outcome.row);
    const { maxFailures } = this.rules;
    if (this.journal.state.tally.counts.failed > maxFailures) this.halt.stop(tooManyFailures(maxFailures));
    this.onOutcome(outcome);
  }

  private guarded(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.halt.fail(error);
    }
  }
}
