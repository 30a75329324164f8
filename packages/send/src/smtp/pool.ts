import { pause, type RetryPolicy } from '../run/pause';
import { SendError } from '../send-error';
import { type Fault, judge, type Refusal } from './judgement';
import type { SmtpAccount } from './server';
import { Session } from './session';
import { Trouble } from './trouble';

export interface PoolSettings extends RetryPolicy {
  /** A ceiling. */
  readonly connections: number;
}

/** A connection that takes longer than this to open is no longer counted on. */
const SLOW_MS = 1_000;
const VERIFY_MS = 3_000;
const LOOK_AGAIN_MS = 100;
/** The wait before trying for more connections. It doubles while the server keeps objecting. */
const PROBE = { firstMs: 250, longestMs: 30_000, forgottenMs: 5_000, growth: 1.5 };
/** So many refusals in a row that name no cause may mean that there are too many connections. */
const UNEXPLAINED = 3;
/** Before any connection has worked, these mean that the URL is wrong. */
const WRONG_ADDRESS = /ECONNREFUSED|ENOTFOUND|UNREACH|certificate|SSL/i;

/**
 * Keeps as many connections open as the server allows, and lends each to one message at a time. They open in the
 * background, so one that hangs holds up no message.
 */
export class SessionPool {
  private limit: number;
  private idle: Session[] = [];
  private readonly lent = new Set<Session>();
  private readonly opening = new Set<Session>();
  private readonly trouble: Trouble;
  private probe = { shrunkAt: -Infinity, waitMs: PROBE.firstMs, at: 0 };
  /** Since the last accepted message. Nothing once they have proved not to depend on the number of connections. */
  private unexplained: number | undefined = 0;
  private wake: (() => void) | undefined;
  /** Is final, so that a wrong password is not tried again for every message. */
  private failure: SendError | undefined;

  constructor(
    private readonly account: SmtpAccount,
    private readonly settings: PoolSettings,
    private readonly stopping: AbortSignal,
    private readonly onWait: (reason: string, ms: number) => void,
  ) {
    this.limit = settings.connections;
    this.trouble = new Trouble(settings);
  }

  get isCrowded(): boolean {
    return this.openCount > 1;
  }

  private get openCount(): number {
    return [...this.idle, ...this.lent].filter((session) => session.isOpen).length;
  }

  /** Connects and logs in once, so that a wrong address or password shows before anything starts. */
  async verify(): Promise<void> {
    const done = new AbortController();
    await Promise.race([this.connect(true), pause(VERIFY_MS, done.signal)]);
    done.abort();
    if (this.failure !== undefined) throw this.failure;
  }

  /** For one caller at a time. Gives nothing once `signal` has aborted. Throws when the server stays out of reach. */
  async borrow(signal: AbortSignal): Promise<Session | undefined> {
    while (!signal.aborted) {
      this.idle = this.idle.filter(({ isOpen }) => isOpen);
      const session = this.idle.pop();
      if (session !== undefined) {
        this.lent.add(session);
        return session;
      }
      if (this.failure !== undefined) throw this.failure;
      this.grow();
      await this.change();
    }
    return undefined;
  }

  async giveBack(session: Session): Promise<void> {
    await session.tidy();
    this.lent.delete(session);
    this.idle.push(session);
    if (this.unexplained) for (const idle of this.idle) if (this.openCount > this.limit) idle.close();
    this.wake?.();
  }

  /** Learns from a message on `session`, which was accepted if there is no fault. */
  note(session: Session, fault: Fault | undefined): void {
    if (fault === undefined) this.unexplained = 0;
    else if (fault.limit === 'connections') this.shrink(session, this.openCount);
    else if (isUnexplained(fault) && this.unexplained !== undefined && ++this.unexplained % UNEXPLAINED === 0)
      this.tryFewer(session);
  }

  close(): void {
    for (const session of [...this.idle.splice(0), ...this.lent, ...this.opening]) session.close();
  }

  private tryFewer(session: Session): void {
    if (this.limit > 1) return this.shrink(session, Math.floor(this.limit / 2));
    if (this.isCrowded) return;
    // One alone fares no better, so their number is not the cause.
    this.unexplained = undefined;
    this.limit = this.settings.connections;
    this.probe = { ...this.probe, shrunkAt: -Infinity };
  }

  /** The server has turned `session` away, so keep to `count` for a while. */
  private shrink(session: Session, count: number): void {
    const now = performance.now();
    const { shrunkAt, waitMs } = this.probe;
    // Connections that were open together are one piece of news.
    const isNews = session.beganAt >= shrunkAt;
    if (!isNews && now - shrunkAt < PROBE.firstMs) return;
    this.limit = Math.max(1, Math.min(this.limit, count));
    const isRepeated = now - shrunkAt < waitMs + PROBE.forgottenMs;
    const nextWaitMs = isRepeated ? Math.min(waitMs * 2, PROBE.longestMs) : PROBE.firstMs;
    this.probe = { shrunkAt: now, waitMs: nextWaitMs, at: now + nextWaitMs };
  }

  /** At most doubles the connections that work, so a server that is down sees one try at a time. */
  private grow(): void {
    const now = performance.now();
    if (now < this.trouble.until) return;
    const { opening, lent, settings } = this;
    if (lent.size + opening.size >= this.limit && now >= this.probe.at && !this.unexplained) {
      this.limit = Math.min(settings.connections, Math.ceil(this.limit * PROBE.growth));
      this.probe.at = now + PROBE.firstMs;
    }
    const room = this.limit - lent.size - opening.size;
    if (room <= 0) return;
    const promising = [...opening].filter(({ beganAt }) => now - beganAt < SLOW_MS).length;
    const wanted = Math.min(room, Math.max(1, this.openCount) - promising);
    for (let count = 0; count < wanted; count++) void this.connect(false);
  }

  private async connect(isFirst: boolean): Promise<void> {
    const session = new Session(this.account, this.stopping);
    this.opening.add(session);
    const failure = await session.open();
    this.opening.delete(session);
    if (failure === undefined) {
      this.idle.push(session);
      this.trouble.end();
    } else if (this.openCount > 0) {
      this.shrink(session, this.openCount);
    } else if (!this.stopping.aborted) {
      const isWrong =
        isFirst && failure.refusal.code === undefined && WRONG_ADDRESS.test(failure.refusal.text);
      if (isWrong || !this.endure(session, failure.refusal))
        this.failure = new SendError('smtp', failure.message);
      else this.onWait(failure.message, this.trouble.until - performance.now());
    }
    this.wake?.();
  }

  private endure(session: Session, refusal: Refusal): boolean {
    const { passing, limit } = judge(refusal);
    return passing && this.trouble.endure(session.beganAt, limit !== undefined);
  }

  private change(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, LOOK_AGAIN_MS);
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}

function isUnexplained({ blame, sure, limit }: Fault): boolean {
  return limit === undefined && (blame === 'server' || !sure);
}
