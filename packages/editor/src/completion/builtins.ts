import { type Kind, kindOfValue } from '@rplkit/analysis';
import { type BuiltinDefinition, BUILTINS, type MethodDefinition, METHODS } from '@rplkit/builtins';
import { CompletionItemKind } from 'vscode-languageserver';
import type { Cursor } from '../cursor/cursor';
import { expressionIn } from '../cursor/draft';
import { explainDefinition } from '../explain/explanation';
import type { Scope } from '../workspace/view';
import type { Offer } from './offer';

/** The operands of the built-ins that are declared for any value, but take only some. */
const FITS: Readonly<Record<string, readonly Kind['type'][]>> = {
  string: ['string', 'number', 'boolean', 'date'],
  c: ['number', 'boolean'],
  hex: ['string', 'number'],
  long: ['number', 'date'],
  date: ['string', 'date'],
  time: ['string', 'date'],
  datetime: ['string', 'date'],
  interpret: ['string', 'sequence'],
  size: ['sequence', 'hash'],
  keys: ['hash'],
  values: ['hash'],
  groups: [],
  namespace: [],
};

/** After `?`: those that take the operand, or all when its type is not known. */
export function builtins(cursor: Cursor, scope: Scope): Offer[] {
  const operand = expressionIn(scope, cursor.operand ?? '');
  const type = operand && kindOfValue(operand.node, operand.usage)?.type;
  const isLoopVariable =
    operand?.node.type === 'Identifier' && scope.usage.binding(operand.node.name, operand.place);
  const ranked = [...BUILTINS.values()].flatMap((definition) => {
    const isForLoops = definition.operand === 'loop variable';
    if (isForLoops && !isLoopVariable) return [];
    const rank = isForLoops ? 0 : rankOf(definition, type, cursor.typed);
    return rank === undefined ? [] : { definition, rank: isLater(definition) ? 3 : rank };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ definition }) => offerOf(definition, cursor));
}

export function methods(cursor: Cursor): Offer[] {
  return Array.from(METHODS.values(), (definition) => offerOf(definition, cursor));
}

/** Lower is better. Nothing when it does not fit. */
function rankOf(
  { name, operand }: BuiltinDefinition,
  type: Kind['type'] | undefined,
  typed: string,
): number | undefined {
  if (type === undefined) return 0;
  const fits = FITS[name];
  if (fits) return fits.includes(type) ? 0 : undefined;
  if (operand === 'value' || operand === 'anything') return 1;
  if (operand === type || (operand === 'text' && type === 'string')) return 0;
  // String built-ins take numbers and dates too, but are seldom meant for them, so they wait to be asked for.
  const isAskedFor = operand === 'text' && typed !== '' && name.startsWith(typed);
  return isAskedFor && (type === 'number' || type === 'date') ? 2 : undefined;
}

function isLater(definition: BuiltinDefinition | MethodDefinition): boolean {
  return 'later' in definition && definition.later !== undefined && !definition.isLater;
}

function offerOf(definition: BuiltinDefinition | MethodDefinition, { source, word }: Cursor): Offer {
  const { name, signature } = definition;
  const { heading, parts } = explainDefinition(definition);
  return {
    label: name,
    kind: 'operand' in definition ? CompletionItemKind.Method : CompletionItemKind.Function,
    detail: heading,
    explanation: { heading: '', parts },
    snippet: signature.least > 0 && source.text[word.end] !== '(' ? `${name}($1)` : undefined,
    isDiscouraged: isLater(definition),
  };
}
