import { didYouMean } from '@rplkit/syntax';

/** A mistake in what the host program passed in, as opposed to one in a template or a document. */
export class OptionError extends TypeError {}

export function wrongOption(name: string, expected: string, found: unknown): OptionError {
  return new OptionError(`${name} must be ${expected}, but is ${describe(found)}.`);
}

/** A misspelt key would otherwise be ignored without a word. `what` is "option" or "limit". No hint names the `internal` ones. */
export function checkKeys(
  options: object,
  known: readonly string[],
  what: string,
  internal?: readonly string[],
): void {
  for (const key in options) {
    if (known.includes(key) || internal?.includes(key)) continue;
    const hint = didYouMean(key, known) || ` There are ${known.join(', ')}.`;
    throw new OptionError(`There is no ${what} "${key}".${hint}`);
  }
}

/** The entries of an option that is a plain object or a `Map`. */
export function entriesOf(name: string, option: unknown): [string, unknown][] {
  if (option === undefined) return [];
  if (option instanceof Map) return [...option];
  if (isObject(option) && !Array.isArray(option)) return Object.entries(option);
  throw wrongOption(name, 'an object', option);
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80));
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Promise) return 'a promise';
  return isObject(value) && !(value instanceof Date) ? 'an object' : String(value);
}
