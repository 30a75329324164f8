import { parseNumber, plainString } from '@rplkit/engine';

/** What a cell's format says about its number. Nothing of it rounds. */
export type NumberFormat =
  | { readonly kind: 'date' | 'dateTime' | 'time' }
  /** Such as `00000` for a postal code, whose first zeros are in no other place. */
  | { readonly kind: 'code'; readonly mask: string }
  | { readonly kind: 'number'; readonly decimals: number };

const DAY = 86_400_000;
/** A spreadsheet keeps this many digits. Those after them in its file are the noise of binary fractions. */
const DIGITS = 15;

/** The formats that a workbook names by number alone. Those from 27 on are East Asian and Thai. */
// prettier-ignore
const BUILT_IN: readonly (readonly [first: number, last: number, code: string])[] = [
  [2, 2, '0.00'], [4, 4, '0.00'], [7, 8, '0.00'], [39, 40, '0.00'], [43, 44, '0.00'],
  [14, 17, 'd'], [18, 21, 'h'], [22, 22, 'd h'], [45, 47, 'h'],
  [27, 31, 'd'], [32, 35, 'h'], [36, 36, 'd'], [50, 58, 'd'], [71, 74, 'd'], [75, 76, 'h'], [77, 77, 'd h'],
];

export function builtInFormat(id: number): string {
  return BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? '';
}

export function readFormat(code: string): NumberFormat {
  const [mask = ''] = code.replace(/[\\"]/g, '').split(';');
  if (/^0[0 -]*0$/.test(mask)) return { kind: 'code', mask };
  // Literal text, padding, colours, conditions and locales say nothing. [h] is elapsed time.
  const [bare = ''] = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, '').split(';');
  const hasTime = /[hs]/i.test(bare);
  if (/[dy]/i.test(bare) || (!hasTime && /m/i.test(bare))) return { kind: hasTime ? 'dateTime' : 'date' };
  if (hasTime) return { kind: 'time' };
  return { kind: 'number', decimals: /[%e]/i.test(bare) ? 0 : (/\.(0+)/.exec(bare)?.[1]?.length ?? 0) };
}

/** A numeric cell in a spelling that has one reading. */
export function spellNumber(stored: string, format: NumberFormat | undefined, from1904: boolean): string {
  const value = Number(stored);
  if (!Number.isFinite(value)) return stored;
  if (format && format.kind !== 'number' && format.kind !== 'code')
    return spellDays(value, format.kind, from1904) ?? stored;
  const integer = /^(-?\d+)(?:\.0*)?$/.exec(stored)?.[1];
  // Its last digits are lost, and in this spelling reading it says so.
  if (!integer && Math.abs(value) >= 10 ** DIGITS) return value.toExponential(DIGITS - 1).toUpperCase();
  const digits = integer ?? plainString(parseNumber(value.toPrecision(DIGITS), Infinity) ?? value);
  if (format?.kind === 'code') return masked(digits, format.mask);
  if (!format?.decimals) return digits;
  const [whole, fraction = ''] = digits.split('.');
  return `${whole}.${fraction.padEnd(format.decimals, '0')}`;
}

function masked(digits: string, mask: string): string {
  const places = mask.replace(/[^0]/g, '').length;
  if (!/^\d+$/.test(digits) || digits.length > places) return digits;
  const padded = [...digits.padStart(places, '0')];
  return mask.replace(/0/g, () => padded.shift() ?? '');
}

function spellDays(days: number, kind: 'date' | 'dateTime' | 'time', from1904: boolean): string | undefined {
  if (days < 0 || days > 2_958_466) return undefined;
  const elapsed = Math.round(days * DAY);
  // Excel counts a 29 February 1900, which never was.
  const dayZero = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 60 ? 31 : 30);
  const [date = '', time = ''] = new Date(dayZero + elapsed).toISOString().split(/T|(?:\.000)?Z/);
  if (kind === 'time' && days < 366)
    return String(Math.floor(elapsed / (DAY / 24))).padStart(2, '0') + time.slice(2);
  // Day 0 is what a formula makes of an empty cell.
  if (days < 1 && !from1904) return undefined;
  return kind === 'date' && elapsed % DAY === 0 ? date : `${date} ${time}`;
}
