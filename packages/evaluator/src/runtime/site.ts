import { FormatError } from '@rplkit/format';
import {
  type ChainLink,
  diagnose,
  type Diagnostic,
  isStackOverflow,
  RplError,
  Source,
  type Span,
  STACK_IS_FULL,
} from '@rplkit/syntax';
import { XmlError, type XmlPlace } from '@rplkit/xml';
import type { Operand } from '../compile/operand';
import type { Origin } from '../compile/program';
import type { Scope } from '../compile/scope';
import type { XmlWork } from '../host';
import { Problem, setStackTraceDepth } from '../problem';
import { shortened } from '../values/describe';
import { chainOf, type Frame } from './frame';

const LONGEST_DESCRIPTION = 2000;

/** A place in a template, from which errors and warnings are raised. */
export class Site {
  /** Whether what is read here goes to `?exec`, which wants the source of a dynamic variable. */
  feedsExec = false;
  private lastDiagnostic: Diagnostic | undefined = undefined;
  private knownQuote: string | undefined = undefined;
  private lastWarning: { readonly code: string; readonly key: string } | undefined = undefined;
  private ofItems: Site | undefined = undefined;

  constructor(
    readonly origin: Origin,
    readonly span: Span,
    /** The locals and loop variables that are visible here. */
    readonly scope: Scope,
    /** How a chain names this place, when code is entered from it. */
    private readonly via?: string,
  ) {}

  /** Its code, on one line and cut short. */
  quote(): string {
    return (this.knownQuote ??= shortened(this.origin.source.excerpt(this.span).replace(/\s+/g, ' '), 60));
  }

  /** This place, as that of an item of its sequence. */
  itemSite(): Site {
    return (this.ofItems ??= new ItemSite(this.origin, this.span, this.scope));
  }

  followedBy(pattern: RegExp): boolean {
    return pattern.test(this.origin.source.text.slice(this.span.end, this.span.end + 200));
  }

  link(): ChainLink {
    const { source } = this.origin;
    return { via: this.via ?? this.quote(), document: source.name, ...source.positionAt(this.span.start) };
  }

  error(code: string, description: string, frame: Frame | undefined, cause?: unknown): RplError {
    const diagnostic = this.diagnose(code, description, frame);
    // Whoever lets an error out of a render gives it a stack trace.
    const depth = setStackTraceDepth(frame ? undefined : Error.stackTraceLimit);
    try {
      return new RplError(diagnostic, cause === undefined ? undefined : { cause });
    } finally {
      setStackTraceDepth(depth);
    }
  }

  /** What to throw for something caught here: a fault gains this place, and anything else passes as it is. */
  locate(error: unknown, frame: Frame | undefined): unknown {
    if (error instanceof RplError) return error;
    if (error instanceof XmlError && error.place) {
      return new RplError(this.diagnoseXml(error.code, error.message, error.place, frame));
    }
    if (error instanceof Problem || error instanceof FormatError || error instanceof XmlError) {
      return this.error(error.code, error.message, frame, error.cause);
    }
    if (isStackOverflow(error)) return this.error('limit', STACK_IS_FULL, frame, error);
    return error instanceof RangeError ? this.error('limit', describeExhaustion(error), frame, error) : error;
  }

  /** Does something, and locates any fault of it here. */
  guard<T>(frame: Frame, action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw this.locate(error, frame);
    }
  }

  /** Counts work that is done here. */
  tick(steps: number, frame: Frame): void {
    try {
      frame.render.tick(steps);
    } catch (error) {
      throw this.locate(error, frame);
    }
  }

  /** As `locate`, where code is compiled: its own syntax errors gain the chain that led to it. */
  locateCompileError(error: unknown, frame: Frame): unknown {
    if (!(error instanceof RplError) || error.chain.length > 0) return this.locate(error, frame);
    return new RplError({ ...error.toJSON(), chain: [this.link(), ...chainOf(frame)] });
  }

  hasWarned(code: string, frame: Frame): boolean {
    return frame.render.hasWarned(this.origin.source, this.warningKey(code));
  }

  /** Warns once for this place and code, however often it runs. */
  warn(code: string, description: string, frame: Frame): void {
    if (this.hasWarned(code, frame)) return;
    frame.render.addWarning(
      this.origin.source,
      this.warningKey(code),
      this.diagnose(code, description, frame),
    );
  }

  /** Warns once in a render, at whichever place comes first. */
  warnOnce(code: string, description: string, frame: Frame): void {
    const { render } = frame;
    if (render.hasWarned(render, description)) return;
    render.addWarning(render, description, this.diagnose(code, description, frame));
  }

  /** Says, once in a render, that the output rests on a guess about Responsys. */
  assume(guess: string, frame: Frame): void {
    const { render } = frame;
    if (render.hasWarned(render, guess)) return;
    render.addWarning(
      render,
      guess,
      this.diagnose('assumed', `Assumed, not known of Responsys: ${guess}`, frame),
    );
  }

  xmlWork(frame: Frame): XmlWork {
    const { render } = frame;
    return {
      tick: (steps) => render.tick(steps),
      warn: ({ code, description, place }) => {
        if (!place) return this.warn(code, description, frame);
        const key = `${code} ${place.document}:${place.line}:${place.column}`;
        if (render.hasWarned(render, key)) return;
        render.addWarning(render, key, this.diagnoseXml(code, description, place, frame));
      },
    };
  }

  // <#escape> copies expressions, so one place can have several sites.
  private warningKey(code: string): string {
    if (this.lastWarning?.code !== code)
      this.lastWarning = { code, key: `${code} ${this.span.start} ${this.span.end}` };
    return this.lastWarning.key;
  }

  // The same warning comes up for recipient after recipient, so its code frame is kept.
  private diagnose(code: string, description: string, frame: Frame | undefined): Diagnostic {
    let known = this.lastDiagnostic;
    if (known?.code !== code || known.description !== description) {
      known = diagnose(code, shortened(description, LONGEST_DESCRIPTION), this.origin.source, this.span);
      this.lastDiagnostic = known;
    }
    const { message, document, line, column } = known;
    return {
      code,
      description: known.description,
      message,
      document,
      line,
      column,
      chain: chainOf(frame),
      frame: known.frame,
    };
  }

  private diagnoseXml(
    code: string,
    description: string,
    place: XmlPlace,
    frame: Frame | undefined,
  ): Diagnostic {
    if (place.text === '' || place.line < 1) return this.diagnose(code, description, frame);
    const source = new Source(place.document || '(XML text)', place.text);
    const start = source.offsetAt({ line: place.line, column: Math.max(place.column, 1) });
    return diagnose(code, shortened(description, LONGEST_DESCRIPTION), source, { start, end: start + 1 }, [
      this.link(),
      ...chainOf(frame),
    ]);
  }
}

class ItemSite extends Site {
  override quote(): string {
    return `an item of ${super.quote()}`;
  }
}

/** The place of a call, with the places of its arguments. */
export interface CallSite extends Site {
  readonly args: readonly Operand[];
}

function describeExhaustion(error: RangeError): string {
  return `A value is over the limit of what the JavaScript engine can hold (limits.outputBytes): ${error.message}.`;
}
