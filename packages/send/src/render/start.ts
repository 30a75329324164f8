import { availableParallelism } from 'node:os';
import type { CampaignOptions, LoadedCampaign } from '@rplkit/campaign';
import { SendError } from '../send-error';
import { inProcessRenderer } from './in-process';
import type { Renderer, RenderSettings } from './renderer';

/** Past this, reading the list and writing the output are usually what limits a send. */
const MAX_DEFAULT_THREADS = 4;

/** Functions cannot cross to another thread, so options that hold one keep rendering on this one. */
export function threadCount(asked: number | undefined, engine: CampaignOptions = {}): number {
  const { methods = {}, trackClick, tables = {}, library } = engine;
  const holdsFunction =
    Object.keys(methods).length > 0 ||
    trackClick !== undefined ||
    Object.values(tables).some((table) => !Array.isArray(table)) ||
    (typeof library === 'object' && typeof library.read === 'function');
  if (!holdsFunction) return asked ?? Math.min(availableParallelism(), MAX_DEFAULT_THREADS);
  if (!asked) return 0;
  throw new SendError('usage', 'Engine options that hold functions cannot reach a thread. Set threads to 0.');
}

/** `exclude` is what lies in the campaign's folder and is no part of it. A worker has no such folder. */
export async function startRenderer(
  campaign: LoadedCampaign,
  settings: RenderSettings,
  threads: number,
  { exclude, sameMachine }: { readonly exclude?: readonly string[]; readonly sameMachine: boolean },
): Promise<Renderer> {
  if (threads === 0) return inProcessRenderer(campaign, settings);
  const { ThreadRenderer } = await import('./threads');
  const loan = await campaign.lend({ exclude });
  return new ThreadRenderer({ snapshot: loan.snapshot, settings, sameMachine }, threads, () => loan.end());
}
