import { RplError } from '@rplkit/syntax';
import type { Program } from '../compile/program';
import type { FragmentKind } from '../host';
import { holdsRpl } from '../values/finished-text';
import type { Value } from '../values/value';
import { keepCall, takeCall } from '../waiting/pending';
import { Directive, type DirectiveCall } from './directive';
import { type Frame, Signal } from './frame';
import { Namespace } from './namespace';
import { enter, enterIncluded, runIncluded, runProgram } from './run-program';
import type { Site } from './site';

function compiled(text: string, kind: FragmentKind, frame: Frame, site: Site): Program {
  try {
    frame.render.tick(text.length);
    return frame.render.host.fragment(text, kind);
  } catch (error) {
    throw site.locateCompileError(error, frame);
  }
}

/** `?eval` */
export function evaluateFragment(text: string, frame: Frame, site: Site): Value | undefined {
  try {
    return runIncluded(compiled(text, 'eval', frame, site), frame, site).returned;
  } catch (error) {
    // A default around ?eval forgives a missing result, but not a missing step on the way to it.
    throw error instanceof RplError && error.code === 'missing'
      ? new RplError({ ...error.toJSON(), code: 'eval' })
      : error;
  }
}

/** `?exec` */
export function renderFragment(text: string, frame: Frame, site: Site): string {
  if (!holdsRpl(text)) return text;
  const program = compiled(text, 'exec', frame, site);
  const { render } = frame;
  const call = takeCall(frame, site);
  const inner = call?.frame ?? enterIncluded(program, frame, site);
  const output = render.divertOutput(call?.printed);
  try {
    (call?.rest ?? program.body)(inner);
    render.checkOutput();
    return render.output.toText();
  } catch (thrown) {
    keepCall(thrown, inner, site, render.output);
    throw thrown;
  } finally {
    render.restoreOutput(output);
  }
}

/** Renders a link's text, which sees `values` and the data, but none of the template's variables, and changes nothing. */
export function renderIsolated(
  text: string,
  values: ReadonlyMap<string, Value>,
  caller: Frame,
  site: Site,
): string {
  if (!holdsRpl(text)) return text;
  const program = compiled(text, 'link', caller, site);
  const { render } = caller;
  const namespace = new Namespace();
  for (const [name, value] of values) namespace.variables.set(name, value);
  const { globals, imports, settings, inAddress } = render;
  const output = render.divertOutput();
  render.globals = new Map();
  render.imports = undefined;
  render.settings = settings.copy();
  render.enterAddress();
  try {
    runProgram(program, enter(program, namespace, caller, site));
    render.checkOutput();
    return render.output.toText();
  } finally {
    render.globals = globals;
    render.imports = imports;
    render.settings = settings;
    render.inAddress = inAddress;
    render.restoreOutput(output);
  }
}

/** What `?interpret` gives: a directive that runs the text where it is called. */
export class InterpretedTemplate extends Directive {
  private readonly program: Program;

  constructor(text: string, frame: Frame, site: Site) {
    super();
    this.program = compiled(text, 'interpret', frame, site);
  }

  describe(): string {
    return 'an interpreted template';
  }

  run(frame: Frame, site: Site, call?: DirectiveCall): Signal {
    frame.render.journal?.seal();
    runIncluded(this.program, frame, site);
    return call?.nested?.bind([], frame)(frame) ?? Signal.Next;
  }
}
