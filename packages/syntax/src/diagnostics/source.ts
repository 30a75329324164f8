/** UTF-16 offsets into a source; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A named text, and the lines and columns of its offsets. */
export class Source {
  private starts: Uint32Array | undefined;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {}

  positionAt(offset: number): Position {
    const starts = this.lineStarts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  offsetAt({ line, column }: Position): number {
    return Math.min((this.lineStarts()[line - 1] ?? this.text.length) + column - 1, this.text.length);
  }

  /** The text of a line, without its line break. */
  line(line: number): string {
    const starts = this.lineStarts();
    const start = starts[line - 1] ?? this.text.length;
    let end = starts[line] ?? this.text.length;
    while (end > start && (this.text[end - 1] === '\n' || this.text[end - 1] === '\r')) end--;
    return this.text.slice(start, end);
  }

  excerpt(span: Span): string {
    return this.text.slice(span.start, span.end);
  }

  private lineStarts(): Uint32Array {
    return (this.starts ??= findLineStarts(this.text));
  }
}

// Counted first and kept off the heap, as a text can be millions of line breaks.
function findLineStarts(text: string): Uint32Array {
  const endsLine = (at: number): boolean => text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n');
  let count = 1;
  for (let at = 0; at < text.length; at++) if (endsLine(at)) count++;
  const starts = new Uint32Array(count);
  for (let at = 0, line = 1; line < count; at++) if (endsLine(at)) starts[line++] = at + 1;
  return starts;
}
