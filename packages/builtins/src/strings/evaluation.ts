import {
  asSequence,
  asString,
  evaluateFragment,
  InterpretedTemplate,
  renderFragment,
  toStrictString,
} from '@rplkit/evaluator';
import { builtin } from '../definition/define';

export const EVALUATION_BUILTINS = [
  builtin({
    name: 'exec',
    operand: 'text',
    leniency: { isRun: true },
    grade: 'observed',
    description:
      "Renders it as a template that sees the caller's variables, and gives the text. Of a dynamic variable it renders the source, not the output.",
    example: ['<#assign name = "Ann">${r"Hi ${name}"?exec?upper_case}', 'HI ANN'],
    run: (text, _, frame, site) => renderFragment(text, frame, site),
  }),
  builtin({
    name: 'eval',
    operand: 'text',
    description: 'Evaluates it as an expression.',
    example: ['${"2 * 21"?eval}', '42'],
    run: (text, _, frame, site) => evaluateFragment(text, frame, site),
  }),
  builtin({
    name: 'interpret',
    operand: 'value',
    leniency: { isRun: true },
    description: 'Compiles it into a directive that renders it. The operand may also be `[text, name]`.',
    example: ['<#assign sum = r"${1 + 1}"?interpret><@sum />', '2'],
    run: (value, _, frame, site) => {
      const text =
        asString(value) ?? toStrictString(asSequence(value)?.item(0) ?? value, frame, site.operand);
      return new InterpretedTemplate(text, frame, site);
    },
  }),
];
