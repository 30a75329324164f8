import { type Attempt, RplError } from '@rplkit/syntax';
import type { Compiler } from '../compile/compiler';
import { Output } from '../output/output';
import { Skip, UNCATCHABLE_CODES } from '../problem';
import { type Execute, type Frame, Signal } from '../runtime/frame';
import type { Site } from '../runtime/site';
import { resumeWith } from '../waiting/pending';

// Making an error takes far longer than a step, and a loop of failing attempts must still notice the time.
const STEPS_FOR_AN_ERROR = 500;

export function compileAttempt(node: Attempt, compiler: Compiler): Execute {
  const site = compiler.site(node);
  const body = compiler.block(node.body);
  const recovery = compiler.block(node.recovery);
  return function run(frame, block = body, printed = new Output()): Signal {
    const { render } = frame;
    const output = render.divertOutput(printed);
    try {
      const signal = block(frame);
      // As in FreeMarker, leaving by <#break> or <#return> loses what the attempt printed.
      if (signal === Signal.Next) output.append(render.output);
      render.restoreOutput(output);
      return signal;
    } catch (error) {
      render.restoreOutput(output);
      resumeWith(error, [frame, frame], run, printed);
      return recover(frame, recovery, swallow(error, frame, site));
    }
  };
}

function swallow(thrown: unknown, frame: Frame, site: Site): RplError {
  if (thrown instanceof Skip) site.assume('<#attempt> does not catch a skip.', frame);
  const error = site.locate(thrown, frame);
  if (!(error instanceof RplError) || UNCATCHABLE_CODES.has(error.code)) throw error;
  const { render } = frame;
  // All texts that ?exec runs have one name, so the code frame tells them apart.
  const place = `swallowed ${error.document}:${error.line}:${error.column} ${error.frame}`;
  if (!render.hasWarned(render, place)) {
    const description = `<#attempt> swallowed this error: ${error.description}`;
    const message = `${error.document}:${error.line}:${error.column}: ${description}`;
    render.addWarning(render, place, { ...error.toJSON(), code: 'swallowed', description, message });
  }
  render.host.options.observer?.swallowed?.(error.toJSON());
  site.tick(STEPS_FOR_AN_ERROR, frame);
  return error;
}

function recover(frame: Frame, recovery: Execute, error: RplError): Signal {
  const { render } = frame;
  const outer = render.recovering;
  render.recovering = error.description;
  try {
    return recovery(frame);
  } catch (thrown) {
    resumeWith(thrown, [frame, frame], recover, error);
    throw thrown;
  } finally {
    render.recovering = outer;
  }
}
