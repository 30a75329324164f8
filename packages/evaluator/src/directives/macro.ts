import {
  type Block,
  childrenOf,
  type Expression,
  type Macro,
  type Nested,
  type Parameter,
  type Return,
  type Statement,
} from '@rplkit/syntax';
import { intern } from '@rplkit/xml';
import type { Compiler } from '../compile/compiler';
import { Scope } from '../compile/scope';
import { type Execute, type Frame, Signal } from '../runtime/frame';
import { MacroDefinition, type MacroParameter } from '../runtime/macro';
import { toValue } from '../values/convert';
import { resumeWith } from '../waiting/pending';

export function compileMacro(node: Macro, compiler: Compiler): Execute {
  const outer = { slotCount: compiler.slotCount, inMacro: compiler.inMacro };
  Object.assign(compiler, { slotCount: 0, inMacro: true });

  const declared = [
    ...node.parameters.map(({ name }) => name),
    ...(node.catchAll ? [node.catchAll] : []),
  ].map(({ name }) => name);
  const locals = [...localNames(node.body)].filter((name) => !declared.includes(name));
  const scope = Scope.empty.with([...declared, ...locals]);
  const parameters = compiler.within(scope, () =>
    node.parameters.map((parameter) => compileParameter(parameter, compiler)),
  );
  const { body, weight } = compiler.repeatedBlock(node.body, scope);
  const hasCatchAll = node.catchAll !== undefined;
  const definition = new MacroDefinition(
    intern(node.name.name),
    node.kind,
    parameters,
    hasCatchAll,
    body,
    compiler.slotCount,
    weight,
  );

  Object.assign(compiler, outer);
  compiler.macros.push(definition);
  return (frame) => {
    definition.define(frame);
    return Signal.Next;
  };
}

export function compileNested(node: Nested, compiler: Compiler): Execute {
  const site = compiler.site(node);
  const args = node.args.map((argument) => compiler.expression(argument).evaluate);
  return (frame) => {
    const { nested, caller } = frame;
    const values = args.map((evaluate) => evaluate(frame));
    if (!nested || !caller) return Signal.Next;
    site.tick(nested.weight, frame);
    return runNested(frame, nested.bind(values, caller), caller);
  };
}

function runNested(frame: Frame, body: Execute, caller: Frame): Signal {
  try {
    return body(caller);
  } catch (thrown) {
    resumeWith(thrown, [frame, caller], runNested, caller);
    throw thrown;
  }
}

export function compileReturn(node: Return, compiler: Compiler): Execute {
  if (!node.value) return () => Signal.Return;
  const { evaluate } = compiler.expression(node.value);
  return (frame) => {
    frame.returned = evaluate(frame);
    return Signal.Return;
  };
}

function compileParameter({ name, fallback }: Parameter, compiler: Compiler): MacroParameter {
  const operand = fallback && compiler.expression(fallback);
  return {
    name: name.name,
    fallback: operand && ((frame) => toValue(operand.evaluate(frame), frame, operand)),
  };
}

/** The names that `<#local>` sets anywhere in a body. Each needs its slot before any code reads it. */
function localNames(body: Block): Set<string> {
  const names = new Set<string>();
  const pending: (Statement | Expression)[] = [...body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'Capture' && node.scope === 'local') names.add(node.target.name);
    if (node.type === 'Assign' && node.scope === 'local')
      for (const { target } of node.assignments) names.add(target.name);
    for (const child of childrenOf(node)) pending.push(child);
  }
  return names;
}
