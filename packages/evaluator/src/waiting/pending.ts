import type { Output } from '../output/output';
import type { Execute, Frame, Signal } from '../runtime/frame';
import type { Site } from '../runtime/site';

/** What is left to run of a statement or a block. */
export interface Continuation {
  readonly frame: Frame;
  readonly rest: Execute;
}

/** A function or an `?exec` text that was running. Its statement starts again, and takes it up at `site`. */
export interface InterruptedCall extends Continuation {
  readonly site: Site;
  readonly printed: Output;
}

/**
 * Thrown for an answer that is not at hand. Not an `Error`, so it is cheap and `<#attempt>` lets it by.
 *
 * On its way out it gathers the way back in. The innermost block starts a continuation, which runs the interrupted
 * statement again and then those after it. Each directive around that block wraps it with `resumeWith`, and each
 * outer block adds its own remainder. A directive that prints and cannot do so must call `Journal.seal`.
 */
export class Pending {
  continuation: Continuation | undefined = undefined;
  call: InterruptedCall | undefined = undefined;
  askedAhead = 0;

  /** `answered` never rejects: a failure is an answer too, which is thrown in its place. */
  constructor(readonly answered: PromiseLike<unknown>) {}
}

/**
 * For the `catch` of a directive in `frame` whose body ran in `inner`. When the answer is there, `run` is called
 * with what is left of the body, and with `state`, which must be all its further parameters.
 */
export function resumeWith<State extends unknown[]>(
  thrown: unknown,
  [frame, inner]: readonly [Frame, Frame | undefined],
  run: (frame: Frame, rest: Execute, ...state: State) => Signal,
  ...state: State
): void {
  if (!(thrown instanceof Pending && thrown.continuation && thrown.continuation.frame === inner)) return;
  // Unlike a closure, a bound function takes no room on the stack.
  const rest = (run as (...args: unknown[]) => Signal).bind(
    undefined,
    frame,
    thrown.continuation.rest,
    ...state,
  );
  thrown.continuation = { frame, rest };
}

/** For the `catch` of an expression whose code ran in `inner`, and printed to `printed`. */
export function keepCall(thrown: unknown, inner: Frame | undefined, site: Site, printed: Output): void {
  if (!(thrown instanceof Pending && thrown.continuation && thrown.continuation.frame === inner)) return;
  thrown.call = { ...thrown.continuation, site, printed };
}

/** A statement evaluates each of its expressions at most once, so the site tells the call. */
export function takeCall(frame: Frame, site: Site): InterruptedCall | undefined {
  const call = frame.interruptedCall;
  if (call?.site !== site) return undefined;
  frame.interruptedCall = undefined;
  return call;
}
