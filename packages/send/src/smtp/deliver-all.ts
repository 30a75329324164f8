import type { Recipient } from '@rplkit/campaign';
import { feed } from '../run/feed';
import type { Halt } from '../run/halt';
import { pause, POLL_MS } from '../run/pause';
import { Slots } from '../run/slots';
import type { Ledger } from './ledger';

/** Has batches tried: on this machine, or by the queue's workers. It tells the ledger what happened. */
export interface Courier {
  /** How many batches it is worth having under way. */
  readonly window: Slots;
  /** May call `onHandedOver` once it can take another batch, although the last messages are still in flight. */
  deliver(recipients: readonly Recipient[], onHandedOver?: () => void): Promise<void>;
  /** Resolves when no more news of messages in flight is to be expected. */
  close(): Promise<void>;
}

const BATCH_ROWS = 50;
/** Counts those that wait for a retry too, which bounds memory when a server defers everything. */
const MAX_OPEN_BATCHES = 128;
/** How long rows wait to learn from the next message, when the list is slow to give one. */
const SLOW_LIST_MS = 15_000;
/** Before a batch goes round again, so that one which comes back untouched does not spin. */
const LEAST_WAIT_MS = 5;

/** Tries each batch, and then what is left of it when the ledger says so, until no row is due. */
export async function deliverAll(
  recipients: AsyncIterable<Recipient>,
  courier: Courier,
  ledger: Ledger,
  halt: Halt,
  concurrency: number,
): Promise<void> {
  const room = new Slots(MAX_OPEN_BATCHES);
  const open = new Set<Promise<void>>();
  const list = { hasEnded: false, triedAt: performance.now() };
  /** Batches all of whose rows depend on other rows. */
  let parked = 0;

  /** Is called holding a place in the window, and gives it up. */
  async function tryOnce(batch: readonly Recipient[]): Promise<void> {
    let holdsPlace = true;
    const leave = (): void => {
      if (holdsPlace) courier.window.release();
      holdsPlace = false;
    };
    if (!halt.isStopped()) await courier.deliver(batch, leave).catch(halt.fail);
    list.triedAt = performance.now();
    leave();
  }

  async function park(): Promise<void> {
    parked++;
    await pause(POLL_MS, halt.signal);
    const isLast = list.hasEnded || performance.now() - list.triedAt > SLOW_LIST_MS;
    if (parked === open.size && isLast && !halt.isStopped()) ledger.decideRest();
    parked--;
  }

  async function seeThrough(batch: readonly Recipient[]): Promise<void> {
    await tryOnce(batch);
    for (let due = batch; !halt.isStopped();) {
      due = due.filter(({ row }) => ledger.isDue(row));
      if (due.length === 0) return;
      const times = due.map(({ row }) => ledger.dueAt(row)).filter(Number.isFinite);
      if (times.length === 0) {
        await park();
        continue;
      }
      const time = Math.max(...times);
      await pause(Math.max(LEAST_WAIT_MS, time - performance.now()), halt.signal);
      await courier.window.acquire();
      await tryOnce(due.filter(({ row }) => ledger.isDue(row) && ledger.dueAt(row) <= time));
    }
  }

  async function start(batch: readonly Recipient[]): Promise<void> {
    await room.acquire();
    await courier.window.acquire();
    while (ledger.isBlocking && !halt.isStopped()) {
      courier.window.release();
      await pause(POLL_MS, halt.signal);
      await courier.window.acquire();
    }
    const work = seeThrough(batch).finally(() => {
      open.delete(work);
      room.release();
    });
    open.add(work);
  }

  await feed(recipients, () => Math.max(BATCH_ROWS, concurrency), start, halt).catch(halt.fail);
  list.hasEnded = true;
  await Promise.all(open);
}
