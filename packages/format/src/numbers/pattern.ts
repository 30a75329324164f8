import { FormatError } from '../format-error';
import { DEFAULT_SYMBOLS, type DecimalSymbols } from './symbols';

export interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

/** What a DecimalFormat pattern asks for. */
export interface NumberPattern {
  readonly positive: Affixes;
  readonly negative: Affixes;
  readonly minInteger: number;
  /** Matters only beside an exponent. */
  readonly maxInteger: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  /** 0 for no grouping. */
  readonly groupSize: number;
  readonly alwaysShowsPoint: boolean;
  /** 0 for no exponent. */
  readonly exponentDigits: number;
  /** The power of ten to multiply by: 2 for per cent, 3 for per mille. */
  readonly shift: number;
  readonly isMoney: boolean;
}

/** One side of the `;`. */
interface Subpattern {
  prefix: string;
  suffix: string;
  /** The number itself, spelt with `#`, `0`, `,` and `.`. */
  picture: string;
  exponentDigits: number;
  shift: number;
  isMoney: boolean;
}

/** Compiling cannot be interrupted, so its input is bounded. */
const MAX_PATTERN_LENGTH = 100_000;
const CURRENCY_SIGN = '¤';
const QUOTE = "'";

export function parsePattern(text: string, symbols: DecimalSymbols): NumberPattern {
  if (text.length > MAX_PATTERN_LENGTH) {
    throw new FormatError(
      'limit',
      `A number pattern is longer than ${MAX_PATTERN_LENGTH} characters. This limit is fixed.`,
    );
  }
  const reader = new PatternReader(text, symbols);
  const { prefix, suffix, picture, ...rest } = reader.subpattern('positive');
  const negative = reader.atEnd() ? undefined : reader.subpattern('negative');
  const differs = negative !== undefined && (negative.prefix !== prefix || negative.suffix !== suffix);
  return {
    ...rest,
    ...(text === '' ? EVERY_DIGIT : layoutOf(picture, text, symbols)),
    positive: { prefix, suffix },
    negative: differs ? negative : { prefix: symbols.minusSign + prefix, suffix },
    isMoney: rest.isMoney || (negative?.isMoney ?? false),
  };
}

type Layout = Omit<NumberPattern, keyof Subpattern | 'positive' | 'negative'>;

const EVERY_DIGIT: Layout = {
  minInteger: 0,
  maxInteger: Infinity,
  minFraction: 0,
  maxFraction: Infinity,
  groupSize: 3,
  alwaysShowsPoint: false,
};

function layoutOf(picture: string, text: string, symbols: DecimalSymbols): Layout {
  const [grouped = '', fraction, extra] = picture.split('.', 3);
  if (extra !== undefined) throw malformed(text, 'it has more than one decimal point');
  if (grouped.endsWith(',') || fraction?.includes(',')) {
    throw malformed(text, misplacedGrouping(text, symbols));
  }
  const whole = grouped.replaceAll(',', '');
  if (whole.includes('0#')) throw malformed(text, '# cannot follow 0 before the decimal point');
  if (fraction?.includes('#0')) throw malformed(text, '0 cannot follow # after the decimal point');
  // With a point and no 0 at all, Java reads the # nearest to the point as 0.
  const impliesZero = fraction !== undefined && !picture.includes('0');
  return {
    minInteger: impliesZero && whole !== '' ? 1 : zerosIn(whole),
    maxInteger: whole.length,
    minFraction: impliesZero && whole === '' && fraction !== '' ? 1 : zerosIn(fraction ?? ''),
    maxFraction: fraction?.length ?? 0,
    groupSize: grouped.includes(',') ? grouped.length - grouped.lastIndexOf(',') - 1 : 0,
    alwaysShowsPoint: fraction !== undefined && (whole === '' || fraction === ''),
  };
}

/** An `xsl:decimal-format` may make a space or a point the separator, which then is easily written as text too. */
function misplacedGrouping(text: string, symbols: DecimalSymbols): string {
  const { groupingSeparator, digit, zeroDigit } = symbols.localizedPattern ? symbols : DEFAULT_SYMBOLS;
  const rule = 'must stand before a digit of the whole part';
  const end = Math.max(text.lastIndexOf(digit), text.lastIndexOf(zeroDigit)) + 1;
  const suffix = text.slice(end);
  const canQuote = suffix.includes(groupingSeparator) && !suffix.includes(QUOTE) && !text.includes(';');
  const cure = canQuote ? `; put text in quotes, as in ${text.slice(0, end)}'${suffix}'` : '';
  if (groupingSeparator !== ',')
    return `"${groupingSeparator}" is the grouping separator here, and ${rule}${cure}`;
  const swapped = '; a pattern groups with , and has . as its point, and the locale decides how they print';
  return `a grouping comma ${rule}${cure || (!symbols.localizedPattern && /\..*,/.test(text) ? swapped : '')}`;
}

