import { FormatError } from '../format-error';
import {
  bigPowerOfTen,
  Decimal,
  fromUnits,
  powerOfTen,
  shiftLeft,
  withoutTrailingZeros,
  type Num,
} from './decimal';
import { tooManyDigits } from './digit-limit';

const NUMBER_SYNTAX = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
/** Reading other scripts' digits is slow, so longer text in them is no number. */
const MAX_FOREIGN_LENGTH = 10_000;
/** Every decimal of this many digits survives the trip to a double and back. */
const DOUBLE_DIGITS = 15;
const DOUBLE_DIGITS_BOUND = 10 ** DOUBLE_DIGITS;

/** Reads the syntax of Java's BigDecimal, keeping trailing zeros. Other text gives undefined. */
export function parseNumber(text: string, maxDigits: number): Num | undefined {
  return (
    (text.length <= Math.min(DOUBLE_DIGITS, maxDigits) ? parseShort(text) : undefined) ??
    parseAny(text, maxDigits)
  );
}

/** The common case: a few digits, with at most one point inside them. */
function parseShort(text: string): Num | undefined {
  let units = 0;
  let scale = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >= 0 && digit <= 9) units = units * 10 + digit;
    else if (text[at] === '.' && scale === 0 && at < text.length - 1) scale = text.length - 1 - at;
    else return undefined;
  }
  return text === '' ? undefined : fromUnits(units, scale);
}

function parseAny(text: string, maxDigits: number): Num | undefined {
  const parts = NUMBER_SYNTAX.exec(text) ?? NUMBER_SYNTAX.exec(withAsciiDigits(text));
  if (!parts) return undefined;
  const [, sign = '', whole = '', fraction = '', exponent = '0'] = parts;
  if (whole === '' && fraction === '') return undefined;
  const digits = (whole + fraction).replace(/^0+/, '');
  const scale = fraction.length - Number(exponent);
  if (digits === '' && scale <= 0) return 0;
  if (Math.max(digits.length, digits.length - scale, scale) > maxDigits) throw tooManyDigits(maxDigits);
  const units = digits.length <= DOUBLE_DIGITS ? Number(`${sign}0${digits}`) : BigInt(sign + digits);
  return scale < 0 ? fromUnits(shiftLeft(units, -scale), 0) : fromUnits(units, scale);
}

/** Java reads the digits of every script. Unicode keeps each script's ten in a run that starts at zero. */
function withAsciiDigits(text: string): string {
  if (text.length > MAX_FOREIGN_LENGTH || /[^\p{Nd}eE.+-]|[^\0-\uffff]/u.test(text)) return '';
  return text.replace(/(?!\d)\p{Nd}/gu, (digit) => {
    let value = 0;
    while (/\p{Nd}/u.test(String.fromCharCode(digit.charCodeAt(0) - value - 1))) value++;
    return String(value);
  });
}

/** The exact decimal that the double's shortest spelling shows. NaN and the infinities stay as they are. */
export function fromDouble(n: number): Num {
  if (Number.isSafeInteger(n)) return n + 0;
  for (let scale = 1, power = 10; scale <= DOUBLE_DIGITS; scale++, power *= 10) {
    const units = Math.round(n * power);
    if (!(Math.abs(units) < DOUBLE_DIGITS_BOUND)) break;
    if (units / power === n) return new Decimal(units, scale);
  }
  return parseNumber(String(n), Infinity) ?? n;
}

export function fromBigInt(n: bigint): Num {
  return fromUnits(n, 0);
}

/** The nearest double. */
export function toDouble(n: Num): number {
  if (typeof n === 'number') return n;
  const quotient = typeof n.units === 'number' ? n.units / powerOfTen(n.scale) : NaN;
  return Number.isNaN(quotient) ? Number(`${n.units}e-${n.scale}`) : quotient;
}

/** One form for every finite number. The others have no exact value, which is an error. */
export function toDecimal(n: Num): Decimal {
  const exact = typeof n === 'number' ? fromDouble(n) : n;
  if (typeof exact !== 'number') return exact;
  if (!Number.isFinite(exact)) throw new FormatError('arithmetic', `Cannot calculate with ${exact}.`);
  return new Decimal(exact, 0);
}

/** Drops the fraction. */
export function toBigInt(n: Num): bigint {
  const { units, scale } = toDecimal(n);
  return BigInt(units) / bigPowerOfTen(scale);
}

/** All digits, with no exponent and no trailing zeros. */
export function plainString(n: Num): string {
  const exact = typeof n === 'number' ? fromDouble(n) : n;
  if (typeof exact === 'number' || exact.scale === 0) return String(exact);
  return withoutTrailingZeros(exact.toString());
}
