import { didYouMean, type RplError } from '@rplkit/syntax';
import type { WantedType } from '../host';
import type { Frame } from '../runtime/frame';
import type { Site } from '../runtime/site';
import { describeValue } from './describe';
import { asHash } from './hash';
import { NULL_ADVICE, NullValue } from './null';
import { typeAdvice } from './type-advice';
import { isNumber, Model, type Value } from './value';

export function missingError(frame: Frame, site: Site): RplError {
  const { lastMiss } = frame.render;
  const hash = lastMiss?.site === site ? asHash(lastMiss.container) : undefined;
  const key = lastMiss?.key ?? '';
  const hint =
    didYouMean(key, hash?.keys() ?? []) ||
    hash?.whyMissing?.(key) ||
    ` If it can be absent, give it a default, as in ${site.quote()}!"", or test it with ??.`;
  return site.error('missing', `${site.quote()} is missing.${hint}`, frame);
}

export function wrongType(expected: string, value: Value, frame: Frame, site: Site): RplError {
  const found = `Expected ${expected}, but ${site.quote()} is ${describeValue(value)}.`;
  return site.error('type', found + hintFor(expected, value, frame, site), frame);
}

function hintFor(expected: string, value: Value, frame: Frame, site: Site): string {
  const code = site.quote();
  if (expected === 'a boolean' && site.followedBy(/^\s*>(=|\s*[\w.("'-][^<>\n]*>)/)) {
    return ' A > ends the tag: write gt or gte, or put the comparison in parentheses.';
  }
  if (value === '' && frame.render.lastUnknownName === code) {
    return ` Nothing is named ${code}, and an unknown name reads as the empty string.`;
  }
  // As in PRICE?string.currency.
  const wanted =
    expected === 'a hash' && code.endsWith('?string') ? 'number or timestamp' : COLUMN_TYPES.get(expected);
  const advice = wanted && typeAdvice(value, wanted, frame, site);
  if (advice) return advice;
  if (value instanceof NullValue) return NULL_ADVICE;
  if (expected.startsWith('a string')) {
    if (typeof value === 'boolean') return ' Choose its words with ?string("yes", "no").';
    if (Array.isArray(value)) return ' Print its items with <#list> or ?join(", ").';
    if (isNumber(value)) return ' Convert it with ?c or ?string.';
    return value instanceof Model ? value.whyNotText() : '';
  }
  const isText = typeof value === 'string' || (value instanceof Model && value.asText() !== undefined);
  return (isText && CONVERSIONS.get(expected)) || '';
}

const COLUMN_TYPES = new Map<string, WantedType>([
  ['a number', 'number'],
  ['a number or a date', 'number or timestamp'],
  ['a date', 'timestamp'],
  ['a boolean', 'boolean'],
]);

const CONVERSIONS = new Map([
  ['a number', ' Convert it with ?number.'],
  ['a number or a date', ' Convert it with ?number or ?date(…) first.'],
  ['a date', ' Parse it with ?date("yyyy-MM-dd") or ?datetime(…).'],
  ['a boolean', ' Compare it with ==, or test it with ?has_content.'],
  ['an XML node', ' Parse it with parsexml(…).'],
]);
