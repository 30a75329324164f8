import { type Definition, type Fields, isRow, outwardsFrom } from '@rplkit/analysis';
import { TRANSFORM_NAMES } from '@rplkit/builtins';
import type { Data } from '@rplkit/syntax';
import { CompletionItemKind } from 'vscode-languageserver';
import { expressionIn, mayHaveRun } from '../cursor/draft';
import { explainVariable, shortened } from '../explain/explanation';
import type { Scope } from '../workspace/view';
import type { Offer } from './offer';

/** Those that a mail has use for. */
const SPECIAL_VARIABLES = ['now', 'today', 'locale', 'lang', 'error', 'vars', 'globals', 'data_model'];

/** What an expression can begin with, nearest first: loop variables and parameters, variables, then the data. */
export function variables(scope: Scope): Offer[] {
  const { usage, place, unit } = scope;
  const bound = [{ usage, place }, ...(place.macro ? [] : usage.includers)].flatMap((step) => {
    const offers: Offer[] = [];
    for (let binding = step.place.bindings; binding; binding = binding.outer)
      offers.push({ label: binding.name, kind: CompletionItemKind.Variable });
    return offers;
  });
  const hashes = Array.from(unit.data?.hashes.keys() ?? [], (label) => ({
    label,
    kind: CompletionItemKind.Module,
  }));
  const defined = definitionsInScope(scope).filter((definition) => !isMacro(definition));
  return [...bound, ...defined.map(offerOf), ...hashes, ...(unit.data?.topLevel.flatMap(columns) ?? [])];
}

/** After `<@`. */
export function macros(scope: Scope): Offer[] {
  const callable = definitionsInScope(scope).filter((it) => isMacro(it) || it.place.node.type === 'Import');
  return [
    ...callable.map(offerOf),
    ...TRANSFORM_NAMES.map((label) => ({ label, kind: CompletionItemKind.Keyword })),
  ];
}

/** After `operand.`: what a library defines, the columns of a hash or a row, or the keys of a literal. */
export function keys(operand: string, scope: Scope, isCallee = false): Offer[] {
  if (operand === '') return SPECIAL_VARIABLES.map((label) => ({ label, kind: CompletionItemKind.Constant }));
  const written = expressionIn(scope, operand);
  if (!written) return [];
  const { node, place, usage } = written.usage.follow(written.node, written.place);
  const library = usage.library(node, place);
  if (library) {
    const definitions = library.names().flatMap((name) => library.get(name).slice(0, 1));
    return definitions.filter((definition) => isMacro(definition) === isCallee).map(offerOf);
  }
  if (node.type === 'HashLiteral')
    return node.entries.flatMap(({ key }) =>
      key.type === 'StringLiteral' ? { label: key.value, kind: CompletionItemKind.Field } : [],
    );
  const fields = usage.fieldsOf(node, place);
  const binding = node.type === 'Identifier' ? usage.binding(node.name, place) : undefined;
  // Only the fields that a lookup lists can be read.
  if (isRow(binding) && binding.owner.fields.length > 0)
    return binding.owner.fields.map(({ name }) => columnOffer(name, fields));
  return fields ? columns(fields) : [];
}

export function tables({ unit }: Scope): Offer[] {
  return Array.from(unit.data?.tables ?? [], ([label, { names }]) => ({
    label,
    kind: CompletionItemKind.Struct,
    detail: shortened(names.join(', ')),
  }));
}

/** In `<#fields>` and `<#filter>`. */
export function columnsOfLookup({ unit, place }: Scope): Offer[] {
  const lookup = Array.from(outwardsFrom(place), ({ node }) => node).find(
    (node): node is Data => node.type === 'Data',
  );
  const fields = lookup && unit.data?.tables?.get(lookup.table.name);
  return fields ? columns(fields) : [];
}

export function columns(fields: Fields): Offer[] {
  return fields.names
    .flatMap((name) => [name, ...(fields.get(name)?.aliases ?? [])])
    .map((name) => columnOffer(name, fields));
}

function columnOffer(label: string, fields: Fields | undefined): Offer {
  return { label, kind: CompletionItemKind.Field, detail: fields?.get(label)?.type };
}

/** One for each name. */
function definitionsInScope(scope: Scope): Definition[] {
  const { usage, place } = scope;
  const isThere = (definition: Definition): boolean => mayHaveRun(definition, scope);
  return [...new Set(usage.variableNames(place))].flatMap(
    (name) => usage.definitions(name, place).find(isThere) ?? [],
  );
}

function isMacro({ place: { node } }: Definition): boolean {
  return node.type === 'Macro' && node.kind === 'macro';
}

function offerOf(definition: Definition): Offer {
  const { type } = definition.place.node;
  const kind =
    type === 'Macro'
      ? CompletionItemKind.Function
      : type === 'Import'
        ? CompletionItemKind.Module
        : CompletionItemKind.Variable;
  const { heading, parts } = explainVariable(definition);
  return {
    label: definition.name.name,
    kind,
    detail: heading,
    explanation: parts.length > 0 ? { heading: '', parts } : undefined,
  };
}
