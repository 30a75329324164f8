import type { TracedRenderOptions } from '../trace';
import { checkKeys, isObject, wrongOption } from './option-error';

const KEYS = ['now', 'seed', 'signal'];
const INTERNAL_KEYS = ['trace', 'outputs', 'onContact', 'tables'];

export function checkRenderArguments(data: unknown, options: TracedRenderOptions): void {
  if (!isObject(data) || Array.isArray(data) || data instanceof Promise) {
    throw wrongOption('The data', 'an object or a Map of variables', data);
  }
  checkKeys(options, KEYS, 'render option', INTERNAL_KEYS);
  const { now, seed, signal } = options;
  if (now !== undefined && !(now instanceof Date && !Number.isNaN(now.getTime()))) {
    throw wrongOption('now', 'a valid Date', now);
  }
  if (seed !== undefined && !Number.isInteger(seed)) throw wrongOption('seed', 'a whole number', seed);
  if (signal !== undefined && typeof signal?.aborted !== 'boolean') {
    throw wrongOption('signal', 'an AbortSignal', signal);
  }
}
