import { type SendProgress, totalOf } from '@rplkit/send';
import { printable } from './output';
import { type Screen, StatusLine } from './status-line';

const BAR_WIDTH = 24;
const WAITING_EVERY_MS = 15_000;
const RATE_WINDOW_MS = 20_000;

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
  private readonly status: StatusLine;
  private samples: Sample[] = [];
  private lastWaitingAt = -Infinity;

  constructor(private readonly screen: Screen = process.stderr) {
    this.status = new StatusLine(screen);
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

    if (this.status.isAnimated) this.status.show(barOf(fraction) + line, at);
    else if (total !== undefined || done > 0) this.status.show(line, at);
  }

  readonly note = (text: string): void => {
    this.clear();
    this.screen.write(`${printable(text)}\n`);
  };

  clear(): void {
    this.status.clear();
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
