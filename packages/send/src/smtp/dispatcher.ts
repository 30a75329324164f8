import { randomBytes } from 'node:crypto';
import type { Recipient } from '@rplkit/campaign';
import type { Outcome } from '../outcome';
import { bytesAt } from '../outputs/file-output';
import type { RenderedBatch, Renderer } from '../render/renderer';
import { Halt } from '../run/halt';
import { pause } from '../run/pause';
import { Slots } from '../run/slots';
import { renderingOf } from '../sources/outages';
import type { Gate } from './gate';
import { judge } from './judgement';
import type { SessionPool } from './pool';
import type { Envelope, Session } from './session';

interface Parcel {
  readonly outcome: Outcome;
  readonly envelope: Envelope;
  readonly bytes: Uint8Array;
}

/** Renders batches and tries each message once, asking the gate first. It runs where the SMTP login is. */
export class Dispatcher {
  /** Batches take the connections in turn, so no row overtakes a `<#fail>`. */
  private readonly turn = new Slots(1);
  private furthestRow = 0;

  constructor(
    private readonly renderer: Renderer,
    private readonly pool: SessionPool,
    private readonly gate: Gate,
  ) {}

  /** Resolves when nothing of the batch is in flight. Rows that it did not get to stay due. */
  async deliver(
    recipients: readonly Recipient[],
    signal: AbortSignal,
    onHandedOver?: () => void,
  ): Promise<void> {
    const round = new Halt(signal);
    const rendering = this.render(recipients).catch(round.fail);
    const inFlight: Promise<void>[] = [];
    const lastRow = recipients.at(-1)?.row ?? 0;
    // Rows that are tried again have been overtaken already, and one whose fetch hangs must not hold the turn.
    if (lastRow <= this.furthestRow) await rendering;
    this.furthestRow = Math.max(this.furthestRow, lastRow);
    await this.turn.within(async () => {
      const batch = await rendering;
      if (batch !== undefined) await this.dispatch(batch, round, inFlight).catch(round.fail);
      await this.reportStop(round);
    });
    onHandedOver?.();
    await Promise.all(inFlight);
    round.end();
  }

  private async render(recipients: readonly Recipient[]): Promise<RenderedBatch> {
    const batch = await this.renderer.render(recipients);
    await this.gate.report({ kind: 'rendered', rendering: renderingOf(batch) });
    return batch;
  }

  private async dispatch(batch: RenderedBatch, round: Halt, inFlight: Promise<void>[]): Promise<void> {
    for (const [index, outcome] of batch.outcomes.entries()) {
      if (round.isStopped()) return;
      const envelope = batch.envelopes[index];
      if (!envelope) {
        await this.gate.report({ kind: 'no-message', outcome });
        continue;
      }
      const session = await this.pool.borrow(round.signal);
      if (session === undefined) return;
      inFlight.push(this.carry({ outcome, envelope, bytes: bytesAt(batch, index) }, session, round));
    }
    if (batch.stop === undefined) return;
    await Promise.all(inFlight);
    round.stop(batch.stop);
  }

  private async carry(parcel: Parcel, session: Session, round: Halt): Promise<void> {
    try {
      const wantsFresh = await this.tryOnce(parcel, session, round);
      // The pool's other connections may be just as spent.
      if (wantsFresh && !round.isStopped() && (await session.open()) === undefined)
        await this.tryOnce(parcel, session, round);
    } catch (error) {
      round.fail(error);
      await this.reportStop(round);
    } finally {
      await this.pool.giveBack(session);
    }
  }

  private async mayLeave(
    { outcome, envelope }: Parcel,
    session: Session,
    by: string,
    halt: Halt,
  ): Promise<boolean> {
    for (let paced = false; !halt.isStopped(); paced = true) {
      const permission = await this.gate.claim({ row: outcome.row, to: envelope.to, by, paced });
      if (permission === 'stop') halt.interrupt();
      if (typeof permission === 'string') return permission === 'go';
      await pause(permission.waitMs, halt.signal);
      // The server may have hung up during a long wait. If it stays away, the pool will find that out.
      if (!session.isOpen) await session.open();
      if (!session.isOpen) break;
    }
    return false;
  }

  /** Gives whether a fresh connection should do better. */
  private async tryOnce(parcel: Parcel, session: Session, round: Halt): Promise<boolean> {
    const by = randomBytes(6).toString('base64url');
    if (!(await this.mayLeave(parcel, session, by, round))) return false;
    const verdict = await session.send(parcel.envelope, parcel.bytes, this.pool.isCrowded);
    const fault = verdict.kind === 'accepted' ? undefined : verdict.refusal && judge(verdict.refusal);
    this.pool.note(session, fault);
    await this.gate.report({ kind: 'tried', by, outcome: parcel.outcome, verdict });
    return fault?.blame === 'connection' && fault.limit === undefined;
  }

  /** An interruption ends only this round. Any other reason ends the whole send. */
  private async reportStop({ reason }: Halt): Promise<void> {
    if (reason === undefined || reason.cause === 'interrupted') return;
    await this.gate.report({ kind: 'stop', stop: reason });
  }
}
