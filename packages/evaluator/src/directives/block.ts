import type { Block, If, Statement } from '@rplkit/syntax';
import type { Compiler } from '../compile/compiler';
import { StaticText } from '../output/static-text';
import { type Execute, Signal } from '../runtime/frame';
import { linkLookups } from '../waiting/look-ahead';
import { compileAssign, compileCapture } from './assign';
import { compileAttempt } from './attempt';
import { compileCompress } from './compress';
import { compileData } from './data';
import { compileEscape, compileNoEscape } from './escape';
import { compileHalt } from './halt';
import { compileIf } from './if';
import { compileImport, compileInclude } from './include';
import { compileInterpolation } from './interpolation';
import { compileJoin } from './join';
import { compileItems, compileList, compileSep } from './list';
import { compileMacro, compileNested, compileReturn } from './macro';
import { compileMacroCall } from './macro-call';
import { compileSetting } from './setting';
import { doNothing, runSteps, Step } from './steps';
import { compileSwitch } from './switch';
import { compileFallback, compileVisit } from './visit';

type Directive = Exclude<Statement, { type: 'Text' | 'If' }>;
type Compilers = { [Node in Directive as Node['type']]: (node: Node, compiler: Compiler) => Execute };

const COMPILERS: Compilers = {
  Assign: compileAssign,
  Attempt: compileAttempt,
  Break: () => () => Signal.Break,
  Capture: compileCapture,
  Compress: compileCompress,
  Continue: () => () => Signal.Continue,
  Data: compileData,
  Escape: compileEscape,
  Fallback: compileFallback,
  Flush: () => doNothing,
  Halt: compileHalt,
  Import: compileImport,
  Include: compileInclude,
  Interpolation: compileInterpolation,
  Items: compileItems,
  Join: compileJoin,
  List: compileList,
  Macro: compileMacro,
  MacroCall: compileMacroCall,
  Nested: compileNested,
  NoEscape: compileNoEscape,
  Return: compileReturn,
  Sep: compileSep,
  Setting: compileSetting,
  Switch: compileSwitch,
  Visit: compileVisit,
};

export function compileBlock(block: Block, compiler: Compiler): Execute {
  return runSteps(compileSteps(block, compiler));
}

function compileSteps(block: Block, compiler: Compiler): Step[] {
  compiler.weight += block.length;
  if (compiler.instruments)
    return compiler.instruments.steps(block, (node) => compileStep(undefined, node, compiler));
  const steps: Step[] = [];
  let text = '';
  for (const statement of block) {
    if (statement.type === 'Text') {
      text += statement.text;
      continue;
    }
    steps.push(compileStep(staticText(text), statement, compiler));
    text = '';
  }
  if (text !== '') steps.push(new Step(staticText(text), undefined, undefined));
  linkLookups(block, compiler);
  return steps;
}

function compileStep(text: StaticText | undefined, node: Directive | If, compiler: Compiler): Step {
  if (node.type === 'If') {
    const branches = compileIf(node, compiler, (block) => compileSteps(block, compiler));
    return new Step(text, undefined, branches);
  }
  const compile = COMPILERS[node.type] as (node: Directive, compiler: Compiler) => Execute;
  return new Step(text, compile(node, compiler), undefined);
}

function staticText(text: string): StaticText | undefined {
  return text === '' ? undefined : new StaticText(text);
}
