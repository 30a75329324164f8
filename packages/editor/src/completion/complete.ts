import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  InsertTextFormat,
} from 'vscode-languageserver';
import { type Cursor, macroNameOf, NAME, namedArgumentsOf } from '../cursor/cursor';
import { routineNamed } from '../cursor/draft';
import { parametersOf, render } from '../explain/explanation';
import { rangeOf } from '../positions';
import type { Scope } from '../workspace/view';
import { builtins, methods } from './builtins';
import { columnsOfLookup, keys, macros, tables, variables } from './names';
import type { Offer } from './offer';
import { strings } from './strings';
import { directives, endTags } from './tags';

const FORMATS = ['number', 'date', 'time', 'datetime', 'boolean'].map((type) => `${type}_format`);
const SETTINGS = ['locale', 'time_zone', ...FORMATS, 'url_escaping_charset'];

export interface Abilities {
  readonly snippets: boolean;
  readonly markdown: boolean;
}

export function complete(cursor: Cursor, scope: Scope, abilities: Abilities): CompletionList {
  const byLabel = new Map<string, Offer>();
  for (const offer of offersAt(cursor, scope)) if (!byLabel.has(offer.label)) byLabel.set(offer.label, offer);
  return {
    // These two depend on what has been typed.
    isIncomplete: cursor.isInString || cursor.tokens.at(-1) === '?',
    items: [...byLabel.values()].map((offer, index) => itemOf(offer, index, cursor, abilities)),
  };
}

function offersAt(cursor: Cursor, scope: Scope): Offer[] {
  const { opener, tokens, operand, isInString, followsOperand, brackets } = cursor;
  const last = tokens.at(-1);
  if (opener === '<#') return directives(cursor);
  if (opener.startsWith('</')) return endTags(cursor, scope);
  if (isInString)
    return strings(cursor, scope).map((offer) => ({ ...offer, text: escaped(offer.label, cursor) }));
  const macro = macroNameOf(cursor);
  const isCallee = opener === '<@' && macro === undefined;
  if (last === '?') return builtins(cursor, scope);
  if (operand !== undefined) return keys(operand, scope, isCallee).flatMap((offer) => asKey(offer, cursor));
  if (isCallee && tokens.length === 0) return macros(scope);
  if (last === 'as' || tokens.includes(';')) return [];

  // A name that labels a value, or that the tag declares, can stand here.
  if (brackets.length === 0 && (followsOperand || last === undefined || last === ',')) {
    if (opener === '<#fields' || opener === '<#filter') return columnsOfLookup(scope);
    if (opener === '<#data')
      return last === undefined ? tables(scope) : keywords(tokens.includes('as') ? 'limit' : 'as');
    if (/^<#(?:list|import|escape)$/.test(opener) && followsOperand) return keywords('as');
    if (opener === '<#setting') return last === undefined ? keywords(...SETTINGS) : [];
    if (/^<#(?:macro|function|ftl)$/.test(opener)) return [];
    const named = macro === undefined ? undefined : parameters(macro, cursor, scope);
    if (named) return named;
  }
  const quoted = strings(cursor, scope).map((offer) => ({
    ...offer,
    text: `"${escaped(offer.label, cursor)}"`,
  }));
  const names = variables(scope).filter(({ label }) => NAME.test(label));
  return [...quoted, ...names, ...methods(cursor), ...keywords('true', 'false')];
}

/** Those that the call has not given yet. Nothing when the macro is unknown. */
function parameters(name: string, cursor: Cursor, scope: Scope): Offer[] | undefined {
  const { source, word } = cursor;
  const routine = routineNamed(scope, name);
  if (!routine) return undefined;
  const written = parametersOf(routine.macro, routine.usage.template.ast.source);
  const given = namedArgumentsOf(cursor);
  const hasSign = /^\s*=/.test(source.text.slice(word.end, word.end + 10));
  return routine.macro.parameters.flatMap(({ name: { name: label } }, index) =>
    given.includes(label)
      ? []
      : {
          label,
          kind: CompletionItemKind.Property,
          detail: written[index],
          text: hasSign ? label : `${label}=`,
        },
  );
}

function keywords(...labels: string[]): Offer[] {
  return labels.map((label) => ({ label, kind: CompletionItemKind.Keyword }));
}

/** A key that is no name cannot follow a dot, so the dot becomes brackets. */
function asKey(offer: Offer, cursor: Cursor): Offer | [] {
  const { word, source } = cursor;
  if (NAME.test(offer.label)) return offer;
  const span = { start: word.start - 1, end: word.end };
  return source.text[span.start] === '.'
    ? { ...offer, span, text: `["${escaped(offer.label, cursor)}"]` }
    : [];
}

function escaped(text: string, { isInString, source, word }: Cursor): string {
  const quote = isInString ? source.text[word.start - 1] : '"';
  return text.replace(/["'\\]|(?<=[$#])\{/g, (mark) =>
    mark === quote || '\\{'.includes(mark) ? `\\${mark}` : mark,
  );
}

function itemOf(offer: Offer, index: number, { source, word }: Cursor, abilities: Abilities): CompletionItem {
  const { label, kind, detail, explanation, text = label, span = word, isDiscouraged } = offer;
  const snippet = abilities.snippets ? offer.snippet : undefined;
  return {
    label,
    kind,
    detail,
    documentation: explanation && render(explanation, abilities.markdown),
    sortText: String(index).padStart(5, '0'),
    ...(span.start < word.start && { filterText: `.${label}` }),
    ...(isDiscouraged && { deprecated: true }),
    ...(snippet !== undefined && { insertTextFormat: InsertTextFormat.Snippet }),
    textEdit: { range: rangeOf(source, span), newText: snippet ?? text },
  };
}
