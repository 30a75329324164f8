import { type Notice, parseExpression, parseTemplate, Source, type TemplateAst } from '@rplkit/syntax';
import { compileBlock } from '../directives/block';
import { compileExpression } from '../expressions/expression';
import type { FragmentKind } from '../host';
import { Instruments } from '../observe/instruments';
import type { Observer } from '../observe/observer';
import { type Execute, Signal } from '../runtime/frame';
import { Compiler, type CompilerSettings } from './compiler';
import type { Origin, Program } from './program';

export interface CompileSettings extends CompilerSettings {
  readonly angleInterpolation: boolean;
  readonly maxNesting: number;
  readonly observer?: Observer;
}

const FRAGMENT_NAMES: Record<FragmentKind, string> = {
  exec: '(?exec text)',
  interpret: '(?interpret text)',
  eval: '(?eval text)',
  link: '(link)',
};
const NO_PREFIXES: ReadonlyMap<string, string> = new Map();

/** `path` is the template's full path in the library, if it has one. */
export function compileTemplate(
  source: Source,
  path: string | undefined,
  settings: CompileSettings,
): Program {
  const ast = parseTemplate(source, settings);
  return assemble({ source, path }, ast, settings, (compiler) => compiler.block(ast.body));
}

export function compileFragment(text: string, kind: FragmentKind, settings: CompileSettings): Program {
  const source = new Source(FRAGMENT_NAMES[kind], text);
  // An address is escaped where it is printed, not where it is built.
  if (kind === 'link') return compileTemplate(source, undefined, { ...settings, autoEscape: false });
  if (kind !== 'eval') return compileTemplate(source, undefined, settings);

  const { expression, notices } = parseExpression(source, settings);
  const header = { notices, namespacePrefixes: NO_PREFIXES };
  return assemble({ source, path: undefined }, header, settings, (compiler) => {
    const { evaluate } = compiler.expression(expression);
    return (frame) => {
      frame.returned = evaluate(frame);
      return Signal.Next;
    };
  });
}

function assemble(
  origin: Origin,
  { notices, namespacePrefixes }: { notices: readonly Notice[] } & Pick<TemplateAst, 'namespacePrefixes'>,
  settings: CompileSettings,
  compileBody: (compiler: Compiler) => Execute,
): Program {
  const { source } = origin;
  const isFragment = Object.values(FRAGMENT_NAMES).includes(source.name);
  const instruments = settings.observer && new Instruments(settings.observer, source, !isFragment);
  const compiler = new Compiler(origin, settings, instruments, compileExpression, compileBlock);
  const site = compiler.site({ start: 0, end: 0 });
  for (const notice of notices) compiler.warn(notice, notice.code, notice.description);
  try {
    const body = compileBody(compiler);
    const { slotCount, macros, warnings, weight } = compiler;
    return { ...origin, body, slotCount, macros, namespacePrefixes, warnings, site, weight };
  } catch (error) {
    throw site.locate(error, undefined);
  }
}
