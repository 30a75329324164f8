import { type Expression, type Import, type Include, RplError } from '@rplkit/syntax';
import { intern } from '@rplkit/xml';
import type { Compiler } from '../compile/compiler';
import { fullPathOf, importLibrary, isImagePath, templateAt } from '../runtime/documents';
import { type Execute, type Frame, Signal } from '../runtime/frame';
import type { Namespace } from '../runtime/namespace';
import { enterIncluded, resumeCall } from '../runtime/run-program';
import { asString, toBoolean, toText } from '../values/convert';

const YES_OR_NO = new Map([
  ...['y', 'yes', 't', 'true'].map((word) => [word, true] as const),
  ...['n', 'no', 'f', 'false'].map((word) => [word, false] as const),
]);

export function compileInclude(node: Include, compiler: Compiler): Execute {
  const site = compiler.site(node, '<#include>');
  const path = compiler.expression(node.path);
  const shouldParse = compileFlag(node.parse, true, compiler);
  const ignoresMissing = compileFlag(node.ignoreMissing, false, compiler);
  return (frame) => {
    const { host, output } = frame.render;
    let inner: Frame | undefined;
    const fullPath = fullPathOf(toText(path.evaluate(frame), frame, path), frame, site);
    if (ignoresMissing(frame) && !site.guard(frame, () => host.exists(fullPath))) return Signal.Next;
    try {
      const program = shouldParse(frame) ? templateAt(fullPath, frame, site) : undefined;
      if (program) program.body((inner = enterIncluded(program, frame, site)));
      else output.writeText(host.document(fullPath));
    } catch (thrown) {
      resumeCall(thrown, frame, inner, site);
      const error = site.locate(thrown, frame);
      // Production templates include an image inside <#attempt>, to learn whether it exists.
      if (!(error instanceof RplError && error.code === 'encoding' && isImagePath(fullPath))) throw error;
      site.assume('including an image that exists succeeds. Here it prints nothing.', frame);
    }
    return Signal.Next;
  };
}

export function compileImport(node: Import, compiler: Compiler): Execute {
  const site = compiler.site(node, '<#import>');
  const path = compiler.expression(node.path);
  const alias = intern(node.alias.name);
  return (frame) => {
    const { render, namespace } = frame;
    const bind = (library: Namespace): void => {
      render.setVariable(namespace.variables, alias, library);
      // What the main template imports, every library can see.
      if (namespace === render.main) render.setVariable(render.globals, alias, library);
    };
    importLibrary(toText(path.evaluate(frame), frame, path), frame, site, bind);
    return Signal.Next;
  };
}

function compileFlag(
  node: Expression | undefined,
  fallback: boolean,
  compiler: Compiler,
): (frame: Frame) => boolean {
  if (!node) return () => fallback;
  const operand = compiler.expression(node);
  return (frame) => {
    const value = operand.evaluate(frame);
    return YES_OR_NO.get(asString(value)?.toLowerCase() ?? '') ?? toBoolean(value, frame, operand);
  };
}
