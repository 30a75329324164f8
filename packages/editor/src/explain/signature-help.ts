import { BUILTINS, METHODS } from '@rplkit/builtins';
import type { SignatureHelp } from 'vscode-languageserver';
import { type Bracket, type Cursor, macroNameOf, namedArgumentsOf } from '../cursor/cursor';
import { routineNamed } from '../cursor/draft';
import type { Scope } from '../workspace/view';
import { explainDefinition, explainVariable, type Explanation, parametersOf, render } from './explanation';

interface Signature {
  readonly label: string;
  readonly parameters: readonly string[];
  readonly active: number;
  readonly explanation: Explanation;
}

/** For the innermost call that is open at the cursor, or else for the macro whose tag it is in. */
export function signatureHelp(cursor: Cursor, scope: Scope, isMarkdown: boolean): SignatureHelp | undefined {
  const call = cursor.brackets.findLast(({ mark, callee }) => mark === '(' && callee !== '');
  const signature = call ? signatureOfCall(call, scope) : signatureOfMacro(cursor, scope);
  if (!signature) return undefined;
  const { label, parameters, active, explanation } = signature;
  const repeats = /^\.\.\.|\.\.\.$/.test(parameters.at(-1) ?? '');
  return {
    signatures: [
      {
        label,
        parameters: parameters.map((parameter) => ({ label: parameter })),
        documentation: render({ ...explanation, heading: '' }, isMarkdown),
      },
    ],
    activeSignature: 0,
    activeParameter: repeats ? Math.min(active, parameters.length - 1) : active,
  };
}

function signatureOfCall({ callee, commas: active }: Bracket, scope: Scope): Signature | undefined {
  const builtin = /\?\s*(\w+)$/.exec(callee)?.[1];
  const routine = builtin === undefined ? routineNamed(scope, callee) : undefined;
  if (routine) {
    const parameters = parametersOf(routine.macro, routine.usage.template.ast.source);
    return {
      label: `${callee}(${parameters.join(', ')})`,
      parameters,
      active,
      explanation: explainVariable(routine),
    };
  }
  const definition = builtin === undefined ? METHODS.get(callee) : BUILTINS.get(builtin);
  if (!definition) return undefined;
  const explanation = explainDefinition(definition);
  return { label: explanation.heading, parameters: definition.signature.parameters, active, explanation };
}

function signatureOfMacro(cursor: Cursor, scope: Scope): Signature | undefined {
  const name = macroNameOf(cursor);
  const routine = name === undefined ? undefined : routineNamed(scope, name);
  if (!routine) return undefined;
  const parameters = parametersOf(routine.macro, routine.usage.template.ast.source);
  const { followsOperand, typed } = cursor;
  const named = namedArgumentsOf(cursor);
  const isInValue =
    named.length > 0 && (!followsOperand || !/\s/.test(cursor.source.text[cursor.word.start - 1] ?? ''));
  const active = routine.macro.parameters.findIndex(({ name: { name } }) =>
    isInValue ? name === named.at(-1) : name.startsWith(typed) && !named.includes(name),
  );
  return {
    label: `<@${[name, ...parameters].join(' ')}>`,
    parameters,
    active: active < 0 ? parameters.length : active,
    explanation: explainVariable(routine),
  };
}
