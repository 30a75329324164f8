import { didYouMean, type Expression, type MacroCall } from '@rplkit/syntax';
import { intern } from '@rplkit/xml';
import type { Compiler } from '../compile/compiler';
import type { Operand } from '../compile/operand';
import { compileLookup } from '../expressions/name';
import { bindPositional, NamedArguments } from '../runtime/arguments';
import { Directive } from '../runtime/directive';
import { type Execute, type Frame, Signal } from '../runtime/frame';
import { Macro, NestedContent } from '../runtime/macro';
import { resumeCall } from '../runtime/run-program';
import { visibleNames } from '../runtime/variables';
import { reject } from '../values/convert';
import type { Value } from '../values/value';
import { TRANSFORMS } from './transforms';

export function compileMacroCall(node: MacroCall, compiler: Compiler): Execute {
  const callee = compileCallee(node.callee, compiler);
  const site = compiler.site(node, `<@${callee.quote()}>`);
  const positional = node.positional.map((argument) => compiler.expression(argument));
  const named = node.named.length > 0 ? compileNamedArguments(node, compiler) : undefined;
  const nested = node.body.length > 0 ? compileNestedContent(node, compiler) : undefined;
  return (frame) => {
    const macro = callee.evaluate(frame);
    let inner: Frame | undefined;
    try {
      if (!(macro instanceof Macro && macro.definition.kind === 'macro')) {
        const directive = toDirective(macro, frame, callee);
        return directive.run(frame, site, { nested, args: named?.evaluate(frame) ?? new Map() });
      }
      inner = named ? named.bind(macro, frame, site) : bindPositional(macro, positional, frame, site);
      inner.nested = nested;
      const signal = macro.definition.body(inner);
      return signal === Signal.Return ? Signal.Next : signal;
    } catch (error) {
      resumeCall(error, frame, inner, site);
      throw site.locate(error, frame);
    }
  };
}

function compileCallee(node: Expression, compiler: Compiler): Operand {
  if (node.type !== 'Identifier') return compiler.expression(node);
  const { name } = node;
  const site = compiler.operand(node);
  const transform = TRANSFORMS.get(name);
  site.evaluate = compileLookup(intern(name), site, (frame) => {
    if (transform) return transform;
    const hint = didYouMean(name, visibleNames(frame, site));
    throw site.error('unknown-macro', `There is no macro ${name}.${hint}`, frame);
  });
  return site;
}

function compileNamedArguments(node: MacroCall, compiler: Compiler): NamedArguments {
  return new NamedArguments(
    node.named.map(({ name, value }) => ({
      name: name.name,
      nameSite: compiler.site(name),
      value: compiler.expression(value),
    })),
  );
}

function compileNestedContent(node: MacroCall, compiler: Compiler): NestedContent {
  const { scope } = compiler;
  const names = node.loopVariables.map(({ name }) => name);
  const { body, weight } = compiler.repeatedBlock(node.body, scope.with(names));
  return new NestedContent(body, scope.nextSlot, names.length, weight);
}

function toDirective(value: Value | undefined, frame: Frame, site: Operand): Directive {
  if (value instanceof Directive) return value;
  if (!(value instanceof Macro)) reject('a macro', value, frame, site);
  throw site.error(
    'type',
    `${site.quote()} is a function, not a macro. Call it as \${${site.quote()}(…)}.`,
    frame,
  );
}
