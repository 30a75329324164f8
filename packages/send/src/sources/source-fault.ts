import { messageOf } from '../send-error';

/** A row's render failed on something that it fetched or awaited. Whose fault that is, `Outages` decides. */
export interface SourceFault {
  readonly row: number;
  /** A URL's origin, or a name such as "The table PRICES". */
  readonly source: string;
  readonly reason: string;
  /**
   * `passing`: a 5xx, a 429, a time-out or a broken connection. `unclear`: any other refusal by the source.
   * `lasting`: there is no such document, or none that can be used. `untried`: the row was put off.
   */
  readonly kind: 'passing' | 'unclear' | 'lasting' | 'untried';
  readonly url?: string;
  /** How long the source asked to be left alone. */
  readonly retryAfterMs?: number;
}

/** What the renders of one batch met outside. It survives JSON. */
export interface Contacts {
  /** For each source, the last row that it served. */
  readonly served: Readonly<Record<string, number>>;
  readonly faults: readonly SourceFault[];
}

const IS_URL = /^https?:\/\//;
const PASSING_CODE =
  /^(E(CONN\w+|TIMEDOUT|PIPE|(HOST|NET)(UNREACH|DOWN)|AI_AGAIN|NOTFOUND|MFILE)|UND_ERR_\w+|Z_BUF_ERROR|PROTOCOL_CONNECTION_LOST|ER_(CON_COUNT_ERROR|LOCK_\w+)|SQLITE_BUSY|08\w{3}|53\d{3}|57P0\d|40001|40P01)$/;
const PASSING_WORDS =
  /time[ds]?[ -]?out|\bECONN|unavailable|too many (requests|connections|clients)|throttl|rate limit|fetch failed|socket hang up|connection (\w+ )?(refused|reset|lost|closed|terminated)|bad gateway|\b(HTTP|status)( code)?:? (5\d\d|429)\b/i;
const DEEPEST_CAUSE = 5;

export function sourceOf(name: string): string {
  return IS_URL.test(name) ? (/^\w+:\/\/[^/?#]*/.exec(name)?.[0] ?? name) : name;
}

/** Judges what asking `name` ended in, by its causes: a fetch's own, or what the host's client threw. */
export function sourceFault(
  row: number,
  name: string,
  error: unknown,
  now: number = Date.now(),
): SourceFault {
  const reason = messageOf(error);
  const causes = causesOf(error);
  if (causes.length === 0) return { row, source: name, reason, kind: 'lasting' };
  const status = causes.map(statusOf).find((found) => found !== undefined);
  const passes =
    status === undefined ? causes.some(soundsPassing) : status >= 500 || status === 429 || status === 408;
  const asked = causes.map((cause) => retryAfterOf(cause, now)).find((found) => found !== undefined);
  return {
    row,
    source: sourceOf(name),
    reason,
    kind: passes || asked !== undefined ? 'passing' : 'unclear',
    url: IS_URL.test(name) ? name : undefined,
    retryAfterMs: asked ?? (status === 429 ? 0 : undefined),
  };
}

function causesOf(error: unknown): unknown[] {
  const causes: unknown[] = [];
  let cause = fieldOf(error, 'cause');
  for (; cause !== undefined && causes.length < DEEPEST_CAUSE; cause = fieldOf(cause, 'cause')) {
    causes.push(cause, ...[fieldOf(cause, 'response')].filter((response) => response !== undefined));
  }
  return causes;
}

function statusOf(cause: unknown): number | undefined {
  const status = fieldOf(cause, 'status') ?? fieldOf(cause, 'statusCode');
  return typeof status === 'number' && status >= 200 && status < 600 ? status : undefined;
}

function soundsPassing(cause: unknown): boolean {
  const words =
    cause instanceof Error ? `${cause.name} ${cause.message}` : typeof cause === 'string' ? cause : '';
  return PASSING_CODE.test(String(fieldOf(cause, 'code'))) || PASSING_WORDS.test(words);
}

/** `Retry-After` is a number of seconds, or a date. */
function retryAfterOf(cause: unknown, now: number): number | undefined {
  const headers = fieldOf(cause, 'headers');
  const value = headers instanceof Headers ? headers.get('retry-after') : fieldOf(headers, 'retry-after');
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const ms = /^\s*\d+(\.\d+)?\s*$/.test(String(value))
    ? Number(value) * 1000
    : Date.parse(String(value)) - now;
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}

function fieldOf(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined;
}
