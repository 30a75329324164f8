import type { Value } from '@rplkit/xml';
import { compileExpression } from '../compile/expressions';
import type { LocalVariable, Site } from '../compile/site';
import { FragmentRecorder, ResultFragment } from '../result/fragment';
import { action, type Instruction, type Operation, type Run, sequence } from '../runtime/run';
import { type CompileContent, warnOfContent } from './instruction';

export interface Binding extends LocalVariable {
  readonly name: string;
  /** Puts the value into the slot. */
  readonly bind: Instruction;
}

/** Compiles the value of a variable, a parameter or an argument. */
export function compileBinding(site: Site, content: CompileContent): Binding {
  const name = site.expand(site.required('name'));
  const slot = site.routine.slotCount++;
  const select = site.optional('select');
  if (select === undefined && site.children().length > 0) {
    const bind = sequence([
      action((run) => run.divertOutput(new FragmentRecorder(run))),
      content(site),
      site.own(action((run) => (run.locals[slot] = (run.restoreOutput() as FragmentRecorder).finish()))),
    ]);
    return { name, slot, type: 'any', bind };
  }
  if (select === undefined && site.element.children.some(({ kind }) => kind === 'text')) {
    const description =
      'A variable that holds only white space is true, as in the JDK. In XSLT 1.0 it is false.';
    const bind = action((run) => (run.locals[slot] = emptyFragment(true, description, run)));
    return { name, slot, type: 'any', bind };
  }
  warnOfContent(site);
  const { type, evaluate } = compileExpression(site, select ?? "''");
  const bind: Instruction = (next) => (run) => {
    run.locals[slot] = evaluate(run);
    return next;
  };
  return { name, slot, type, bind };
}

/** A fragment without text, whose truth in the JDK is not that of XSLT 1.0. It warns when it is asked. */
function emptyFragment(
  truth: boolean,
  description: string,
  run: Run,
  of = ResultFragment.EMPTY,
): ResultFragment {
  return of.withTruth(() => {
    run.noteDeparture(description);
    return truth;
  });
}

/** What a parameter holds when it is given `value`. */
export function asParameter(value: Value, run: Run): Value {
  if (!(value instanceof ResultFragment) || value.text !== '') return value;
  const description =
    'A parameter whose content has no text is false, as in the JDK. In XSLT 1.0 it is true.';
  return emptyFragment(false, description, run, value);
}

function declare(site: Site, name: string, variable: LocalVariable): void {
  const variables = site.parent?.variables;
  if (variables?.has(name)) {
    throw site.error(
      `$${site.required('name')} is already defined here. A variable cannot be given a new value.`,
    );
  }
  variables?.set(name, variable);
}

export function compileVariable(site: Site, content: CompileContent): Instruction {
  const binding = compileBinding(site, content);
  declare(site, binding.name, binding);
  return binding.bind;
}

export function compileParam(site: Site, content: CompileContent): Instruction {
  const { name, slot, bind } = compileBinding(site, content);
  const { routine } = site;
  declare(site, name, { slot, type: 'any', isParameter: true });
  const isInPlace = site.parent?.is('template') === true && site.parent.isTopLevel;
  const isPassed = isInPlace || !routine.hasOnlyName;
  if (!isInPlace) {
    const effect = isPassed ? 'still takes what is passed' : 'never takes what is passed';
    site.warn(`${site.name} belongs at the start of its template. Here, as in the JDK, it ${effect}.`);
  }
  // One inside a loop computes its default at each turn, so what was passed waits in another slot.
  const arrival = isInPlace ? slot : routine.slotCount++;
  if (isPassed) routine.parameters.set(name, arrival);
  return (next) => {
    const receive = (value: Value | undefined, run: Run): Operation => {
      run.locals[slot] = asParameter(value as Value, run);
      return next;
    };
    const bindDefault = site.own(bind)((run) => receive(run.locals[slot], run));
    return (run) => (run.locals[arrival] === undefined ? bindDefault : receive(run.locals[arrival], run));
  };
}
