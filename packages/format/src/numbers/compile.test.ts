import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseNumber } from '../decimals/convert';
import { FormatError } from '../format-error';
import { parseLocale } from '../locale';
import { decimalFormat, fractionDigitsFormat, numberFormat } from './compile';
import { hasNumberData } from './locale-data';
import { DEFAULT_SYMBOLS } from './symbols';

const print = (pattern: string, text: string, locale = 'en_US') =>
  numberFormat(pattern, parseLocale(locale)).format(parseNumber(text, 1000)!);

test.each([
  ['number', '1234.5675', '1,234.568'],
  ['number', '-0.0001', '-0'],
  ['currency', '-5', '($5.00)'],
  ['percent', '0.125', '12%'],
  ['computer', '0.12345678901234567891', '0.1234567890123457'],
  ['', '1234.56789012', '1,234.56789012'],
  ['0.00', '2.665', '2.66'],
  ['#.##', '0.5', '0.5'],
  ['#.00', '0.5', '.50'],
  ['#', '0', '0'],
  ['0.', '3', '3.'],
  ['0,000', '5', '0,005'],
  ['#,##,###', '12345678', '12,345,678'],
  ["'#'0 o''clock", '3', "#3 o'clock"],
  ['¤¤ 0‰', '0.5', 'USD 500‰'],
  ['0.0;x', '-1.5', 'x1.5'],
  ['0.0;0.0', '-1.5', '-1.5'],
  ['abc', '1.5', 'abc2'],
  ['0 a.0', '1.5', '1.5 a'],
  ['0.00E00', '0.012345', '1.23E-02'],
  ['##0.##E0', '12345', '12.345E3'],
  ['0.0E0', '999', '1.0E3'],
])('%j prints %s as %s', (pattern, text, expected) => {
  expect(print(pattern, text)).toBe(expected);
});

test.each([
  ['fr_FR', '1\u00a0234,50 €'],
  ['de', '¤ 1.234,50'],
  ['de_US', 'USD 1.234,50'],
  ['en_JP', 'JPY1,234'],
  ['ja_JP', '￥1,234'],
  ['th_TH_TH', '฿๑,๒๓๔.๕๐'],
])('money in %s', (locale, expected) => {
  expect(print('currency', '1234.5', locale)).toBe(expected);
  expect(hasNumberData(parseLocale(locale))).toBe(true);
});

test('a language that Java lacks comes from Intl, and an unknown one from the root locale', () => {
  expect(hasNumberData(parseLocale('af_ZA'))).toBe(false);
  expect(print('0.0', '1.5', 'af_ZA')).toBe('1,5');
  expect(print('number', '1234.5', '__proto__')).toBe('1,234.5');
});

test.each(['0.0.0', '0#', '0.#0', '#,', '0.0,0', "0'", '0%%', '0E', ';0', '0;0;0', '0;;roundingMode=up'])(
  'rejects %j',
  (pattern) => {
    expect(() => print(pattern, '1')).toThrow('is not a valid number pattern');
  },
);

test.each([
  ['0.0', 0.15, '0.1'],
  ['0.0', 0.45, '0.5'],
  ['0.0', 0.25, '0.2'],
  ['#.###', 0.0005, '0'],
  ['0', 75809079354090100, '75809079354090096'],
  ['0', -0, '-0'],
  ['0;(0)', -Infinity, '(Infinity)'],
  ['$0', NaN, 'NaN'],
])('%j prints the double %d as %s', (pattern, double, expected) => {
  expect(decimalFormat(pattern, DEFAULT_SYMBOLS).format(double)).toBe(expected);
});

test('a localized pattern is written in its own symbols', () => {
  const symbols = {
    ...DEFAULT_SYMBOLS,
    decimalSeparator: ',',
    groupingSeparator: '.',
    digit: '!',
    patternSeparator: '|',
  };
  expect(decimalFormat('!.!!0,00|(!)', { ...symbols, localizedPattern: true }).format(-1234.5)).toBe(
    '(1.234,50)',
  );
});

test('bounds on the decimals keep the locale and drop grouping', () => {
  expect(fractionDigitsFormat(2, 3, parseLocale('de_DE')).format(1234.5)).toBe('1234,50');
});

test('any pattern prints a digit or raises FormatError', () => {
  const patterns = fc.string({ unit: fc.constantFrom(..."##00,.;'%E-¤‰ a"), maxLength: 10 });
  fc.assert(
    fc.property(patterns, fc.double({ min: -1e300, max: 1e300, noNaN: true }), (pattern, double) => {
      let text = '';
      try {
        text = decimalFormat(pattern, DEFAULT_SYMBOLS).format(double);
      } catch (error) {
        return error instanceof FormatError;
      }
      return /\d/.test(text);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('a misplaced grouping separator is named, with the cure', () => {
  const symbols = {
    ...DEFAULT_SYMBOLS,
    localizedPattern: true,
    groupingSeparator: ' ',
    decimalSeparator: ',',
  };
  expect(() => decimalFormat('# ##0,00 kr', symbols)).toThrow(
    /" " is the grouping separator.* as in # ##0,00' kr'\.$/,
  );
  expect(decimalFormat("# ##0,00' kr'", symbols).format(1234)).toBe('1 234,00 kr');
  expect(() => print('#.##0,00', '1')).toThrow('a pattern groups with ,');
});

test('everyday patterns print small numbers as they print them in other digits', () => {
  const arabic = { ...DEFAULT_SYMBOLS, zeroDigit: '\u0660' };
  const patterns = fc.constantFrom('0', '#,##0', '#,##0.00', '0.###', '#,##0.0#', '0.000', '0.0%');
  fc.assert(
    fc.property(patterns, fc.integer(), fc.nat(5), fc.nat(9), (pattern, units, scale, dropped) => {
      const number = parseNumber(`${Math.trunc(units / 10 ** dropped)}e-${scale}`, 1000)!;
      const general = decimalFormat(pattern, arabic).format(number);
      expect(decimalFormat(pattern, DEFAULT_SYMBOLS).format(number)).toBe(
        general.replace(/[\u0660-\u0669]/g, (digit) => String(digit.charCodeAt(0) - 0x660)),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});
