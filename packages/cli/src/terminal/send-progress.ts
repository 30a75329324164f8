import { type SendProgress, totalOf } from '@rplkit/send';
import { printable } from './output';

const BAR_WIDTH = 24;
const PLAIN_EVERY_MS = 5_000;
const WAITING_EVERY_MS = 15_000;
const RATE_WINDOW_MS = 20_000;
const CLEAR_LINE = '\r\x1B[K';

type Screen = Pick<NodeJS.WriteStream, 'isTTY' | 'columns'> & { write(text: string): unknown };

interface Sample {
  readonly at: number;
  readonly done: number;
}

export function formatCount(count: number): string {
  return Math.round(count).toLocaleString('en-US');
}

export function formatSeconds(seconds: number): string {
  const whole = Math.max(1, Math.round(seconds));
  if (whole < 60) return `${whole}s`;
  if (whole < 3600) return `${Math.floor(whole / 60)}m ${whole % 60}s`;
  return `${Math.floor(whole / 3600)}h ${Math.floor((whole % 3600) / 60)}m`;
}

/** A bar that redraws itself on a terminal, and a plain line every few seconds anywhere else. */
export class ProgressDisplay {
  private readonly animated: boolean;
  private samples: Sample[] = [];
  private lastWaitingAt = -Infinity;
  private lastPlainAt = -Infinity;

  constructor(private readonly screen: Screen = process.stderr) {
    this.animated = screen.isTTY && process.env.TERM !== 'dumb';
  }

  update({ counts, total, waiting }: SendProgress, at: number = performance.now()): void {
    const done = totalOf(counts);
    this.samples = [...this.samples.filter((sample) => at - sample.at <= RATE_WINDOW_MS), { at, done }];
    const fraction = total ? Math.min(1, done / total) : undefined;
    const line = [
      total
        ? `${formatCount(done)} of ${formatCount(Math.max(done, total))} rows`
        : `${formatCount(done)} rows`,
      ...this.pace(total && total - done),
      ...(counts.failed > 0 ? [`${formatCount(counts.failed)} failed`] : []),
      ...(waiting === undefined ? [] : ['waiting']),
    ].join(', ');
    // The bar's line has no room for a server's reply.
    if (waiting !== undefined && at - this.lastWaitingAt >= WAITING_EVERY_MS) {
      this.lastWaitingAt = at;
      this.note(`Waiting: ${waiting.replace(/\s+/g, ' ')}`);
    }

    if (this.animated) {
      this.screen.write(CLEAR_LINE + `${barOf(fraction)}${line}`.slice(0, (this.screen.columns || 80) - 1));
    } else if (total !== undefined || done > 0) {
      if (at - this.lastPlainAt < PLAIN_EVERY_MS) return;
      this.lastPlainAt = at;
      this.screen.write(`${line}\n`);
    }
  }

  readonly note = (text: string): void => {
    this.clear();
    this.screen.write(`${printable(text)}\n`);
  };

  clear(): void {
    if (this.animated) this.screen.write(CLEAR_LINE);
  }

  /** From recent samples, so that neither an earlier run nor a wait for workers distorts it. */
  private pace(rowsLeft: number | undefined): string[] {
    const [first, last] = [this.samples[0], this.samples.at(-1)];
    if (first === undefined || last === undefined || last.done === first.done) return [];
    const perSecond = ((last.done - first.done) * 1000) / (last.at - first.at);
    const rate = `${perSecond < 10 ? perSecond.toFixed(1) : formatCount(perSecond)}/s`;
    return rowsLeft !== undefined && rowsLeft > 0
      ? [rate, `${formatSeconds(rowsLeft / perSecond)} left`]
      : [rate];
  }
}

function barOf(fraction: number | undefined): string {
  if (fraction === undefined) return '';
  const filled = Math.floor(fraction * BAR_WIDTH);
  return `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${Math.floor(fraction * 100)}% `;
}
