import { type Data, Decimal, OptionError } from '@rplkit/engine';
import type { Recipient } from './api';

const DEEPEST = 100;

class NotData extends Error {}

/** Writes a host's object as a row of JSON, so that it can travel like any other and keeps its exact numbers. */
export function hostRecipient(row: number, fields: Data): Recipient {
  if (!Number.isSafeInteger(row) || row < 1)
    throw new OptionError(`A row is a whole number from 1 up, not ${row}.`);
  const dates: string[][] = [];
  try {
    const json = writeJson(fields, [], dates);
    return dates.length === 0 ? { row, json } : { row, json, dates };
  } catch (error) {
    if (error instanceof NotData) return { row, malformed: error.message };
    throw error;
  }
}

/** Turns the text at each path of a parsed row back into a `Date`. */
export function restoreDates(row: Map<string, unknown>, paths: Recipient['dates'] = []): void {
  const step = (parent: unknown, key: string): unknown =>
    parent instanceof Map ? parent.get(key) : Array.isArray(parent) ? parent[Number(key)] : undefined;
  for (const path of paths) {
    const parent = path.slice(0, -1).reduce(step, row);
    const key = path.at(-1) ?? '';
    const date = new Date(String(step(parent, key)));
    if (parent instanceof Map) parent.set(key, date);
    else if (Array.isArray(parent)) parent[Number(key)] = date;
  }
}

function writeJson(value: unknown, path: string[], dates: string[][]): string {
  if (typeof value === 'bigint' || value instanceof Decimal) return String(value);
  if ((typeof value === 'number' || value instanceof Date) && !Number.isFinite(Number(value))) {
    throw new NotData(`Column ${path.join('.')} is ${String(value)}.`);
  }
  if (value instanceof Date) dates.push(path);
  if (
    typeof value !== 'object' ||
    value === null ||
    ('toJSON' in value && typeof value.toJSON === 'function')
  ) {
    return JSON.stringify(value) ?? 'null';
  }
  if (path.length > DEEPEST) throw new NotData(`Column ${path[0]} holds itself, or is nested too deeply.`);
  const writeMember = (key: unknown, member: unknown): string =>
    writeJson(member, [...path, String(key)], dates);
  if (Array.isArray(value) || value instanceof Set) {
    return `[${Array.from(value, (item, index) => writeMember(index, item)).join(',')}]`;
  }
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return `{${entries.map(([key, member]) => `${JSON.stringify(String(key))}:${writeMember(key, member)}`).join(',')}}`;
}
