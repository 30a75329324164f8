import type { Expression, Interpolation } from '@rplkit/syntax';
import { replaceAll } from '@rplkit/xml';
import type { Compiler } from '../compile/compiler';
import { compileInterpolatedText } from '../expressions/interpolated-text';
import { escapeHtml } from '../output/escape';
import { overLimit } from '../problem';
import { type Execute, type Frame, Signal } from '../runtime/frame';
import type { Site } from '../runtime/site';
import { toText } from '../values/convert';
import { applyEscapes } from './escape';

const MARKUP_ESCAPES = new Set(['html', 'xhtml', 'xml', 'web_safe']);

export function compileInterpolation(node: Interpolation, compiler: Compiler): Execute {
  const site = compiler.site(node);
  const expression = node.fractionDigits ? node.expression : applyEscapes(node.expression, compiler.escapes);
  const autoEscape = compiler.escapes.includes('auto');
  if (!autoEscape && !node.fractionDigits) {
    const operand = compiler.expression(expression);
    const { evaluate } = operand;
    return (frame) => {
      const value = evaluate(frame);
      return print(typeof value === 'string' ? value : toText(value, frame, operand), frame, site);
    };
  }
  const textOf = compileInterpolatedText({ ...node, expression }, compiler);
  if (!autoEscape) return (frame) => print(textOf(frame), frame, site);
  // Text that the author escaped is not escaped twice, but ?html leaves apostrophes as they are.
  if (isEscaped(expression)) return (frame) => print(replaceAll(textOf(frame), "'", '&#39;'), frame, site);
  return (frame) =>
    print(
      site.guard(frame, () => escapeHtml(textOf(frame), frame.render, '&#39;')),
      frame,
      site,
    );
}

function print(text: string, frame: Frame, site: Site): Signal {
  const { output, limits } = frame.render;
  output.writeText(text);
  if (output.size > limits.outputBytes)
    throw site.locate(overLimit('The output', limits.outputBytes, 'outputBytes'), frame);
  return Signal.Next;
}

function isEscaped(expression: Expression): boolean {
  if (expression.type === 'Parentheses') return isEscaped(expression.inner);
  return expression.type === 'Builtin' && MARKUP_ESCAPES.has(expression.name.name);
}
