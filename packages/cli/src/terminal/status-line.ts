const PLAIN_EVERY_MS = 5_000;
const CLEAR_LINE = '\r\x1B[K';

export type Screen = Pick<NodeJS.WriteStream, 'isTTY' | 'columns'> & { write(text: string): unknown };

/** A line that redraws itself on a terminal, and is written every few seconds anywhere else. */
export class StatusLine {
  readonly isAnimated: boolean;
  private lastPlainAt = -Infinity;

  constructor(private readonly screen: Screen = process.stderr) {
    this.isAnimated = screen.isTTY && process.env.TERM !== 'dumb';
  }

  show(line: string, at: number = performance.now()): void {
    if (this.isAnimated) this.screen.write(CLEAR_LINE + line.slice(0, (this.screen.columns || 80) - 1));
    else if (at - this.lastPlainAt >= PLAIN_EVERY_MS) {
      this.lastPlainAt = at;
      this.screen.write(`${line}\n`);
    }
  }

  clear(): void {
    if (this.isAnimated) this.screen.write(CLEAR_LINE);
  }
}
