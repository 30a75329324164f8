import type { SendOptions, StreamOptions, WorkerOptions } from '../api';
import type { OutputKind } from '../journal/entries';
import { checkDkim } from '../mime/dkim-key';
import { SendError } from '../send-error';
import type { RetryPolicy } from './pause';

export const DEFAULTS = {
  maxFailures: Infinity,
  rate: Infinity,
  concurrency: 32,
  connections: 4,
  retries: 4,
  retryDelayMs: 1_000,
  takeoverMs: 10_000,
} as const;

type Rule = readonly [holds: (value: number) => boolean, expected: string];

const wholeNumber = (min: number, max: number): Rule => [
  (value) => Number.isInteger(value) && value >= min && value <= max,
  `a whole number from ${min} to ${max}`,
];

const RULES: Readonly<Record<string, Rule>> = {
  threads: wholeNumber(0, 256),
  concurrency: wholeNumber(1, 1000),
  connections: wholeNumber(1, 100),
  retries: wholeNumber(0, 100),
  maxFailures: [(value) => value >= 0 && Math.floor(value) === value, 'a whole number, 0 or more'],
  rate: [(value) => value >= 0.001, 'at least 0.001 messages a second'],
  retryDelayMs: [(value) => value >= 0 && value <= 86_400_000, 'from 0 to a day'],
  takeoverMs: [(value) => value >= 500 && value <= 3_600_000, 'from half a second to an hour'],
  seed: [Number.isFinite, 'a number'],
};

export function checkOptions(options: SendOptions | StreamOptions | WorkerOptions): void {
  if ('dkim' in options && options.dkim !== undefined) checkDkim(options.dkim);
  if ('variables' in options && options.variables !== undefined) {
    if (typeof options.variables !== 'function' || options.recipients === undefined)
      throw usage(
        "variables is a function of each of recipients. For the campaign's list, set profile.variables.",
      );
  }
  for (const [name, value] of Object.entries(options)) {
    const rule = RULES[name];
    if (value instanceof Date && Number.isNaN(value.getTime())) throw usage(`${name} must be a valid date.`);
    if (rule === undefined || value === undefined || (typeof value === 'number' && rule[0](value))) continue;
    throw usage(`${name} must be ${rule[1]}, and is ${String(value)}.`);
  }
}

export function retryPolicyOf(options: StreamOptions): RetryPolicy {
  const { retries = DEFAULTS.retries, retryDelayMs = DEFAULTS.retryDelayMs } = options;
  return { retries, retryDelayMs };
}

export interface Destination {
  readonly kind: OutputKind;
  /** A path or a URL. */
  readonly target: string;
}

export function destinationOf(options: SendOptions): Destination {
  const [kind, ...more] = (['out', 'eml', 'smtp'] as const).filter((name) => options[name] !== undefined);
  const target = kind && options[kind];
  if (kind === undefined || !target || more.length > 0)
    throw usage('Give exactly one of --out, --eml and --smtp.');
  if (kind !== 'smtp' && target.includes('://')) throw usage(`--${kind} takes a path, not a URL.`);
  if (kind !== 'smtp' && (options.rate !== undefined || options.resendUncertain)) {
    throw usage('--rate and --resend-uncertain apply only to --smtp.');
  }
  if (kind === 'out' && options.dkim !== undefined)
    throw usage('DKIM signs mails, so it needs --eml or --smtp.');
  if ((options.recipients === undefined) !== (options.listId === undefined)) {
    throw usage('recipients and listId go together: a resumed send must know that it has the same list.');
  }
  return { kind, target };
}

function usage(message: string): SendError {
  return new SendError('usage', message);
}
