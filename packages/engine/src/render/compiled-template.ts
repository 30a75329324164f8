import { setImmediate } from 'node:timers/promises';
import {
  type Deferred,
  execute,
  Journal,
  type Program,
  Render,
  RplVariable,
  variablesOf,
} from '@rplkit/evaluator';
import { RplError } from '@rplkit/syntax';
import type { Data, RenderResult, Template } from '../api';
import type { Compilers } from '../compilers';
import { scrubbed, scrubbedError, withoutCredentials } from '../documents/credentials';
import type { EngineParts } from '../engine-parts';
import { checkRenderArguments } from '../options/render-options';
import type { Trace, TracedRenderOptions } from '../trace';
import { noteParsed } from '../xslt/xml-trace';
import { Pending } from './pending';
import { RenderHost } from './render-host';
import { resultOf } from './result';

const NOTHING = Object.freeze({});
/** Answers that come at once would otherwise keep timers, and so aborts and other renders, from running. */
const YIELD_AFTER_MS = 10;

export class CompiledTemplate implements Template {
  readonly name: string;
  readonly #program: Program;
  readonly #parts: EngineParts;
  readonly #compilers: Compilers;

  constructor(program: Program, parts: EngineParts, compilers: Compilers) {
    this.name = program.source.name;
    this.#program = program;
    this.#parts = parts;
    this.#compilers = compilers;
  }

  asVariable(name: string): Deferred {
    return new RplVariable(name, this.#program);
  }

  renderSync(data: Data = NOTHING, options: TracedRenderOptions = NOTHING): RenderResult {
    checkRenderArguments(data, options);
    return this.#pass(data, new RenderHost(this.#parts, this.#compilers, options, false), options);
  }

  /**
   * A pass stops at the first answer that is not at hand. Most renders never wait, so the first pass keeps no
   * journal and the second starts from the top. Later ones go on from where the last stopped, if they can.
   */
  async render(data: Data = NOTHING, options: TracedRenderOptions = NOTHING): Promise<RenderResult> {
    checkRenderArguments(data, options);
    const host = new RenderHost(this.#parts, this.#compilers, options, true);
    for (let yieldedAt = 0, last: Pending | undefined; ;) {
      try {
        return this.#pass(data, host, options, last);
      } catch (thrown) {
        if (!(thrown instanceof Pending)) throw thrown;
        last = thrown;
        host.budget.pause();
        await (options.signal ? untilAborted(thrown.answered, options.signal) : thrown.answered);
      }
      if (host.budget.workedMs - yieldedAt < YIELD_AFTER_MS) continue;
      yieldedAt = host.budget.workedMs;
      await setImmediate();
    }
  }

  #pass(data: Data, host: RenderHost, { signal, trace }: TracedRenderOptions, last?: Pending): RenderResult {
    const program = this.#program;
    if (signal?.aborted)
      throw scrubbedError(program.site.error('aborted', 'The render was aborted.', undefined, signal.reason));
    host.budget.resume();
    const continuation = last?.continuation;
    // What a trace or an observer has been told cannot be taken back.
    const journal = last && !continuation && !trace && !host.options.observer ? new Journal() : undefined;
    if (!continuation) host.startPass(journal);
    const render = continuation?.frame.render ?? new Render(data, host, journal);
    try {
      return resultOf(execute(program, render, continuation), render.warnings.map(scrubbed));
    } catch (error) {
      if (error instanceof RplError) Error.captureStackTrace(error);
      throw scrubbedError(error);
    } finally {
      if (trace) finishTrace(trace, render, host);
    }
  }
}

/** A value for the data that gives the template's output when it is read. `name` is for messages. */
export function rplVariable(name: string, template: Template): Deferred {
  return (template as CompiledTemplate).asVariable(name);
}

/** Ends only this render's wait. The work goes on for any other render that shares it. */
function untilAborted(answered: PromiseLike<unknown>, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      signal.removeEventListener('abort', end);
      resolve();
    };
    signal.addEventListener('abort', end);
    answered.then(end, end);
    if (signal.aborted) end();
  });
}

function finishTrace(trace: Trace, render: Render, host: RenderHost): void {
  trace.variables = variablesOf(render).map((variable) => ({
    ...variable,
    value: withoutCredentials(variable.value),
  }));
  trace.lookups = [...host.variableTraces, trace].flatMap(({ lookups }) => lookups);
  trace.links = [...host.variableTraces, trace].flatMap(({ links }) => links);
  trace.transforms = [...host.variableTraces, trace].flatMap(({ transforms }) => transforms);
  for (const { node } of host.variableTraces.flatMap(({ parsed }) => parsed)) noteParsed(trace, node);
  trace.documents = host.documents.names();
  trace.warnings = render.warnings.map(scrubbed);
}
