import { DIRECTIVES } from '@rplkit/syntax';
import { CompletionItemKind } from 'vscode-languageserver';
import type { Cursor } from '../cursor/cursor';
import type { Scope } from '../workspace/view';
import type { Offer } from './offer';

/** What a block cannot do without. `$0` is where the cursor ends. */
const BODIES: Readonly<Record<string, string>> = {
  data: '<#fields ${9:NAME}>$0',
  attempt: '$0<#recover>',
  switch: '<#case ${9:value}>$0<#break>',
};

/** After `<#`: each directive as a whole tag with its end tag; only its name if the rest of the tag is there. */
export function directives({ source: { text }, word }: Cursor): Offer[] {
  const after = text.slice(word.end, word.end + 400);
  const hasRest = /^[ \t]+[^\s<>][^<>\n]*>/.test(after);
  const span = { start: word.start, end: word.end + Number(after.startsWith('>')) };
  return Array.from(DIRECTIVES, ([name, { example, endTag, parameters }]) => {
    const offer = { label: name, kind: CompletionItemKind.Keyword, detail: example };
    if (hasRest) return offer;
    let count = 0;
    const inside =
      parameters === 'optional' && name !== 'filter' ? '>' : example.slice(name.length + '<#'.length);
    const tag =
      name + inside.replace(/\b(?!(?:as|in)\b)\w+(?:\?html)?/g, (found) => `\${${++count}:${found}}`);
    const snippet = endTag === 'required' ? `${tag}${BODIES[name] ?? '$0'}</#${name}>` : tag;
    return { ...offer, span, snippet, text: snippet.replace(/\$\{\d:([^}]*)\}|\$0/g, '$1') };
  });
}

/** After `</`, `</#` or `</@`: the blocks that are open, innermost first. */
export function endTags({ opener, source, word }: Cursor, { usage, place }: Scope): Offer[] {
  const offset = place.node.start;
  const open = usage.template.parse.blocks
    .filter(({ tag, end }) => tag.end <= offset && offset <= end)
    .reverse();
  const span = { start: word.start, end: word.end + Number(source.text[word.end] === '>') };
  return open.flatMap(({ name, endTag }) => {
    const whole = name.startsWith('@') ? `</${name}` : `</#${name}`;
    // A bare </ is most often HTML's.
    if (!whole.startsWith(opener) || (opener === '</' && endTag)) return [];
    const label = whole.slice(opener.length);
    return { label, kind: CompletionItemKind.Keyword, detail: `${whole}>`, text: `${label}>`, span };
  });
}
