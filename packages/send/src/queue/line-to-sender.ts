import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import type { Redis } from 'ioredis';
import type { Claim, Gate, Permission, Report } from '../smtp/gate';
import { type Address, encodeLetter, inboxKey, type Note, presenceChannel, type Reply } from './protocol';

const REPLY_MS = 10_000;
/** A report waits this long for a sender that has died to be started again. */
const INBOX_TTL_SECONDS = 7 * 24 * 3600;

/** A worker's way of speaking to senders, and of hearing their answers. */
export class LineToSender {
  private readonly replyTo = `rplkit:replies:${randomUUID()}`;
  private readonly waiting = new Map<number, (permission: Permission | undefined) => void>();
  private count = 0;

  constructor(private readonly redis: Redis) {}

  async listen(subscriber: Redis, db: number): Promise<void> {
    subscriber.on('message', (channel: string, text: string) => {
      if (channel !== this.replyTo) return;
      const { id, permission }: Reply = JSON.parse(text);
      this.waiting.get(id)?.(permission);
    });
    await subscriber.subscribe(this.replyTo, presenceChannel(db));
  }

  async tell(address: Address, note: Note, bytes?: Uint8Array): Promise<void> {
    const key = inboxKey(address.send);
    await Promise.all([
      this.redis.rpush(key, encodeLetter(address, note, bytes)),
      this.redis.expire(key, INBOX_TTL_SECONDS),
    ]);
  }

  gateOf(address: Address): Gate {
    return {
      claim: (claim) => this.claim(address, claim),
      report: (report) => this.tell(address, { type: 'report', report: signed(report) }),
    };
  }

  private async claim(address: Address, claim: Claim): Promise<Permission> {
    const id = ++this.count;
    const timer = setTimeout(() => this.waiting.get(id)?.(undefined), REPLY_MS);
    const permission = await new Promise<Permission | undefined>((resolve) => {
      this.waiting.set(id, resolve);
      this.tell(address, { type: 'claim', claim, id, replyTo: this.replyTo }).catch(() => resolve(undefined));
    });
    clearTimeout(timer);
    this.waiting.delete(id);
    if (permission !== undefined) return permission;
    // The sender may have said yes unheard, and must know that nothing came of it.
    await this.tell(address, { type: 'report', report: { kind: 'unsent', by: claim.by, row: claim.row } });
    return 'stop';
  }
}

/** A fault of a worker, unlike one of a template, is no use without saying which worker. */
function signed(report: Report): Report {
  if (report.kind !== 'stop' || report.stop.cause === 'fail') return report;
  const message = `Worker ${process.pid} on ${hostname()}: ${report.stop.message}`;
  return { kind: 'stop', stop: { ...report.stop, message } };
}
