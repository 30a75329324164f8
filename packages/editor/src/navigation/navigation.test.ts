import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { editorOn, SHOP, typeIn } from '../testing/editor';

const PARTS = '<#include "cms://contentlibrary/parts.htm">';

/** Each place as its file, line and text. */
async function places(method, marked, { files = SHOP, name = 'mail.htm', includeDeclaration = true } = {}) {
  const editor = await editorOn(files);
  const found = await editor.ask(method, name, typeIn(editor, name, marked), {
    context: { includeDeclaration },
  });
  return found
    .map(({ uri, range }) => {
      const file = decodeURIComponent(uri.slice(editor.uriOf('.').length + 1));
      const text = file === name ? marked.replace('¦', '') : readFileSync(join(editor.folder, file), 'utf8');
      return `${file}:${range.start.line + 1} ${TextDocument.create('', '', 0, text).getText(range)}`.trim();
    })
    .sort();
}

describe('go to definition', () => {
  it.each([
    [`${PARTS}<@but¦ton/>`, 'content/parts.htm:2 button'],
    [`${PARTS}<@button col¦our=1/>`, 'content/parts.htm:2 colour'],
    [`${PARTS}\${twice¦(1)}`, 'content/parts.htm:3 twice'],
    [`${PARTS}\${¦greeting}`, 'content/parts.htm:4 greeting'],
    ['<#include "cms://content¦library/parts.htm">', 'content/parts.htm:1'],
    ['${load("cms://lib/u¦i.htm")}', 'content/lib/ui.htm:1'],
    ['<#import "cms://lib/ui.htm" as ui><@ui.ca¦rd/>', 'content/lib/ui.htm:1 card'],
    ['<#assign a = 1>\r\n😀<#assign a = 2>\r\n${a¦}', 'mail.htm:2 a'],
    ['<#assign a = 1>\n<#list [1] as a>\n${a¦}', 'mail.htm:2 a'],
    ['<#assign total = 1>\n<#if tot¦al ==', 'mail.htm:1 total'],
  ])('%s', async (marked, place) => expect(await places('definition', marked)).toEqual([place]));

  it('leads from a fragment of no campaign to what includes it', async () => {
    const files = { 'é b/main': '<#assign tier = 1><#include "part">', 'é b/part': '' };
    expect(await places('definition', '${ti¦er}', { files, name: 'é b/part' })).toEqual(['é b/main:1 tier']);
  });
});

describe('find references', () => {
  const files = { ...SHOP, 'content/other.htm': `${PARTS}\n<@button label=twice(1)/>` };
  const inParts = (old, marked) => [
    SHOP['content/parts.htm'].replace(old, marked),
    { files, name: 'content/parts.htm' },
  ];

  it('finds a macro in files that are not open', async () => {
    expect(await places('references', ...inParts('button', 'but¦ton'))).toEqual([
      'content/other.htm:2 button',
      'content/parts.htm:2 button',
      'mail.htm:1 button',
    ]);
  });

  it('leaves out the declaration when asked to', async () => {
    const [marked, options] = inParts('twice', 'tw¦ice');
    expect(await places('references', marked, { ...options, includeDeclaration: false })).toEqual([
      'content/other.htm:2 twice',
    ]);
  });

  it('tells variables of one name apart', async () => {
    const text =
      '<#assign a = 1>\n<#macro m a>${a}</#macro>\n<#list [] as a>${a}</#list>\n<#assign a = a¦ + 1>';
    expect(await places('references', text)).toEqual(['mail.htm:1 a', 'mail.htm:4 a', 'mail.htm:4 a']);
  });

  it('finds a name of the data when no campaign declares it', async () => {
    const options = { files: { other: '${TIER}${CITY}' }, name: 'mail.htm' };
    expect(await places('references', '${TI¦ER}', options)).toEqual(['mail.htm:1 TIER', 'other:1 TIER']);
  });

  it('finds what includes a document', async () => {
    const wanted = ['content/other.htm', 'mail.htm'].map(
      (file) => `${file}:1 "cms://contentlibrary/parts.htm"`,
    );
    expect(await places('references', PARTS.replace('parts', 'pa¦rts'), { files })).toEqual(wanted);
    expect(await places('references', ...inParts('<', '¦<'))).toEqual(wanted);
  });
});

const TEXT = `<#-- One
two -->
<#macro card title>
  <#local width = 1>
  <#if title == "">
    none
  <#else>
    some
  </#if>
</#macro>
<#assign a = 1 b = 2><#assign a = 3>
<#include "x.htm">
<#function open>`;

it('outlines a template, as a tree or as a list', async () => {
  const [rich, plain] = [await editorOn({}), await editorOn({}, { capabilities: {} })];
  for (const editor of [rich, plain]) editor.write('a.htm', TEXT);
  expect(await rich.ask('documentSymbol', 'a.htm')).toMatchObject([
    { name: 'card', range: { start: { line: 2 }, end: { line: 9 } }, children: [{ name: 'width' }] },
    ...['a', 'b', 'x.htm', 'open'].map((name) => ({ name })),
  ]);
  expect((await plain.ask('documentSymbol', 'a.htm'))[1]).toMatchObject({
    name: 'width',
    containerName: 'card',
    location: { uri: plain.uriOf('a.htm') },
  });
});

it('folds blocks, branches and comments', async () => {
  const editor = await editorOn({});
  editor.write('a.htm', TEXT);
  expect(await editor.ask('foldingRange', 'a.htm')).toEqual([
    { startLine: 0, endLine: 1, kind: 'comment' },
    { startLine: 2, endLine: 8 },
    { startLine: 4, endLine: 7 },
    { startLine: 6, endLine: 7 },
  ]);
});
