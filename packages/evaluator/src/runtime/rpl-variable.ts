import { RplError } from '@rplkit/syntax';
import type { Program } from '../compile/program';
import { UNCATCHABLE_CODES } from '../problem';
import { Deferred } from '../values/deferred';
import { FinishedText } from '../values/finished-text';
import type { Value } from '../values/value';
import { Frame } from './frame';
import { Render } from './render';
import { runProgram } from './run-program';
import type { Site } from './site';

interface Run {
  readonly result: FinishedText | RplError;
  /** Its warnings go to each render that reads the variable. */
  readonly render: Render;
}

/** What the variables of one message gave, so that each runs once for all its parts. */
export class VariableOutputs {
  private readonly runs = new Map<RplVariable, Run[]>();

  /** A number prints as 1,234 in text and as 1234 in an address, so a variable that prints one has two outputs. */
  find(variable: RplVariable, inAddress: boolean): Run | undefined {
    return this.runs
      .get(variable)
      ?.find(({ render }) => render.inAddress === inAddress || !render.settings.usedPresetNumberFormat);
  }

  add(variable: RplVariable, run: Run): Run {
    this.runs.set(variable, [...(this.runs.get(variable) ?? []), run]);
    return run;
  }
}

/** A dynamic variable that holds RPL. It runs when first read, and sees the data but nothing of its reader. */
export class RplVariable extends Deferred {
  constructor(
    private readonly name: string,
    private readonly program: Program,
  ) {
    super();
  }

  read(frame: Frame, site: Site): Value {
    if (site.feedsExec) return this.program.source.text;
    const reader = frame.render;
    const { outputs } = reader.host;
    const { result, render } =
      outputs.find(this, reader.inAddress) ?? outputs.add(this, this.run(frame, site));
    reader.takeWarningsOf(render);
    if (render.settings.usedPresetNumberFormat) reader.settings.usedPresetNumberFormat = true;
    if (result instanceof RplError) throw result;
    return result;
  }

  private run(caller: Frame, site: Site): Run {
    const { program } = this;
    const { data, host, inAddress, openVariables } = caller.render;
    if (openVariables.includes(this)) throw site.error('circle', this.describeCircle(openVariables), caller);
    const render = new Render(data, host);
    render.openVariables = [...openVariables, this];
    render.main.prefixes = program.namespacePrefixes;
    if (inAddress) render.enterAddress();
    const frame = new Frame(render, render.main, program.slotCount, caller, site);
    try {
      host.apart(this.name, () => runProgram(program, frame));
      render.checkOutput();
      return { result: new FinishedText(render.output.toText(), program.source.text), render };
    } catch (thrown) {
      const error = program.site.locate(thrown, frame);
      if (error instanceof RplError && !UNCATCHABLE_CODES.has(error.code)) return { result: error, render };
      caller.render.takeWarningsOf(render);
      throw error;
    }
  }

  private describeCircle(open: readonly RplVariable[]): string {
    const names = [...open.slice(open.indexOf(this)), this].map(({ name }) => name);
    return `The dynamic variable ${this.name} needs its own value, in a circle: ${names.join(' → ')}.`;
  }
}
