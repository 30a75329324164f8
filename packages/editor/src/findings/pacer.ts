import { setImmediate as nextTurn } from 'node:timers/promises';

/** Long enough for the completion that follows a keystroke to arrive first. */
const PAUSE_MS = 20;
/** While keys come faster than findings can be made, making them would only hold up completion. */
const LONGEST_PAUSE_MS = 120;
const POLL_MS = 400;
const LONGEST_POLL_MS = 2000;
/** The protocol's library takes several turns of the event loop to read a request and write its answer. */
const TURNS = 10;

/** Lets waiting requests be answered, and says whether a newer edit has made the rest of the work needless. */
export type IsOvertaken = () => Promise<boolean>;

/** Runs some work soon after each edit, and now and then without one, since files change on the disk too. */
export class Pacer {
  private timer: NodeJS.Timeout | undefined;
  private edits = 0;
  /** How many of the edits the last whole run had seen, and how long the last with an edit took. */
  private done = { edits: 0, milliseconds: 0 };
  private isRunning = false;
  private isStopped = false;

  constructor(private readonly work: (isOvertaken: IsOvertaken) => Promise<unknown>) {}

  wake(): void {
    this.edits++;
    this.schedule(this.pause());
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  private pause(): number {
    const isBehind = this.edits - this.done.edits > 1;
    return Math.max(PAUSE_MS, isBehind ? Math.min(LONGEST_PAUSE_MS, this.done.milliseconds) : 0);
  }

  private schedule(delay: number): void {
    clearTimeout(this.timer);
    if (!this.isStopped && !this.isRunning) this.timer = setTimeout(() => void this.run(), delay).unref();
  }

  private async run(): Promise<void> {
    const [{ edits }, started] = [this, performance.now()];
    const isOvertaken: IsOvertaken = async () => {
      for (let turn = 0; turn < TURNS; turn++) await nextTurn();
      return this.edits !== edits || this.isStopped;
    };
    this.isRunning = true;
    if (!(await isOvertaken())) await this.work(isOvertaken);
    this.isRunning = false;
    if (this.edits !== edits) return this.schedule(this.pause());
    const milliseconds = performance.now() - started;
    const wasPoll = edits === this.done.edits;
    if (!wasPoll) this.done = { edits, milliseconds };
    // Looking for changes in a large workspace must not keep a processor busy.
    this.schedule(Math.max(POLL_MS, wasPoll ? Math.min(LONGEST_POLL_MS, 10 * milliseconds) : 0));
  }
}
