import { instantOf, type Num, toDouble, truncate } from '@rplkit/format';
import { laterWarning } from '../later';
import { noteDate } from '../observe/null-dates';
import type { Frame } from '../runtime/frame';
import type { Site } from '../runtime/site';
import { settle } from './deferred';
import { asHash } from './hash';
import { missingError, wrongType } from './mismatch';
import { NullValue } from './null';
import { asSequence } from './sequence';
import { DateValue, type Hash, isNumber, Model, type Sequence, type Value } from './value';

const BOOLEAN_AS_TEXT = laterWarning('A boolean in place of text', {
  version: '2.3.20',
  instead: 'add ?string',
});
const NULL_DATE = { year: 1800, month: 1, day: 1, hour: 0, minute: 0, second: 0, millisecond: 0 };

export function toValue(value: Value | undefined, frame: Frame, site: Site): Value {
  if (value === undefined) throw missingError(frame, site);
  return value;
}

/** The value with a NULL column replaced by what it stands in as. */
export function withStandIn<V extends Value | undefined>(value: V, frame: Frame, site: Site): V | Value {
  if (!(value instanceof NullValue)) return value;
  if (value.columnType === 'text') return '';
  if (value.columnType === 'timestamp') {
    frame.render.hasReadNullDate = true;
    return new DateValue(instantOf(NULL_DATE, frame.render.settings.zone), 'datetime');
  }
  site.assume('a NULL number column reads as 0; test it with ?isnull first.', frame);
  return 0;
}

/** The text of a value that is a string, with no conversion from other types. */
export function asString(value: Value | undefined): string | undefined {
  if (typeof value === 'string') return value;
  return value instanceof Model ? value.asText() : undefined;
}

export function asBoolean(value: Value | undefined): boolean | undefined {
  if (typeof value === 'boolean') return value;
  return value instanceof Model ? value.asBoolean() : undefined;
}

export function toStrictString(value: Value | undefined, frame: Frame, site: Site): string {
  return asString(value) ?? reject('a string', value, frame, site);
}

/** As `${…}` prints it: numbers and dates in the current formats. */
export function toText(value: Value | undefined, frame: Frame, site: Site): string {
  if (typeof value === 'string') return value;
  return asText(value, frame, site) ?? reject('a string, a number or a date', value, frame, site);
}

export function asText(value: Value | undefined, frame: Frame, site: Site): string | undefined {
  const { settings } = frame.render;
  try {
    if (isNumber(value)) return settings.defaultNumberFormat().format(value);
    if (value instanceof DateValue)
      return noteDate(settings.defaultDateFormat(value.kind).format(value.time), value, frame, site);
    if (value instanceof NullValue) return asText(withStandIn(value, frame, site), frame, site);
    const text = asString(value);
    const truth = text === undefined ? asBoolean(value) : undefined;
    if (truth === undefined || !settings.booleanWords) return text;
    site.warn('later-freemarker', BOOLEAN_AS_TEXT, frame);
    return settings.booleanWords[truth ? 0 : 1];
  } catch (error) {
    throw site.locate(error, frame);
  }
}

export function toBoolean(value: Value | undefined, frame: Frame, site: Site): boolean {
  if (typeof value === 'boolean') return value;
  return asBoolean(value) ?? reject('a boolean', value, frame, site);
}

export function toNumber(value: Value | undefined, frame: Frame, site: Site): Num {
  if (isNumber(value)) return value;
  const standIn = withStandIn(value, frame, site);
  return isNumber(standIn) ? standIn : reject('a number', value, frame, site);
}

/** The whole part of a number, for an index or a count. */
export function toInteger(value: Value | undefined, frame: Frame, site: Site): number {
  const number = toNumber(value, frame, site);
  if (typeof number !== 'number') return toDouble(truncate(number));
  return Number.isFinite(number) ? Math.trunc(number) + 0 : reject('a finite number', value, frame, site);
}

export function toDate(value: Value | undefined, frame: Frame, site: Site): DateValue {
  const standIn = withStandIn(value, frame, site);
  return standIn instanceof DateValue ? standIn : reject('a date', value, frame, site);
}

export function toSequence(value: Value | undefined, frame: Frame, site: Site): Sequence {
  return asSequence(value) ?? reject('a sequence', value, frame, site);
}

export function toHash(value: Value | undefined, frame: Frame, site: Site): Hash {
  return asHash(value) ?? reject('a hash', value, frame, site);
}

/** The keys and values of a hash, in its order. */
export function toEntries(value: Value | undefined, frame: Frame, site: Site): [string, Value | undefined][] {
  const hash = toHash(value, frame, site);
  const keys = hash.keys() ?? reject('a hash whose keys can be listed', value, frame, site);
  const values = hash.values?.();
  frame.render.tick(keys.length);
  return keys.map((key, index) => [
    key,
    values ? settle(values[index], frame, site) : hash.get(key, frame, site),
  ]);
}

/** Raises the error for a value that is missing, or is not what `expected` says. */
export function reject(expected: string, value: Value | undefined, frame: Frame, site: Site): never {
  throw value === undefined ? missingError(frame, site) : wrongType(expected, value, frame, site);
}
