import { type Context, numberToText } from '@rplkit/xml';

export interface NumberStyle {
  readonly format: string;
  readonly isAlphabetic: boolean;
  readonly groupingSeparator: string;
  readonly groupingSize: number;
}

const TOKEN = /([\p{L}\p{N}]+)/u;
const DIGIT = /^\p{Nd}$/u;
/** Far beyond any real format, and short enough to split without care. */
const LONGEST_FORMAT = 10_000;

/** Section 7.7.1 of XSLT 1.0. */
export function formatNumbers(numbers: readonly number[], context: Context, style: NumberStyle): string {
  if (numbers.length === 0) return '';
  // Punctuation stands at the even places, and format tokens at the odd ones.
  const parts = context.charge(style.format.slice(0, LONGEST_FORMAT)).split(TOKEN);
  if (parts.length === 1) parts.push('1', '');
  let text = '';
  numbers.forEach((number, index) => {
    const at = Math.min(2 * index + 1, parts.length - 2);
    const before = index > 0 && at === 1 ? '.' : parts[at - 1];
    text += before + formatNumber(number, parts[at] ?? '1', style, context);
    context.checkLength(text.length);
  });
  return text + parts.at(-1);
}

function formatNumber(number: number, token: string, style: NumberStyle, context: Context): string {
  const characters = [...token];
  const last = characters.at(-1) ?? '1';
  if (DIGIT.test(last)) return decimal(number, zeroOf(last), characters.length, style);
  if (number > 0 && Number.isSafeInteger(number)) {
    const isRoman = (token === 'i' || token === 'I') && !style.isAlphabetic;
    if (isRoman && number <= 4000) return token === 'I' ? roman(number) : roman(number).toLowerCase();
    const alphabet =
      isRoman || characters.length > 1 ? undefined : ALPHABETS.find((letters) => letters.includes(token));
    if (alphabet) return alphabetic(number, alphabet.slice(alphabet.indexOf(token)));
    if (!isRoman)
      context.noteDeparture?.(
        `The format "${token.slice(0, 40)}" gives digits here, and other characters in the JDK.`,
      );
  }
  return decimal(number, ASCII_ZERO, 1, style);
}

const ASCII_ZERO = 0x30;

/** Unicode keeps digits in runs of ten, from zero. */
function zeroOf(digit: string): number {
  const code = digit.codePointAt(0) ?? ASCII_ZERO;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return code - ((code - first) % 10);
}

function decimal(number: number, zero: number, width: number, style: NumberStyle): string {
  const digits = numberToText(number).padStart(width, '0');
  let text = '';
  for (let index = 0; index < digits.length; index++) {
    const startsGroup =
      index > 0 && style.groupingSize > 0 && (digits.length - index) % style.groupingSize === 0;
    text += (startsGroup ? style.groupingSeparator : '') + String.fromCodePoint(zero + Number(digits[index]));
  }
  return text;
}

const ALPHABETS = [
  'abcdefghijklmnopqrstuvwxyz',
  'ABCDEFGHIJKLMNOPQRSTUVWXYZ',
  'αβγδεζηθικλμνξοπρςστυφχψω',
  'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ',
  'абвгдежзийклмнопрстуфхцчшщъыьэюя',
  'АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ',
];

function alphabetic(number: number, letters: string): string {
  // With one letter, the text would be as long as the number is large.
  if (letters.length < 2) return String(number);
  let text = '';
  for (let rest = number; rest > 0; rest = Math.floor((rest - 1) / letters.length)) {
    text = letters.charAt((rest - 1) % letters.length) + text;
  }
  return text;
}

const ROMAN = {
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
};

function roman(number: number): string {
  let text = '';
  let rest = number;
  for (const [numeral, value] of Object.entries(ROMAN)) {
    text += numeral.repeat(Math.floor(rest / value));
    rest %= value;
  }
  return text;
}
