import { toDecimal } from '../decimals/convert';
import { powerOfTen, unsignedDigits, type Decimal, type Num } from '../decimals/decimal';
import { shiftRight } from '../decimals/rounding';
import { decimalToRound, roundedDigits, timesPowerOfTen } from './digits';
import type { NumberPattern } from './pattern';
import type { DecimalSymbols } from './symbols';

export interface NumberFormat {
  format(n: Num): string;
}

const ZERO = '0'.charCodeAt(0);
const MOST_QUICK_DECIMALS = 3;
const MOST_QUICK_UNITS = 2 ** 30;
/** By width, and then by number. It fills as it is used. */
const DIGITS = Array.from({ length: MOST_QUICK_DECIMALS + 1 }, () =>
  new Array<string | undefined>(1000).fill(undefined),
);

/** Prints numbers as Java's DecimalFormat does. */
export class NumberPrinter implements NumberFormat {
  private readonly point: string;
  private readonly comma: string;
  private readonly digitOffset: number;
  /** Whether the pattern is like #,##0.00 or 0.###, as nearly all are. */
  private readonly isEveryday: boolean;

  constructor(
    private readonly pattern: NumberPattern,
    private readonly symbols: DecimalSymbols,
  ) {
    const monetary = pattern.isMoney ? symbols.monetarySeparators : undefined;
    this.point = monetary?.decimal ?? symbols.decimalSeparator;
    this.comma = monetary?.grouping ?? symbols.groupingSeparator;
    this.digitOffset = symbols.zeroDigit.charCodeAt(0) - ZERO;
    const { exponentDigits, minInteger, minFraction, groupSize, alwaysShowsPoint } = pattern;
    this.isEveryday =
      this.digitOffset === 0 &&
      exponentDigits === 0 &&
      minInteger === 1 &&
      minFraction <= MOST_QUICK_DECIMALS &&
      (groupSize === 0 || groupSize === 3) &&
      !alwaysShowsPoint;
  }

  format(n: Num): string {
    if (Number.isNaN(n)) return this.symbols.nan;
    // The sign is settled before rounding, so -0.001 can print as -0.
    const isNegative = typeof n === 'number' ? n < 0 || Object.is(n, -0) : n.units < 0;
    const { prefix, suffix } = isNegative ? this.pattern.negative : this.pattern.positive;
    return prefix + this.unsigned(n) + suffix;
  }

  private unsigned(n: Num): string {
    const { shift, exponentDigits } = this.pattern;
    if (this.isEveryday && shift === 0 && typeof n === 'number' && (n | 0) === n && n >= 0)
      return this.quick(n, 0);
    let value: Decimal;
    if (typeof n === 'number' && !Number.isSafeInteger(n)) {
      const double = n * powerOfTen(shift);
      if (!Number.isFinite(double)) return this.symbols.infinity;
      value = decimalToRound(double, (shortest) => this.keptScale(shortest));
    } else {
      value = shift === 0 ? toDecimal(n) : timesPowerOfTen(toDecimal(n), shift);
    }
    const scale = this.keptScale(value);
    if (this.isEveryday && scale <= MOST_QUICK_DECIMALS) {
      const units =
        scale === value.scale ? value.units : shiftRight(value.units, value.scale - scale, 'even');
      if (typeof units === 'number' && Math.abs(units) < MOST_QUICK_UNITS)
        return this.quick(Math.abs(units), scale);
    }
    const digits = roundedDigits(value, scale);
    return exponentDigits === 0 ? this.fixed(digits, scale) : this.scientific(digits, scale);
  }

  /** How many of the value's decimals survive rounding; negative when whole digits go too. */
  private keptScale({ units, scale }: Decimal): number {
    const { exponentDigits, maxInteger, maxFraction } = this.pattern;
    if (exponentDigits === 0) return Math.min(scale, maxFraction);
    return scale - Math.max(0, unsignedDigits(units).length - maxInteger - maxFraction);
  }

  /** As `fixed`, from a table: turning a number into its digits is the slow part of printing it. */
  private quick(allUnits: number, allDecimals: number): string {
    const { minFraction, groupSize } = this.pattern;
    let [units, scale] = [allUnits | 0, allDecimals];
    for (; scale > minFraction && units % 10 === 0; scale--) units = (units / 10) | 0;
    const one = powerOfTen(scale) | 0;
    const decimals = Math.max(scale, minFraction);
    let text =
      decimals === 0 ? '' : this.point + digitsOf((units % one) * powerOfTen(decimals - scale), decimals);
    let whole = (units / one) | 0;
    for (; whole >= 1000; whole = (whole / 1000) | 0)
      text = (groupSize === 0 ? '' : this.comma) + digitsOf(whole % 1000, 3) + text;
    return digitsOf(whole, 1) + text;
  }

  private fixed(digits: string, scale: number): string {
    const { minInteger, minFraction, alwaysShowsPoint } = this.pattern;
    const padded = zeroPadded(digits === '0' ? '' : digits, scale + minInteger);
    const pointAt = padded.length - scale;
    let end = padded.length;
    while (end > pointAt + minFraction && padded.charCodeAt(end - 1) === ZERO) end--;
    let fraction = padded.slice(pointAt, end);
    if (fraction.length < minFraction) fraction += '0'.repeat(minFraction - fraction.length);
    const whole = pointAt === 0 && fraction === '' ? this.local('0') : this.grouped(padded, pointAt);
    return fraction !== '' || alwaysShowsPoint ? whole + this.point + this.local(fraction) : whole;
  }

  private grouped(digits: string, length: number): string {
    const size = this.pattern.groupSize;
    if (size === 0 || length <= size) return this.local(digits.slice(0, length));
    let at = length % size || size;
    let text = this.local(digits.slice(0, at));
    for (; at < length; at += size) text += this.comma + this.local(digits.slice(at, at + size));
    return text;
  }

  private scientific(digits: string, scale: number): string {
    const { minInteger, maxInteger, minFraction, alwaysShowsPoint, exponentDigits } = this.pattern;
    const magnitude = digits === '0' ? 1 : digits.length - scale;
    // Optional whole digits ask for an exponent that is a multiple of their number, as in engineering.
    const isStepped = maxInteger > 1 && maxInteger > minInteger;
    const wholeLength = isStepped
      ? magnitude - Math.floor((magnitude - 1) / maxInteger) * maxInteger
      : minInteger;
    const exponent = digits === '0' ? 0 : magnitude - wholeLength;
    let end = digits.length;
    while (digits.charCodeAt(end - 1) === ZERO) end--;
    const mantissa = this.local(
      digits.slice(0, end).padEnd(Math.max(minInteger + minFraction, wholeLength), '0'),
    );
    return (
      mantissa.slice(0, wholeLength) +
      (mantissa.length > wholeLength || alwaysShowsPoint ? this.point : '') +
      mantissa.slice(wholeLength) +
      this.symbols.exponentSeparator +
      (exponent < 0 ? this.symbols.minusSign : '') +
      this.local(zeroPadded(String(Math.abs(exponent)), exponentDigits))
    );
  }

  private local(digits: string): string {
    if (this.digitOffset === 0) return digits;
    return digits.replace(/\d/g, (digit) => String.fromCharCode(digit.charCodeAt(0) + this.digitOffset));
  }
}

/** For a number below 1,000. */
function digitsOf(number: number, width: number): string {
  return ((DIGITS[width] as (string | undefined)[])[number] ??= zeroPadded(String(number), width));
}

function zeroPadded(digits: string, length: number): string {
  return digits.length >= length ? digits : digits.padStart(length, '0');
}
