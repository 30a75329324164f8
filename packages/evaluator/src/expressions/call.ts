import { type Call, didYouMean, type Identifier } from '@rplkit/syntax';
import { intern } from '@rplkit/xml';
import type { Compiler } from '../compile/compiler';
import type { Evaluate, Operand } from '../compile/operand';
import { bindPositional } from '../runtime/arguments';
import type { Frame } from '../runtime/frame';
import { hostMethod } from '../runtime/host-method';
import { Macro } from '../runtime/macro';
import type { CallSite, Site } from '../runtime/site';
import { visibleNames } from '../runtime/variables';
import { reject } from '../values/convert';
import { Callable, type Value } from '../values/value';
import { keepCall, takeCall } from '../waiting/pending';
import { compileLookup } from './name';

export function compileCall(node: Call, site: Operand, compiler: Compiler): Evaluate {
  const callee =
    node.callee.type === 'Identifier'
      ? compileMethodName(node.callee, compiler)
      : compiler.expression(node.callee);
  site.args = node.args.map((argument) => compiler.expression(argument));
  return callValue(callee.evaluate, callee, site);
}

/** Calls what `evaluate` gives, with the arguments of `site`. */
export function callValue(evaluate: Evaluate, calleeSite: Site, site: CallSite): Evaluate {
  // The function's body runs straight from here: each JavaScript frame saved lets recursion go deeper.
  return (frame) => {
    const callee = evaluate(frame);
    const { render } = frame;
    const { output } = render;
    let inner: Frame | undefined;
    try {
      if (!(callee instanceof Macro && callee.definition.kind === 'function'))
        return callMethod(callee, calleeSite, frame, site);
      const call = takeCall(frame, site);
      inner = call?.frame ?? bindPositional(callee, site.args, frame, site);
      render.divertOutput(call?.printed);
      (call?.rest ?? callee.definition.body)(inner);
      return inner.returned;
    } catch (error) {
      keepCall(error, inner, site, render.output);
      throw site.locate(error, frame);
    } finally {
      render.output = output;
    }
  };
}

function callMethod(
  callee: Value | undefined,
  calleeSite: Site,
  frame: Frame,
  site: CallSite,
): Value | undefined {
  if (callee instanceof Macro) {
    const { name } = callee.definition;
    throw calleeSite.error('type', `${name} is a macro, not a function. Call it as <@${name} />.`, frame);
  }
  if (!(callee instanceof Callable)) reject('a function or a method', callee, frame, calleeSite);
  return callee.call(
    site.args.map(({ evaluate }) => evaluate(frame)),
    frame,
    site,
  );
}

function compileMethodName(node: Identifier, compiler: Compiler): Operand {
  const name = intern(node.name);
  const site = compiler.operand(node);
  const { vocabulary } = compiler.settings;
  const builtIn = vocabulary.method(name);
  const findMethod = (frame: Frame): Value | undefined => hostMethod(name, frame) ?? builtIn;
  const lookUp = compileLookup(name, site, findMethod);
  site.evaluate = (frame) => {
    const value = lookUp(frame);
    if (value instanceof Macro || value instanceof Callable) return value;
    // A column called "form" or "max" must not take the method away.
    const callee = findMethod(frame) ?? value;
    if (callee !== undefined) return callee;
    const known = [
      ...vocabulary.methodNames(),
      ...frame.render.host.methodNames(),
      ...visibleNames(frame, site),
    ];
    const hint = `${didYouMean(name, known)} If Responsys has it, supply your own through the methods option.`;
    throw site.error('unknown-method', `There is no method or function ${name}.${hint}`, frame);
  };
  return site;
}