function zerosIn(digits: string): number {
  return digits.replaceAll('#', '').length;
}

function malformed(text: string, reason: string, offset?: number): FormatError {
  const shown = text.length > 80 ? `${text.slice(0, 80)}…` : text;
  return new FormatError('format', `"${shown}" is not a valid number pattern: ${reason}.`, offset);
}

class PatternReader {
  private at = 0;
  /** The symbols in which the pattern is written. */
  private readonly syntax: DecimalSymbols;

  constructor(
    private readonly text: string,
    private readonly symbols: DecimalSymbols,
  ) {
    this.syntax = symbols.localizedPattern ? symbols : DEFAULT_SYMBOLS;
  }

  atEnd(): boolean {
    return this.at >= this.text.length;
  }

  /** Digits may come back after the suffix has begun: Java reads `0 a.0` as `0.0 a`. */
  subpattern(side: 'positive' | 'negative'): Subpattern {
    const part = { prefix: '', suffix: '', picture: '', exponentDigits: 0, shift: 0, isMoney: false };
    while (!this.atEnd()) {
      if (this.pictureCharacter() !== undefined) this.readNumber(part, side);
      else if (this.take(this.syntax.patternSeparator)) return this.endAtSeparator(part, side);
      else part[part.picture === '' ? 'prefix' : 'suffix'] += this.readAffixText(part);
    }
    return part;
  }

  private endAtSeparator(part: Subpattern, side: 'positive' | 'negative'): Subpattern {
    if (this.text[this.at] === ';') {
      this.fail('options after ";;" came with FreeMarker 2.3.24 and are not RPL');
    }
    if (side === 'negative' || part.picture === '') {
      this.fail(
        `only one ${this.syntax.patternSeparator} is allowed, after the digits; put others in quotes`,
      );
    }
    return part;
  }

  private pictureCharacter(): string | undefined {
    const character = this.text[this.at];
    if (character === this.syntax.digit) return '#';
    if (character === this.syntax.zeroDigit) return '0';
    if (character === this.syntax.groupingSeparator) return ',';
    return character === this.syntax.decimalSeparator ? '.' : undefined;
  }

  private readNumber(part: Subpattern, side: 'positive' | 'negative'): void {
    for (let next; (next = this.pictureCharacter()) !== undefined; this.at++) part.picture += next;
    if (side === 'negative') {
      // Only the text around the negative number counts.
      while (this.take(this.syntax.exponentSeparator));
    } else if (this.take(this.syntax.exponentSeparator)) {
      if (part.exponentDigits > 0) this.fail('it has more than one exponent');
      while (this.take(this.syntax.zeroDigit)) part.exponentDigits++;
      if (part.exponentDigits === 0 || !/[#0]/.test(part.picture)) {
        this.fail("an exponent is written as in 0.0E0; put a letter E in quotes, as in 0'E'");
      }
    }
  }

  private readAffixText(part: Subpattern): string {
    if (this.take(QUOTE)) return this.take(QUOTE) ? QUOTE : this.readQuoted();
    if (this.take(CURRENCY_SIGN)) {
      part.isMoney = true;
      return this.take(CURRENCY_SIGN) ? this.symbols.currencyCode : this.symbols.currencySymbol;
    }
    const isPercent = this.take(this.syntax.percent);
    if (isPercent || this.take(this.syntax.perMille)) {
      if (part.shift > 0) this.fail('it has more than one per cent or per mille sign');
      part.shift = isPercent ? 2 : 3;
      return isPercent ? this.symbols.percent : this.symbols.perMille;
    }
    return this.take(this.syntax.minusSign) ? this.symbols.minusSign : this.text.charAt(this.at++);
  }

  private readQuoted(): string {
    let quoted = '';
    for (;;) {
      if (this.atEnd()) this.fail("a quote is not closed; write '' for an apostrophe");
      if (!this.take(QUOTE)) quoted += this.text.charAt(this.at++);
      else if (this.take(QUOTE)) quoted += QUOTE;
      else return quoted;
    }
  }

  private take(symbol: string): boolean {
    if (symbol === '' || !this.text.startsWith(symbol, this.at)) return false;
    this.at += symbol.length;
    return true;
  }

  private fail(reason: string): never {
    throw malformed(this.text, reason, this.at);
  }
}
