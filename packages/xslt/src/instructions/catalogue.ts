import { compileNumber } from '../numbering/number';
import { compileChoose, compileIf } from './conditions';
import { compileCopy, compileCopyOf } from './copy';
import { compileAttribute, compileComputedElement } from './element-and-attribute';
import { compileForEach } from './for-each';
import type { CompileInstruction } from './instruction';
import { compileMessage } from './message';
import {
  compileApplyImports,
  compileApplyTemplates,
  compileCallTemplate,
  compileWithParam,
} from './template-calls';
import { compileComment, compileProcessingInstruction, compileText, compileValueOf } from './text';
import { compileParam, compileVariable } from './variables';

/** What may stand in a template, by local name. */
export const INSTRUCTIONS: ReadonlyMap<string, CompileInstruction> = new Map(
  Object.entries<CompileInstruction>({
    'apply-imports': compileApplyImports,
    'apply-templates': compileApplyTemplates,
    attribute: compileAttribute,
    'call-template': compileCallTemplate,
    choose: compileChoose,
    comment: compileComment,
    copy: compileCopy,
    'copy-of': compileCopyOf,
    element: compileComputedElement,
    fallback: () => (next) => next,
    'for-each': compileForEach,
    if: compileIf,
    message: compileMessage,
    number: compileNumber,
    param: compileParam,
    'processing-instruction': compileProcessingInstruction,
    text: compileText,
    'value-of': compileValueOf,
    variable: compileVariable,
    'with-param': compileWithParam,
  }),
);
