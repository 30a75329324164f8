import { posix } from 'node:path';
import { isImagePath } from '@rplkit/engine';
import { CompletionItemKind } from 'vscode-languageserver';
import type { Cursor } from '../cursor/cursor';
import { shortened } from '../explain/explanation';
import type { Scope } from '../workspace/view';
import { columns, keys } from './names';
import type { Offer } from './offer';

/** The texts that make sense where a string begins or may begin: paths, link names, and the names of fields. */
export function strings(cursor: Cursor, scope: Scope): Offer[] {
  const { opener, tokens, brackets, typed, isInString } = cursor;
  const { mark, callee = '', commas = 0 } = brackets.at(-1) ?? {};
  const startsArgument = /^[([,]$/.test(tokens.at(-1) ?? '');
  const isPath =
    (/^<#(?:include|import)$/.test(opener) && tokens.length === 0) ||
    (startsArgument && /^(?:load|exists)$/.test(callee)) ||
    (isInString && /^(?:cms:|\/contentlibrary\/)/.test(typed));
  if (isPath) return paths(isInString ? typed : '', scope);
  if (!startsArgument) return [];
  if (callee === 'clickthrough' && commas === 0) {
    const links = [...(scope.unit.data?.links ?? [])].reverse();
    return links.map(([label, url]) => ({
      label,
      kind: CompletionItemKind.Reference,
      detail: shortened(url),
    }));
  }
  if (!isInString) return [];
  if (mark === '[' && callee !== '') return keys(callee, scope);
  return /^(?:clickthrough|form)$/.test(callee) && commas > 0 ? fieldNames(scope) : [];
}

/** What a link can be passed. */
function fieldNames({ unit: { data }, outline }: Scope): Offer[] {
  const sources = outline ? [outline.profile, ...outline.extensions] : [];
  const qualified = sources.flatMap(({ name }) => {
    const fields = data?.hashes.get(name);
    return fields ? columns(fields).map((offer) => ({ ...offer, label: `${name}.${offer.label}` })) : [];
  });
  return [...qualified, ...(data?.topLevel.slice(1).flatMap(columns) ?? [])];
}

/** Each document of the library, in the spelling that has been begun. */
function paths(typed: string, { unit: { library }, usage, outline }: Scope): Offer[] {
  const { path: base, source } = usage.template.origin;
  const documents =
    outline?.documents() ?? library.files.map((file) => ({ file, path: library.pathOf(file) }));
  return documents.flatMap(({ file, path }) => {
    if (path === undefined || file === source.name || isImagePath(path)) return [];
    const inner = path.replace(/^cms:\/\/(?:contentlibrary\/)?/, '');
    const spellings = [path, `cms://contentlibrary/${inner}`, `cms://${inner}`, `/contentlibrary/${inner}`];
    if (base !== undefined)
      spellings.push(posix.relative(posix.dirname(base.replace('cms:/', '')), path.replace('cms:/', '')));
    const label = spellings.find(
      (it) => it.startsWith(typed) && (it === path || library.find(it, base).status === 'found'),
    );
    return { label: label ?? path, kind: CompletionItemKind.File };
  });
}
