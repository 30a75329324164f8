import type { Operand } from '../compile/operand';
import type { StaticText } from '../output/static-text';
import { type Execute, type Frame, Signal } from '../runtime/frame';
import { toBoolean } from '../values/convert';
import type { Journal } from '../waiting/journal';
import { Pending } from '../waiting/pending';

/** One part of an `<#if>`. That of `<#else>` has no condition. */
export interface Branch {
  readonly condition: Operand | undefined;
  readonly steps: readonly Step[];
  /** Its first step, or else what follows the `<#if>`. */
  start: Step | undefined;
}

/** Static text, and then a directive or a choice between branches. */
export class Step {
  next: Step | undefined = undefined;

  constructor(
    readonly text: StaticText | undefined,
    readonly run: Execute | undefined,
    readonly branches: readonly Branch[] | undefined,
  ) {}
}

/** Every open block has a frame on the call stack. A branch is only a jump, which lets recursion go much deeper. */
export function runSteps(steps: readonly Step[]): Execute {
  const first = link(steps, undefined);
  return (frame) => {
    if (frame.render.journal) return runResumably(frame, frame.render.journal, first, undefined);
    for (let step = first; step;) {
      if (step.text) frame.render.output.writeStatic(step.text);
      if (step.run) {
        const signal = step.run(frame);
        if (signal !== Signal.Next) return signal;
      }
      step = step.branches ? choose(step.branches, step.next, frame) : step.next;
    }
    return Signal.Next;
  };
}

/** As `runSteps` does, but able to go on after a wait: `rest` is then what is left of the first step. */
function runResumably(
  frame: Frame,
  journal: Journal,
  first: Step | undefined,
  rest: Execute | undefined,
): Signal {
  for (let step = first; step; rest = undefined) {
    if (step.text && !rest) frame.render.output.writeStatic(step.text);
    const mark = journal.position;
    try {
      const signal = (rest ?? step.run)?.(frame) ?? Signal.Next;
      if (signal !== Signal.Next) return signal;
      step = step.branches ? choose(step.branches, step.next, frame) : step.next;
    } catch (thrown) {
      if (thrown instanceof Pending && step) {
        const left = restOfStep(thrown, step, frame, journal, mark);
        thrown.continuation = left && {
          frame,
          rest: runResumably.bind(undefined, frame, journal, step, left),
        };
        thrown.call = undefined;
      }
      throw thrown;
    }
  }
  return Signal.Next;
}

/** The rest of its body, or else the whole step once more; or nothing, when that would repeat a change. */
function restOfStep(
  { continuation, call }: Pending,
  step: Step,
  frame: Frame,
  journal: Journal,
  mark: number,
): Execute | undefined {
  if (continuation?.frame === frame) return continuation.rest;
  frame.interruptedCall = call?.frame.caller === frame && journal.position === mark ? call : undefined;
  return journal.rewind(mark) ? (step.run ?? doNothing) : undefined;
}

export function doNothing(): Signal {
  return Signal.Next;
}

/** Gives the step to start at. */
function link(steps: readonly Step[], after: Step | undefined): Step | undefined {
  return steps.reduceRight((next, step) => {
    step.next = next;
    for (const branch of step.branches ?? []) branch.start = link(branch.steps, next);
    return step;
  }, after);
}

function choose(branches: readonly Branch[], after: Step | undefined, frame: Frame): Step | undefined {
  for (const { condition, start } of branches) {
    if (!condition || toBoolean(condition.evaluate(frame), frame, condition)) return start;
  }
  return after;
}
