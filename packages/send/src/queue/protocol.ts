import type { CampaignSnapshot } from '@rplkit/campaign';
import type { ListedRecipient, RenderedBatch, RenderPlan } from '../render/renderer';
import type { Claim, Permission, Report } from '../smtp/gate';
import type { PoolSettings } from '../smtp/pool';
import type { SmtpServer } from '../smtp/server';

export const QUEUE_VERSION = 2;
/** Version 2 only adds fields and reports, so a version 1 job or letter reads as it is. */
export const READABLE_VERSIONS: readonly number[] = [1, QUEUE_VERSION];
export const QUEUE_NAME = 'rplkit';

/** A hash of `run` and `setup`, which lives as long as the sender keeps it alive. */
export const sendKey = (send: string): string => `rplkit:${send}:send`;
/** A list of what workers have to say to the sender. */
export const inboxKey = (send: string): string => `rplkit:${send}:inbox`;
/** Nothing is published here: its subscribers are the workers. Channels span databases, hence the number. */
export const presenceChannel = (db: number): string => `rplkit:workers:${db}`;

/** All that a worker needs beside the rows. It holds no credentials. */
export interface Setup {
  readonly name: string;
  readonly snapshot: CampaignSnapshot;
  readonly plan: RenderPlan;
  readonly smtp: { readonly server: SmtpServer; readonly pool: PoolSettings } | undefined;
  readonly concurrency?: number;
  /** Whether a worker must have a DKIM key. */
  readonly signed?: boolean;
}

/** These three fields keep their meaning in every version. */
export interface Address {
  readonly version: number;
  /** The same from the first run of a send to its last. */
  readonly send: string;
  /** One process's share of it. */
  readonly run: string;
}

export interface BatchJob extends Address {
  readonly recipients: readonly ListedRecipient[];
}

export type Note =
  | { readonly type: 'claim'; readonly claim: Claim; readonly id: number; readonly replyTo: string }
  | { readonly type: 'report'; readonly report: Report }
  | { readonly type: 'done'; readonly job: string; readonly batch?: Omit<RenderedBatch, 'bytes'> };

export interface Reply {
  readonly id: number;
  readonly permission: Permission;
}

export interface Letter {
  readonly version: number;
  readonly run: string;
  readonly note: Note;
  readonly bytes: Uint8Array;
}

/** A line of JSON, and then any rendered bytes as they are. */
export function encodeLetter(
  { version, run }: Address,
  note: Note,
  bytes: Uint8Array = new Uint8Array(0),
): Buffer {
  // An older sender is answered in its own version.
  const head = { version: Math.min(version, QUEUE_VERSION), run, note };
  return Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), bytes]);
}

export function decodeLetter(frame: Buffer): Letter {
  const end = frame.indexOf('\n');
  return { ...JSON.parse(frame.toString('utf8', 0, end)), bytes: frame.subarray(end + 1) };
}
