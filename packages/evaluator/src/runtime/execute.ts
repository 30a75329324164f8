import type { Program } from '../compile/program';
import { printedOf } from '../observe/printed';
import { overLimit, Skip } from '../problem';
import type { Output } from '../output/output';
import { swapConvertedDocuments } from '../values/adopt';
import { showValue } from '../values/describe';
import type { Continuation } from '../waiting/pending';
import { Frame } from './frame';
import { Macro } from './macro';
import type { Render } from './render';
import { runProgram } from './run-program';
import { warnOfUnknownLocale } from './settings';

export type Outcome =
  | { readonly status: 'rendered'; readonly output: Output }
  | { readonly status: 'skipped'; readonly reason: string };

export interface VariableReport {
  readonly name: string;
  readonly scope: 'assign' | 'global';
  readonly value: string;
}

/**
 * Runs a template to its end, in a new `Render` or from the continuation of a `Pending` that it threw. The render's
 * warnings are there even after a throw.
 */
export function execute(program: Program, render: Render, continuation?: Continuation): Outcome {
  const frame =
    continuation?.frame ?? new Frame(render, render.main, program.slotCount, undefined, program.site);
  render.main.prefixes = program.namespacePrefixes;
  const outerDocuments = swapConvertedDocuments(render.convertedDocuments);
  try {
    if (continuation) {
      continuation.rest(frame);
    } else {
      warnOfUnknownLocale(frame, program.site);
      runProgram(program, frame);
    }
    const { outputBytes } = render.limits;
    if (render.output.exceeds(outputBytes)) throw overLimit('The output', outputBytes, 'outputBytes');
    render.host.options.observer?.printed?.(printedOf(program.source, render.output));
    return { status: 'rendered', output: render.output };
  } catch (error) {
    if (error instanceof Skip) return { status: 'skipped', reason: error.reason };
    throw program.site.locate(error, frame);
  } finally {
    render.convertedDocuments = swapConvertedDocuments(outerDocuments);
  }
}

/** The variables that a template has set, without its macros. */
export function variablesOf(render: Render): VariableReport[] {
  const scopes = [['assign', render.main.variables] as const, ['global', render.globals] as const];
  return scopes.flatMap(([scope, variables]) =>
    [...variables]
      .filter(([name, value]) => !(value instanceof Macro) && (scope === 'assign' || !isAlias(render, name)))
      .map(([name, value]) => ({ name, scope, value: showValue(value) })),
  );
}

// An import puts its alias in both scopes.
function isAlias(render: Render, name: string): boolean {
  const value = render.globals.get(name);
  return [...(render.imports?.values() ?? [])].some((namespace) => namespace === value);
}
