import type { Outcome } from '../outcome';
import type { Stop } from '../run/halt';
import type { Rendering } from '../sources/outages';
import type { Verdict } from './verdict';

export interface Claim {
  readonly row: number;
  readonly to: string;
  /** Names one try at one message, so that neither a late nor a repeated report speaks for another. */
  readonly by: string;
  /** Whether the wait that an earlier answer asked for is over. */
  readonly paced: boolean;
}

/** `taken`: the row is done, someone else has it, or it is not its time. */
export type Permission = 'go' | 'taken' | 'stop' | { readonly waitMs: number };

export type Report =
  /** Comes before any other report on those rows. */
  | { readonly kind: 'rendered'; readonly rendering: Rendering }
  /** Rendering skipped or failed the row, so there was nothing to send. */
  | { readonly kind: 'no-message'; readonly outcome: Outcome }
  | { readonly kind: 'tried'; readonly by: string; readonly outcome: Outcome; readonly verdict: Verdict }
  /** A permission was not used. */
  | { readonly kind: 'unsent'; readonly by: string; readonly row: number }
  /** The server is out of reach, and is tried again after `ms`. */
  | { readonly kind: 'waiting'; readonly reason: string; readonly ms: number }
  | { readonly kind: 'stop'; readonly stop: Stop };

/** No message leaves without the gate's permission, in this process or in a worker. */
export interface Gate {
  claim(claim: Claim): Promise<Permission>;
  report(report: Report): Promise<void>;
}
