import type { Refusal } from './judgement';

/** How one try at one message ended. */
export type Verdict = Acceptance | Mishap;

interface Try {
  /** Names the connection, among those of all workers. Absent in a report of version 1. */
  readonly connection?: string;
}

export interface Acceptance extends Try {
  readonly kind: 'accepted';
  /** Copies that the server refused for good. */
  readonly warnings?: readonly string[];
}

export interface Mishap extends Try {
  /** `refused` is 5xx. `deferred` is 4xx, or a connection lost before any of the message had left. */
  readonly kind: 'refused' | 'deferred' | 'uncertain';
  readonly reason: string;
  /** All that version 1 of the queue knows of the cause: whether it was the sender, a 421 or a broken connection. */
  readonly serverWide: boolean;
  /** Absent in a report of version 1. */
  readonly refusal?: Refusal;
}

const REPLY = /^SMTP (([45]\d\d).*)/s;
const TOO_LARGE = 552;

export function mishapOf(refusal: Refusal, reason: string): Mishap {
  const { stage, code } = refusal;
  const serverWide = code === undefined || code === 421 || (stage === 'sender' && code !== TOO_LARGE);
  return { kind: (code ?? 0) < 500 ? 'deferred' : 'refused', reason, serverWide, refusal };
}

export function refusalOf({ kind, reason, serverWide, refusal }: Mishap): Refusal {
  if (refusal !== undefined) return refusal;
  const [, text = reason, code = kind === 'refused' ? TOO_LARGE : undefined] = REPLY.exec(reason) ?? [];
  return { stage: serverWide ? 'sender' : 'recipient', code: code === undefined ? code : Number(code), text };
}
