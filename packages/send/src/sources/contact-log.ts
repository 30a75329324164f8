import type { Message } from '@rplkit/campaign';
import { type Contacts, type SourceFault, sourceFault, sourceOf } from './source-fault';

/** What one render asked for, by name, with the error where there was one. */
export type Answers = Map<string, unknown>;

/** After so many faults in a row, the rest of a batch is put off: for any, and for slow ones or a `Retry-After`. */
const IN_A_ROW = { any: 100, grave: 3 };
const SLOW_MS = 2_000;
/** For a 429 that names no time. */
const SHORTEST_REST_MS = 250;

/** Until when sources have asked one thread to leave them alone. */
export interface Respite {
  until: number;
  reason: string;
}

/** Gathers what the renders of one batch meet outside, and says when to stop asking. */
export class ContactLog {
  private readonly served = new Map<string, number>();
  private readonly faults: SourceFault[] = [];
  private inARow = 0;
  private failingSince = 0;

  constructor(private readonly respite: Respite) {}

  get contacts(): Contacts | undefined {
    if (this.served.size + this.faults.length === 0) return undefined;
    return { served: Object.fromEntries(this.served), faults: this.faults };
  }

  /** Gives a warning for each source whose outage an `<#attempt>` has covered up. */
  note({ row, status, error }: Message, answers: Answers): string[] {
    const faults: SourceFault[] = [];
    for (const [name, thrown] of answers)
      if (thrown !== undefined) faults.push(sourceFault(row, name, thrown));
    const troubled = new Set(faults.filter(({ kind }) => kind !== 'lasting').map(({ source }) => source));
    for (const source of [...answers.keys()].map(sourceOf)) {
      if (!troubled.has(source)) this.served.set(source, Math.max(row, this.served.get(source) ?? 0));
    }

    const fatal = faults.find((fault) => status === 'failed' && isBehind(fault, error?.description ?? ''));
    if (fatal !== undefined) {
      this.count({ ...fatal, reason: error?.description ?? '' });
      return [];
    }
    this.inARow = 0;
    const passing = faults.filter(({ kind }) => kind === 'passing');
    return [
      ...new Set(passing.map(({ source }) => `<#attempt> covered up an outage: ${source} was unavailable`)),
    ];
  }

  /** Gives the reason if the row is not to be tried now. */
  putOff(row: number): string | undefined {
    if (this.inARow === 0 && this.respite.until === 0) return undefined;
    const now = performance.now();
    const restMs = Math.max(0, this.respite.until - now);
    const limit = now - this.failingSince > SLOW_MS ? IN_A_ROW.grave : IN_A_ROW.any;
    if (restMs === 0 && this.inARow < limit) return undefined;
    const { reason } = this.respite;
    this.faults.push({ row, source: '', reason, kind: 'untried', retryAfterMs: restMs });
    return reason;
  }

  private count(fault: SourceFault): void {
    const { respite } = this;
    const now = performance.now();
    this.faults.push(fault);
    respite.reason = fault.reason;
    if (this.inARow++ === 0) this.failingSince = now;
    if (fault.retryAfterMs === undefined || this.inARow < IN_A_ROW.grave) return;
    respite.until = Math.max(respite.until, now + Math.max(fault.retryAfterMs, SHORTEST_REST_MS));
  }
}

/** What a host's error says may have lost a password on its way into the description. */
function isBehind({ reason }: SourceFault, description: string): boolean {
  return description.includes(/^.*? failed: /.exec(reason)?.[0] ?? reason);
}
