import type { Assign, Assignment, Capture, Identifier } from '@rplkit/syntax';
import { intern } from '@rplkit/xml';
import type { Compiler } from '../compile/compiler';
import type { Evaluate } from '../compile/operand';
import { arithmetic, calculation } from '../expressions/arithmetic';
import { Output } from '../output/output';
import { type Execute, type Frame, Signal } from '../runtime/frame';
import { Namespace } from '../runtime/namespace';
import { reject, toValue } from '../values/convert';
import type { Value } from '../values/value';
import { resumeWith } from '../waiting/pending';
import { runSteps, Step } from './steps';

interface Variable {
  readonly get: Evaluate;
  readonly set: (frame: Frame, value: Value) => void;
}

export function compileAssign(node: Assign, compiler: Compiler): Execute {
  const assignments = node.assignments.map((assignment) => compileAssignment(assignment, node, compiler));
  const [first] = assignments;
  if (first && assignments.length === 1) return first;
  return runSteps(assignments.map((assign) => new Step(undefined, assign, undefined)));
}

/** `<#assign x>…</#assign>` */
export function compileCapture(node: Capture, compiler: Compiler): Execute {
  const site = compiler.site(node);
  const { set } = compileVariable(node.target, node, compiler);
  const body = compiler.block(node.body);
  return function run(frame, block = body, printed = new Output()): Signal {
    const { render } = frame;
    const output = render.divertOutput(printed);
    try {
      const signal = block(frame);
      render.checkOutput();
      if (signal === Signal.Next) set(frame, render.output.toText());
      return signal;
    } catch (error) {
      resumeWith(error, [frame, frame], run, printed);
      throw site.locate(error, frame);
    } finally {
      render.restoreOutput(output);
    }
  };
}

function compileAssignment(assignment: Assignment, node: Assign, compiler: Compiler): Execute {
  const { get, set } = compileVariable(assignment.target, node, compiler);
  const right = assignment.value ? compiler.expression(assignment.value) : compiler.operand(assignment);
  const evaluate = assignment.value ? right.evaluate : (): Value => 1;
  if (!assignment.operator) {
    return (frame) => {
      set(frame, toValue(evaluate(frame), frame, right));
      return Signal.Next;
    };
  }
  const left = compiler.site(assignment.target);
  const apply = (assignment.value ? arithmetic : calculation)(assignment.operator, {
    whole: compiler.site(assignment),
    left,
    right,
  });
  const unset = `${assignment.target.name} has no value from <#${node.scope}> yet, so it cannot be changed.`;
  return (frame) => {
    const current = get(frame);
    if (current === undefined) throw left.error('missing', unset, frame);
    set(frame, apply(current, evaluate(frame), frame));
    return Signal.Next;
  };
}

function compileVariable(target: Identifier, node: Assign | Capture, compiler: Compiler): Variable {
  const name = intern(target.name);
  if (node.scope === 'local') {
    const slot = compiler.inMacro ? compiler.scope.locals().get(name) : undefined;
    if (slot === undefined)
      throw compiler.error(node, 'syntax', '<#local> must be inside a macro or a function.');
    return { get: (frame) => frame.slots[slot], set: (frame, value) => (frame.slots[slot] = value) };
  }
  if (node.scope === 'global') {
    return {
      get: ({ render }) => render.globals.get(name),
      set: ({ render }, value) => render.setVariable(render.globals, name, value),
    };
  }
  if (!node.namespace) {
    return {
      get: ({ namespace }) => namespace.get(name),
      set: ({ render, namespace }, value) => render.setVariable(namespace.variables, name, value),
    };
  }
  const operand = compiler.expression(node.namespace);
  const namespaceOf = (frame: Frame): Namespace => {
    // The body of a capture has run by now.
    if (node.type === 'Capture') frame.render.journal?.seal();
    const value = operand.evaluate(frame);
    return value instanceof Namespace ? value : reject('a namespace', value, frame, operand);
  };
  return {
    get: (frame) => namespaceOf(frame).get(name),
    set: (frame, value) => frame.render.setVariable(namespaceOf(frame).variables, name, value),
  };
}
