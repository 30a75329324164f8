import type { Awaitable } from '../api';
import { isPromise, recovering, whenReady } from '../awaitable';
import type { OnContact } from '../trace';
import type { Budget } from './budget';
import { waitFor } from './pending';

type Answer = ({ readonly value: unknown } | { readonly error: unknown }) & { readonly wasAwaited?: true };

/** One kind of call into the host's code. */
export interface HostCall<T> {
  /** Such as "The method price". With `args` it identifies the call. */
  readonly what: string;
  /** Plain data. */
  readonly args: unknown;
  run(): Awaitable<T>;
  /** The fault to raise for what `run` threw. */
  explain(error: unknown): unknown;
}

/** What the host has answered in one render, so that no call is made twice however many passes it takes. */
export class HostCalls {
  private readonly answers = new Map<string, Awaitable<Answer>>();

  constructor(
    private readonly budget: Budget,
    private readonly canWait: boolean,
    private readonly onContact: OnContact | undefined,
  ) {}

  answer<T>(call: HostCall<T>): T {
    const answer = this.start(call);
    if (isPromise(answer)) throw waitFor(answer, this.canWait, call.what);
    if (answer.wasAwaited) this.onContact?.(call.what, 'error' in answer ? answer.error : undefined);
    if ('error' in answer) throw answer.error;
    return answer.value as T;
  }

  /** Makes the call, unless it has been made. A promise that it gives never rejects. */
  start(call: HostCall<unknown>): Awaitable<Answer> {
    const key = call.what + spell(call.args);
    return this.answers.get(key) ?? this.ask(key, call);
  }

  private ask(key: string, call: HostCall<unknown>): Awaitable<Answer> {
    // A few slow calls take few steps, so the evaluator would not look at the time by itself.
    this.budget.check();
    const answer = recovering<Answer>(
      () => whenReady(call.run(), (value) => ({ value })),
      (error) => ({ error: call.explain(error) }),
    );
    return this.keep(
      key,
      isPromise(answer) ? answer.then((settled) => this.keep(key, { ...settled, wasAwaited: true })) : answer,
    );
  }

  private keep(key: string, answer: Awaitable<Answer>): Awaitable<Answer> {
    this.answers.set(key, answer);
    return answer;
  }
}

// Not JSON, which spells a date like a string and NaN like null.
function spell(value: unknown): string {
  if (typeof value === 'string') return `"${value.length}:${value}`;
  if (typeof value !== 'object' || value === null) return `,${String(value)}`;
  if (value instanceof Date) return `@${value.getTime()}`;
  if (!Array.isArray(value)) return `{${spell(Object.entries(value))}`;
  let spelt = '[';
  for (const item of value) spelt += spell(item);
  return `${spelt}]`;
}
