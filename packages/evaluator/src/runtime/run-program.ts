import type { Program } from '../compile/program';
import { overLimit } from '../problem';
import { resumeWith } from '../waiting/pending';
import { type Execute, Frame, Signal } from './frame';
import type { Namespace } from './namespace';
import type { Site } from './site';

const LEVELS_NEVER_PROBED = 64;
const LEVELS_BETWEEN_PROBES = 4;
/** As arguments they take 48 KB of the stack. */
const STACK_RESERVE: readonly undefined[] = new Array<undefined>(6000).fill(undefined);

/** A new frame for a template or macro that is entered at `site`, within the limits on depth and time. */
export function enter(
  code: { readonly slotCount: number; readonly weight: number },
  namespace: Namespace,
  caller: Frame,
  site: Site,
): Frame {
  const { render } = caller;
  const { callDepth } = render.limits;
  if (caller.depth >= callDepth) throw overLimit('The depth of calls and includes', callDepth, 'callDepth');
  if (caller.depth > LEVELS_NEVER_PROBED && caller.depth % LEVELS_BETWEEN_PROBES === 0) probeStack();
  render.tick(code.weight);
  return new Frame(render, namespace, code.slotCount, caller, site);
}

/**
 * Overflows the stack here, while there is room to report it. Otherwise it could overflow in the host's code or a
 * library's, where it may pass for an ordinary fault that `<#attempt>` swallows.
 */
function probeStack(): void {
  Reflect.apply(Array.isArray, undefined, STACK_RESERVE);
}

export function runProgram(program: Program, frame: Frame): void {
  prepare(program, frame);
  program.body(frame);
}

function prepare(program: Program, frame: Frame): void {
  for (const { site, code, description } of program.warnings) {
    if (code === 'assumed') site.warnOnce(code, description, frame);
    else site.warn(code, description, frame);
  }
  for (const macro of program.macros) macro.define(frame);
}

/** The frame in which to run an included template's body. Running it from the caller saves stack. */
export function enterIncluded(
  program: Program,
  caller: Frame,
  site: Site,
  namespace = caller.namespace,
): Frame {
  const frame = enter(program, namespace, caller, site);
  frame.seesCaller = true;
  prepare(program, frame);
  return frame;
}

/** Runs a template where it is included, so that it sees the variables there. */
export function runIncluded(
  program: Program,
  caller: Frame,
  site: Site,
  namespace = caller.namespace,
): Frame {
  try {
    const frame = enterIncluded(program, caller, site, namespace);
    program.body(frame);
    return frame;
  } catch (error) {
    throw site.locate(error, caller);
  }
}

/** For the `catch` of a directive in `frame` that ran a macro or a template in `inner`, and has nothing more to do. */
export function resumeCall(thrown: unknown, frame: Frame, inner: Frame | undefined, site: Site): void {
  resumeWith(thrown, [frame, inner], finishCall, inner as Frame, site);
}

function finishCall(frame: Frame, rest: Execute, inner: Frame, site: Site): Signal {
  try {
    const signal = rest(inner);
    return signal === Signal.Return ? Signal.Next : signal;
  } catch (error) {
    resumeCall(error, frame, inner, site);
    throw site.locate(error, frame);
  }
}
