import { compareNumbers, Decimal } from '@rplkit/format';
import type { Frame } from '../runtime/frame';
import type { Site } from '../runtime/site';
import { asBoolean, asString, withStandIn } from './convert';
import { describeValue } from './describe';
import { NULL_ADVICE, NullValue } from './null';
import { typeAdvice } from './type-advice';
import { DateValue, isNumber, type Value } from './value';

/** `==`, which is an error between different types. */
export function isEqual(left: Value, right: Value, frame: Frame, site: Site): boolean {
  const equal = equalIfComparable(left, right, frame, site);
  if (equal === undefined) throw incomparable(left, right, frame, site);
  return equal;
}

/** Gives nothing for values of different types. */
export function equalIfComparable(left: Value, right: Value, frame: Frame, site: Site): boolean | undefined {
  if (typeof left === 'string' && typeof right === 'string') return isSameText(left, right, frame);
  const a = withStandIn(left, frame, site);
  const b = withStandIn(right, frame, site);
  const order = orderIfOrdered(a, b, frame, site);
  if (order !== undefined) return order === 0;
  const [textA, textB] = [asString(a), asString(b)];
  if (textA !== undefined && textB !== undefined) return isSameText(textA, textB, frame);
  const [truthA, truthB] = [asBoolean(a), asBoolean(b)];
  return truthA === undefined || truthB === undefined ? undefined : truthA === truthB;
}

/** Below 0 when `left` is less. Only numbers and dates have an order. */
export function orderOf(left: Value, right: Value, frame: Frame, site: Site): number {
  if (left instanceof Decimal && right instanceof Decimal) return compareNumbers(left, right);
  const order = orderIfOrdered(withStandIn(left, frame, site), withStandIn(right, frame, site), frame, site);
  if (order !== undefined) return order;
  if (equalIfComparable(left, right, frame, site) === undefined) throw incomparable(left, right, frame, site);
  const found = `${describeValue(left)} and ${describeValue(right)}`;
  const hint =
    typeAdvice(left, 'number or timestamp', frame, site) ??
    typeAdvice(right, 'number or timestamp', frame, site) ??
    (asString(left) === undefined ? '' : ' Convert text with ?number or ?date first.');
  throw site.error('type', `Only numbers and dates have an order, but these are ${found}.${hint}`, frame);
}

/** FreeMarker compares text with Java's collator, to which a zero-width space or a control character is nothing. */
export function isSameText(a: string, b: string, { render }: Frame): boolean {
  if (a.length > 1024) render.tick(a.length >> 4);
  if (a === b) return true;
  const shared = Math.min(a.length, b.length);
  let index = 0;
  while (index < shared && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  if (isPlainAt(a, index) && isPlainAt(b, index)) return false;
  render.tick(a.length + b.length);
  return render.settings.formats.collator().compare(a, b) === 0;
}

function isPlainAt(text: string, index: number): boolean {
  if (index >= text.length) return true;
  const code = text.charCodeAt(index);
  return code >= 0x20 && code < 0x7f && (index + 1 >= text.length || text.charCodeAt(index + 1) < 0x300);
}

function orderIfOrdered(left: Value, right: Value, frame: Frame, site: Site): number | undefined {
  if (isNumber(left) && isNumber(right)) {
    try {
      return compareNumbers(left, right);
    } catch (error) {
      throw site.locate(error, frame);
    }
  }
  if (!(left instanceof DateValue && right instanceof DateValue)) return undefined;
  if (left.kind === right.kind) return left.time - right.time;
  const found = `${describeValue(left)} with ${describeValue(right)}`;
  throw site.error('type', `Cannot compare ${found}. Make them alike with ?date, ?time or ?datetime.`, frame);
}

function incomparable(left: Value, right: Value, frame: Frame, site: Site): Error {
  const [text, other] = asString(left) === undefined ? [right, left] : [left, right];
  let hint = asString(text) !== undefined && isNumber(other) ? ' Convert the text with ?number.' : '';
  if (left instanceof NullValue || right instanceof NullValue) hint = NULL_ADVICE;
  if (isNumber(other)) hint = typeAdvice(text, 'number', frame, site) ?? hint;
  if (other instanceof DateValue) hint = typeAdvice(text, 'timestamp', frame, site) ?? hint;
  if (typeof other === 'boolean') hint = typeAdvice(text, 'boolean', frame, site) ?? hint;
  const unknown = frame.render.lastUnknownName;
  if (text === '' && unknown !== undefined && site.quote().includes(unknown)) {
    hint = ` Nothing is named ${unknown}, and an unknown name reads as the empty string.`;
  }
  return site.error(
    'type',
    `Cannot compare ${describeValue(left)} with ${describeValue(right)}.${hint}`,
    frame,
  );
}
