import { FormatError } from '../../format-error';

const QUOTED_LENGTH = 80;
const ZERO = 0x30;
const LARGEST_FIELD = 2 ** 31 - 1;
// Java's number parser takes the digits of any script, and an exponent.
const INTEGER = /^(-?)(\p{Nd}+)(?:E(-?\d+))?/u;
const DIGIT = /\p{Nd}/u;
/** No field that fits an integer needs more, and a bounded look keeps parsing linear. */
const LONGEST_NUMBER = 400;

export function quoted(text: string): string {
  return `"${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}"`;
}

/** A position in a text that is being read as a date. */
export class Scanner {
  position = 0;

  constructor(
    readonly text: string,
    private readonly pattern: string,
  ) {}

  fail(expected: string): never {
    const rest = this.text.slice(this.position);
    const problem = `expected ${expected}, but ${rest ? `found ${quoted(rest)}` : 'the text ends'}`;
    const message = `${quoted(this.text)} does not fit the date pattern ${quoted(this.pattern)}: ${problem}.`;
    throw new FormatError('format', message, this.position);
  }

  skipBlanks(): void {
    while (this.text[this.position] === ' ' || this.text[this.position] === '\t') this.position++;
  }

  literal(text: string): void {
    if (!this.text.startsWith(text, this.position)) this.fail(quoted(text));
    this.position += text.length;
  }

  /** Whether `name` comes next, in any letter case. */
  sees(name: string): boolean {
    if (name === '') return false;
    // Folding is slow, and most names differ from the text in their first letters.
    for (let at = 0; at < name.length && this.position + at < this.text.length; at++) {
      const [next, wanted] = [this.text.charCodeAt(this.position + at), name.charCodeAt(at)];
      if ((next | wanted) >= 0x80) break;
      if ((next | 0x20) !== (wanted | 0x20)) return false;
    }
    const seen = this.text.slice(this.position, this.position + name.length);
    return seen === name || fold(seen) === fold(name);
  }

  /** Reads the longest of the names that comes next, and gives its index. */
  name(names: readonly string[]): number | undefined {
    let best: number | undefined;
    let length = 0;
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as string;
      if (name.length > length && this.sees(name)) [best, length] = [index, name.length];
    }
    this.position += length;
    return best;
  }

  /** Reads what a sticky expression matches here. */
  match(expression: RegExp): RegExpExecArray | undefined {
    expression.lastIndex = this.position;
    const match = expression.exec(this.text) ?? undefined;
    this.position += match?.[0].length ?? 0;
    return match;
  }

  /** Reads an integer that stops at `end` or sooner. */
  integer(what: string, end = this.position + LONGEST_NUMBER): number {
    const plain = this.plainInteger(end);
    if (plain !== undefined) return plain;
    const match = INTEGER.exec(this.text.slice(this.position, end));
    if (!match) this.fail(what);
    const [whole, sign, digits = '', exponent = '0'] = match;
    const value = Math.trunc(Number(`${sign}${digits.replace(/\D/gu, digitValue)}e${exponent}`));
    if (Math.abs(value) > LARGEST_FIELD) this.fail(`a smaller number for ${what}`);
    this.position += whole.length;
    return value;
  }

  /** The common case: a few ASCII digits, and nothing after them that could be more of the number. */
  private plainInteger(end: number): number | undefined {
    const { text, position } = this;
    let value = 0;
    let at = position;
    for (; at < end && at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 0x7f || text[at] === 'E') return undefined;
      if (code < ZERO || code > ZERO + 9) break;
      value = value * 10 + code - ZERO;
    }
    if (at === position || value > LARGEST_FIELD) return undefined;
    this.position = at;
    return value;
  }
}

/** Unicode lays out each script's digits from 0 to 9 in a row. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let below = 0;
  while (DIGIT.test(String.fromCodePoint(code - below - 1))) below++;
  return `${below % 10}`;
}

/** Upper case first, so that both Greek sigmas and all Turkish i's come out alike. */
function fold(text: string): string {
  return text.replaceAll('İ', 'i').toUpperCase().toLowerCase();
}
