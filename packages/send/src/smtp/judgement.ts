/** `data` covers the DATA command and the reply to the message itself. */
export type Stage = 'connect' | 'login' | 'sender' | 'recipient' | 'data';

/** A reply of 4xx or 5xx, or a connection that broke. It survives JSON. */
export interface Refusal {
  readonly stage: Stage;
  /** Absent when there was no reply. */
  readonly code?: number;
  readonly text: string;
  /** Whether the connection had been used for another message. */
  readonly reused?: boolean;
  /** Whether the process had other connections open. */
  readonly crowded?: boolean;
  readonly loggedIn?: boolean;
}

export interface Fault {
  /** `connection` means that another connection, or fewer, should do. */
  readonly blame: 'recipient' | 'message' | 'connection' | 'account' | 'server';
  /** Whether waiting may help. */
  readonly passing: boolean;
  /** Otherwise the blame is a guess, which only the fate of other rows can confirm. */
  readonly sure: boolean;
  readonly limit?: 'rate' | 'connections';
}

const CLOSING = 421;
const TOO_MANY_SESSIONS = 432;
const LOGIN_NEEDED = 530;
const TOO_LARGE = 552;

const ENHANCED_CODE = /^\d{3}[ -]#?([45]\.\d{1,3}\.\d{1,3})\b/;
/** Addresses and links are not the server's words. */
const QUOTED = /\S*@\S*|https?:\/\/\S+/g;

// Each pattern reads the enhanced status code (RFC 3463) where there is one for it, and else the usual wordings.
const CONNECTION_LIMIT =
  /concurrent|simultaneous|too many (\w+ )?(connections|sessions|clients)|connection (count |rate )?limit/i;
const SPENT_CONNECTION =
  /\b(this|per|one|single|same|(for|on|in)( an?| the)?) (smtp )?(session|connection)\b|too many errors|reconnect/i;
const SENDER =
  /\b[45]\.1\.[78]\b|\bsender\b|\bfrom address|not verified|SendAsDenied|(client host|helo command) rejected/i;
const QUOTA =
  /\b[45]\.4\.5 .*(quota|limit)|\b5\.4\.5\b|\b(daily|monthly)\b|per day|(sending|message|submission|account|relay) ?quota|credits|sending (is )?(paused|suspended|disabled)|STOREDRV\.Submission.*Quota/i;
const RATE =
  /\b4\.7\.28\b|throttl|\brate(\b|.?limit)|too (fast|quickly|much mail)|too many requests|slow down|per (second|minute)/i;
/** The count may be the connection's or the minute's, and a new connection shows which. */
const COUNT = /too many (messages|e?-?mails|recipients)/i;
const BAD_MAILBOX_CODE = /^(5\.1\.([12346]|10)|4\.1\.1|5\.2\.1|[45]\.2\.2)$/;
/** These say nothing of their own, so the words decide. */
const VAGUE_CODE = /^(\d\.[0-2]\.0|5\.5\.0)?$/;
const FULL_MAILBOX = /mailbox (is )?full|(mailbox|user|recipient)( is)? over ?quota/i;
const NO_MAILBOX =
  /(user|recipient|mailbox|address) (is )?(unknown|invalid|not (found|known|valid)|unavailable|disabled|inactive)|(user|recipient|mailbox|address|account) .*does ?n[o']t exist|(unknown|invalid|no such|not an? (valid|known)|non-?existent|unroute?able|bad) (local |e-?mail )?(user|recipient|mailbox|address)|no mailbox|domain not found/i;

export function enhancedCodeOf(text: string): string {
  return ENHANCED_CODE.exec(text)?.[1] ?? '';
}

/** Whose fault a refusal is, and whether it will pass. */
export function judge({ stage, code, text, reused, crowded, loggedIn }: Refusal): Fault {
  const sure = (blame: Fault['blame'], passing: boolean): Fault => ({ blame, passing, sure: true });
  const broken = sure(reused ? 'connection' : 'server', true);
  if (code === undefined) return broken;
  const passing = code < 500;
  const words = text.replace(QUOTED, '');

  if (code === LOGIN_NEEDED) return reused ? broken : sure('account', loggedIn === true);
  if ((stage === 'recipient' || stage === 'data') && isBadMailbox(words, passing))
    return sure('recipient', passing);
  if (SPENT_CONNECTION.test(words) && reused) return broken;
  if (CONNECTION_LIMIT.test(words) || (code === TOO_MANY_SESSIONS && !RATE.test(words)))
    return { ...sure(crowded ? 'connection' : 'server', true), limit: 'connections' };
  if (reused && (stage === 'sender' ? code !== TOO_LARGE : COUNT.test(words) && !RATE.test(words)))
    return broken;
  if (QUOTA.test(words)) return sure('account', false);
  if (RATE.test(words) || COUNT.test(words)) return { ...sure('server', true), limit: 'rate' };
  if (stage === 'connect') return sure('server', passing);
  if (stage === 'login') return sure(passing ? 'server' : 'account', passing);
  if (code === CLOSING) return broken;
  if (stage === 'sender' && passing) return sure('server', true);
  return { blame: likelyBlame(stage, code, words), passing, sure: false };
}

function isBadMailbox(words: string, passing: boolean): boolean {
  // These are about the sender's mailbox.
  if (/sender address|STOREDRV\.Submission/i.test(words)) return false;
  const enhanced = enhancedCodeOf(words);
  if (enhanced === '4.2.1') return /user|recipient|mailbox/i.test(words);
  if (!VAGUE_CODE.test(enhanced)) return BAD_MAILBOX_CODE.test(enhanced);
  if (SENDER.test(words)) return false;
  return FULL_MAILBOX.test(words) || (!passing && NO_MAILBOX.test(words));
}

/** A sender can differ from row to row, so even its refusal may be a row's own. */
function likelyBlame(stage: Stage, code: number, words: string): Fault['blame'] {
  if (code === TOO_LARGE && stage !== 'recipient') return 'message';
  if (stage === 'sender' || SENDER.test(words) || /relay|authenticat|quota|limit/i.test(words))
    return 'account';
  if (code < 500) return 'server';
  return stage === 'recipient' ? 'recipient' : 'message';
}
