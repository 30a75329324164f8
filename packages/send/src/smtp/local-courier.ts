import type { Renderer } from '../render/renderer';
import type { Courier } from './deliver-all';
import { Dispatcher } from './dispatcher';
import type { Gate } from './gate';
import { type PoolSettings, SessionPool } from './pool';
import type { SmtpAccount } from './server';

/** A pool that tells the gate what it is waiting for. */
export function poolFor(
  account: SmtpAccount,
  settings: PoolSettings,
  gate: Gate,
  signal: AbortSignal,
): SessionPool {
  return new SessionPool(account, settings, signal, (reason, ms) => {
    // It is only for show.
    gate.report({ kind: 'waiting', reason, ms }).catch(() => undefined);
  });
}

/** Delivers from this process. */
export function localCourier(
  renderer: Renderer,
  pool: SessionPool,
  gate: Gate,
  signal: AbortSignal,
): Courier {
  const dispatcher = new Dispatcher(renderer, pool, gate);
  return {
    window: renderer.window,
    deliver: (recipients, onHandedOver) => dispatcher.deliver(recipients, signal, onHandedOver),
    async close() {
      pool.close();
      await renderer.close();
    },
  };
}
