import type { Box } from './box';
import { LINE, PARAGRAPH, SEAM, SPACE, TOUCHING } from './look';

const STRIKE = '~~';
const ENDS_IN_NUMBER = /\p{Nd}[.,]?$/u;
const STARTS_WITH_DIGIT = /^\p{Nd}/u;
const STARTS_WITH_AMOUNT = /^[\p{Nd}\p{Sc}]/u;
const STARTS_WITH_WORD = /^[\p{L}\p{N}\p{Sc}]/u;
const CENTS = /^\d\d(?!\d)/;

/** The text so far. A gap is held back until more text follows, and of several the widest counts. */
export class Lines {
  readonly lines: string[] = [];
  /** How many pieces of text have been written. */
  count = 0;
  /** What the next line begins with, such as a list item's number. */
  marker = '';
  private gap = LINE;
  private lastText = '';
  private lastBox: Box | undefined;
  private isStriking = false;
  private followsNote = false;

  part(gap: number): void {
    if (gap > this.gap) this.gap = gap;
    if (gap >= LINE) this.endStrike();
  }

  /** `<br>`, of which two leave an empty line. */
  breakLine(): void {
    this.part(this.gap >= LINE ? PARAGRAPH : LINE);
  }

  write(text: string, box: Box): void {
    const { lines, gap } = this;
    const opening = box.isStruck && !this.isStriking ? STRIKE : '';
    if (gap >= LINE) {
      if (gap === PARAGRAPH && lines.length > 0) lines.push('');
      lines.push(this.marker + opening + text);
      this.marker = '';
    } else {
      if (!box.isStruck) this.endStrike();
      this.append((gap === SPACE ? ' ' : this.jointBefore(text, box)) + opening + text);
    }
    this.isStriking = box.isStruck;
    this.followsNote = false;
    this.gap = TOUCHING;
    this.lastText = text.length === 1 && gap < SPACE ? this.lastText.slice(-2) + text : text;
    this.lastBox = box;
    this.count++;
  }

  /** Adds to the last text, even when its line has ended. */
  annotate(note: string): void {
    this.endStrike();
    this.append(` ${note}`);
    this.followsNote = true;
  }

  toString(): string {
    this.endStrike();
    return this.lines.join('\n');
  }

  private append(text: string): void {
    this.lines[this.lines.length - 1] += text;
  }

  private endStrike(): void {
    if (this.isStriking) this.append(STRIKE);
    this.isStriking = false;
  }

  /** What stands between two pieces of text that touch, so that numbers that look apart stay apart. */
  private jointBefore(text: string, box: Box): string {
    const { lastBox: last = box, lastText } = this;
    if (this.followsNote) return STARTS_WITH_WORD.test(text) ? ' ' : '';
    if (last.isStruck !== box.isStruck) {
      const meetsAmount = last.isStruck
        ? STARTS_WITH_AMOUNT.test(text)
        : ENDS_IN_NUMBER.test(lastText.slice(-3));
      return meetsAmount ? ' ' : '';
    }
    if (!STARTS_WITH_DIGIT.test(text)) return '';
    const ending = lastText.slice(-3);
    if (!ENDS_IN_NUMBER.test(ending)) return '';
    const isShifted = box.shift !== last.shift;
    // After "$19." come its cents, but after "only $25." may come a footnote.
    if (/[.,]$/.test(ending)) return isShifted && !CENTS.test(text) ? box.shift : '';
    if (isShifted) return box.shift || ' ';
    return this.gap === SEAM || box.fontSize !== last.fontSize || box.color !== last.color ? ' ' : '';
  }
}
