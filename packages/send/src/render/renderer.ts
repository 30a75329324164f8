import type { Recipient } from '@rplkit/campaign';
import type { OutputKind } from '../journal/entries';
import type { DkimOptions } from '../mime/dkim-key';
import type { EncodedRows } from '../outputs/file-output';
import type { Stop } from '../run/halt';
import type { Slots } from '../run/slots';
import type { Envelope } from '../smtp/session';
import type { Contacts } from '../sources/source-fault';

/** All that makes two renders of a row alike, wherever and whenever they run. It survives JSON. */
export interface RenderPlan {
  /** `message` is the whole Message as JSON. */
  readonly format: OutputKind | 'message';
  /** ISO 8601 */
  readonly now: string;
  readonly seed: number;
  /** The start of every Message-ID. */
  readonly sendId: string;
}

/** It crosses to a thread, but never to the queue, since it may hold a key. */
export interface RenderSettings {
  readonly plan: RenderPlan;
  /** How many renders may wait at once. */
  readonly concurrency: number;
  readonly dkim?: DkimOptions;
  /** For a sender that would take a row that was put off for a failed one. */
  readonly neverPutOff?: boolean;
}

export interface ListedRecipient extends Recipient {
  /** Set when another row of the list is a reason to leave this one out. */
  readonly skip?: { readonly to: string | null; readonly reason: string };
}

export interface RenderedBatch extends EncodedRows {
  /** One for each outcome that has a message to deliver. */
  readonly envelopes: readonly (Envelope | null)[];
  /** Why the outcomes end before the batch does. */
  readonly stop?: Stop;
  readonly elapsedMs: number;
  readonly contacts?: Contacts;
}

export interface Renderer {
  /** How many batches it is worth having under way. */
  readonly window: Slots;
  render(recipients: readonly ListedRecipient[]): Promise<RenderedBatch>;
  close(): Promise<void>;
}

export const EMPTY_BATCH: RenderedBatch = {
  outcomes: [],
  bytes: new Uint8Array(0),
  ends: [],
  envelopes: [],
  elapsedMs: 0,
};
