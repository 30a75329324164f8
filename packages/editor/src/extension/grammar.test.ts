import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate, { type IGrammar } from 'vscode-textmate';
import { beforeAll, describe, expect, it } from 'vitest';

const { resolve } = createRequire(import.meta.url);
const FILES: Record<string, string | URL> = {
  'text.html.rpl': new URL('../../vscode/rpl.tmLanguage.json', import.meta.url),
  // VS Code's own grammars.
  'text.html.basic': resolve('tm-grammars/grammars/html.json'),
  'text.html.derivative': resolve('tm-grammars/grammars/html-derivative.json'),
  'source.css': resolve('tm-grammars/grammars/css.json'),
};

let rpl: IGrammar;
let html: IGrammar;

beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync(resolve('vscode-oniguruma/release/onig.wasm')));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma as never),
    loadGrammar: async (scope) => FILES[scope] && JSON.parse(readFileSync(FILES[scope], 'utf8')),
  });
  rpl = (await registry.loadGrammar('text.html.rpl'))!;
  html = (await registry.loadGrammar('text.html.derivative'))!;
});

/** The scopes of each character, less the grammar's own. */
function scopesOf(text: string, grammar = rpl): string[] {
  let state = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return Array.from({ length: line.length + 1 }, (_, column) =>
      (tokens.find(({ endIndex }) => column < endIndex)?.scopes ?? []).slice(1).join(' '),
    );
  });
}

const scopeAt = (text: string, word: string) => scopesOf(text)[text.indexOf(word)]!.split(' ').at(-1);

describe('the grammar', () => {
  it.each([
    ['<#if a gt 1>', 'if', 'keyword.control.directive.rpl'],
    ['</#list>', 'list', 'keyword.control.directive.rpl'],
    ['<#if a gt 1>', 'gt', 'keyword.operator.word.rpl'],
    ['<#if (a > 12)>', '12', 'constant.numeric.rpl'],
    ['<#if a && true>', 'true', 'constant.language.rpl'],
    ['<#assign x = {"a": {"b": 1}}\n  y = 7>', '7', 'constant.numeric.rpl'],
    ['<#assign x = "a > ${b?trim}">', 'trim', 'support.function.builtin.rpl'],
    ['<#assign x = "a\\"b>">', 'b>', 'string.quoted.double.rpl'],
    ['<#assign x = r"${y}\\">', 'y', 'string.quoted.raw.rpl'],
    ['<#macro button label>', 'button', 'entity.name.function.rpl'],
    ['<@ui.card title="x"/>', 'card', 'entity.name.function.macro.rpl'],
    ['<@ui.card title="x"/>', 'title', 'variable.parameter.rpl'],
    ['${profile.CITY}', 'CITY', 'variable.other.property.rpl'],
    ['${dayadd(.now, 1)}', 'dayadd', 'entity.name.function.rpl'],
    ['${dayadd(.now, 1)}', 'now', 'variable.language.rpl'],
    ['#{price; m2}', 'price', 'variable.other.rpl'],
    ['<#-- ${a}\n<#if b> -->', 'if', 'comment.block.rpl'],
    ['<#noparse>${name}</#noparse>', 'name', 'meta.noparse.rpl'],
  ])('colours %s at %s', (text, word, scope) => {
    expect(scopeAt(text, word)).toBe(scope);
  });

  const HOSTS = [
    '<p>…</p>',
    '<title>…</title>',
    '<a href="https://example.com/?a=…&b" class="c">',
    "<a title='…'>",
    '<td style="color: …; margin: 0">',
    '<td … class="c">',
    '<td width=1… class="c">',
    '<style>…</style>',
    '<style>\n.a { color: …; }\n</style>',
    '<style>\n.a { color: #…; }\n</style>',
    '<style>\n.a { … margin: 0; }\n</style>',
    '<style>\n.a { background: url(https://example.com/…/a.png); }\n</style>',
    '<style>\n@media (max-width: …px) { .a { margin: 0 } }\n</style>',
    '<style>/* … */</style>',
    '<!-- … -->',
    '<!--[if mso]><v:rect fill="…"><![endif]-->',
  ];

  it.each(HOSTS)('colours RPL in %s, and HTML after it', (host) => {
    for (const code of ['${name?default("x")}', '<#if name?default("x") == \'>\'>a</#if>']) {
      const text = `${host.replace('…', () => code)}\n<em>`;
      expect(scopeAt(text, 'default')).toBe('support.function.builtin.rpl');
      expect(scopesOf(text).at(-3)).toBe(scopesOf('<em>', html)[2]);
    }
  });

  it('leaves HTML with no RPL as it is', () => {
    const page =
      '<!DOCTYPE html>\n<style>a{color:#fff;background:url(a.png)}</style>\n<a href="#top" b=c>$5 or US$7 $<b>5</b> a@b.c</a><!-- # -->';
    expect(scopesOf(page)).toEqual(scopesOf(page, html));
  });

  it.each(['<#if (a ', '<p>${a</p>', '<@card a='])('recovers from the unclosed %s', (start) => {
    expect(scopesOf(`${start}\n</#if>\n<em>`).at(-3)).toBe(scopesOf('<em>', html)[2]);
  });
});
