import { loadCampaign, type Recipient } from '@rplkit/campaign';
import { Piscina } from 'piscina';
import { inProcessRenderer } from './render/in-process';
import type { Renderer } from './render/renderer';
import type { ThreadData } from './render/threads';

let renderer: Promise<Renderer> | undefined;

async function start({ snapshot, settings, sameMachine }: ThreadData): Promise<Renderer> {
  return inProcessRenderer(await loadCampaign(snapshot, {}, { sameMachine }), settings);
}

export default async function renderBatch(recipients: readonly Recipient[]): Promise<unknown> {
  renderer ??= start(Piscina.workerData);
  const batch = await (await renderer).render(recipients);
  // Piscina's types spell these two keys with symbols that it does not export.
  const movable: object = {
    [Piscina.transferableSymbol]: [batch.bytes.buffer],
    [Piscina.valueSymbol]: batch,
  };
  return Piscina.move(movable as Parameters<typeof Piscina.move>[0]);
}
