import type { Notice } from './ast/statements';
import { diagnose } from './diagnostics/diagnostic';
import { RplError } from './diagnostics/rpl-error';
import type { Source, Span } from './diagnostics/source';

export interface ParseOptions {
  /** Whether `$<x>` interpolates, as `${x}` does. */
  readonly angleInterpolation?: boolean;
  /** How deep blocks may nest, and how deep expressions may. The default is 200. */
  readonly maxNesting?: number;
  /** Called now and then in a long parse. What it throws becomes a `limit` error at the place reached. */
  readonly checkBudget?: () => void;
}

const DEFAULT_MAX_NESTING = 200;
const STEPS_BETWEEN_CHECKS = 4096;

/** What every stage of one parse shares: the source, the options, and where findings go. */
export class ParseContext {
  readonly notices: Notice[] = [];
  /** What each error underlines. */
  readonly spans = new Map<RplError, Span>();
  readonly angleInterpolation: boolean;
  readonly maxNesting: number;
  private reported = 0;
  private steps = 0;

  /** With `errors`, the parse is tolerant: it collects there what it would otherwise throw. */
  constructor(
    readonly source: Source,
    private readonly options: ParseOptions,
    private readonly errors?: RplError[],
  ) {
    this.angleInterpolation = options.angleInterpolation ?? false;
    this.maxNesting = options.maxNesting ?? DEFAULT_MAX_NESTING;
  }

  get isTolerant(): boolean {
    return this.errors !== undefined;
  }

  /** How many errors a tolerant parse has gone on after. */
  get errorCount(): number {
    return this.reported;
  }

  syntaxError(description: string, span: Span): RplError {
    return this.error('syntax', description, span);
  }

  notRpl(feature: string, advice: string, span: Span): RplError {
    const description = `${feature} is FreeMarker and not RPL. ${advice}`;
    return this.error('not-rpl', description, span);
  }

  limitError(description: string, span: Span): RplError {
    return this.error('limit', description, span);
  }

  checkNesting(what: 'Blocks' | 'Expressions', depth: number, span: Span): void {
    if (depth <= this.maxNesting) return;
    throw this.limitError(`${what} nest more than ${this.maxNesting} deep (limits.nesting).`, span);
  }

  /** Counts a step of work at an offset. */
  tick(offset: number): void {
    if (++this.steps % STEPS_BETWEEN_CHECKS !== 0) return;
    try {
      this.options.checkBudget?.();
    } catch (error) {
      throw this.limitError((error as Error).message, { start: offset, end: offset + 1 });
    }
  }

  /** Throws, unless the parse is tolerant and can go on after this error. */
  report(error: unknown): void {
    if (!this.errors || !(error instanceof RplError) || error.code === 'limit') throw error;
    // One place gets one error: a second is a consequence of the first.
    const isRepeat = this.errors.some(({ line, column }) => line === error.line && column === error.column);
    if (!isRepeat) this.errors.push(error);
    this.reported++;
  }

  noteLater(feature: string, version: string, advice: string, { start, end }: Span): void {
    const description = `${feature} came with FreeMarker ${version}, and Responsys probably rejects it. ${advice}`;
    this.notices.push({ code: 'later-freemarker', description, start, end });
  }

  noteAssumed(description: string, { start, end }: Span): void {
    this.notices.push({ code: 'assumed', description, start, end });
  }

  /** Such as "line 3, column 5". */
  placeOf(offset: number): string {
    const { line, column } = this.source.positionAt(offset);
    return `line ${line}, column ${column}`;
  }

  private error(code: string, description: string, span: Span): RplError {
    const error = new RplError(diagnose(code, description, this.source, span));
    this.spans.set(error, { start: span.start, end: span.end });
    return error;
  }
}
