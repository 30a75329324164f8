import { describe, expect, it } from 'vitest';
import { editorOn, SHOP, typeIn } from '../testing/editor';

const PARTS = '<#include "cms://contentlibrary/parts.htm">';
const UI = '<#import "cms://contentlibrary/lib/ui.htm" as ui>';

async function labelsAt(marked, files = SHOP, name = 'mail.htm') {
  const editor = await editorOn(files);
  return (await editor.completions(name, typeIn(editor, name, marked))).map(({ label }) => label);
}

async function accepted(marked, label, params = {}, files = SHOP) {
  const editor = await editorOn(files, params);
  const items = await editor.completions('mail.htm', typeIn(editor, 'mail.htm', marked));
  editor.edit('mail.htm', items.find((item) => item.label === label).textEdit);
  return editor.documentOf('mail.htm').getText();
}

describe('what is offered', () => {
  it.each([
    ['<#¦', 'if list data assign include', 'upper_case'],
    ['<#list a as b><p><#i¦', 'if', 'b'],
    ['<#list a as b><#if b></#¦', 'if list', 'data'],
    ['${profile.¦', 'NAME POINTS JOINED', 'SKU dayadd'],
    ['<#if a><#list b as c><td class="${profile.NA¦"></td>', 'NAME', 'c'],
    ['<#if true><#if profile.POINTS gt 1 && profile.¦\n<p>Hi</p>', 'NAME', 'if'],
    ['${"Hi ${profile.¦}"}', 'NAME', 'profile'],
    ['<#assign p = profile>${p.¦}', 'NAME', 'p'],
    ['${profile["¦"]}', 'NAME', 'profile'],
    ['${campaign.¦', 'name', 'NAME'],
    ['<#assign h = {"a": 1}>${h.¦', 'a', 'h'],
    ['${.¦', 'now', 'profile'],
    ['${profile.NAME?¦', 'upper_case html isnull date', 'round size iso_utc c keys'],
    ['${profile.POINTS?¦}', 'round string c', 'upper_case size iso_utc'],
    ['${JOINED?¦}', 'iso_utc string', 'round upper_case'],
    ['${profile.NAME?length?¦}', 'round', 'trim'],
    ['${(profile.POINTS + 1)?¦}', 'round', 'trim'],
    ['${dayadd(.now, 1)?¦}', 'iso_utc', 'round'],
    ['<#assign all = [1]><#if all?¦', 'size join', 'round trim'],
    ['<#assign n = "1"><#assign n = n?number>${n?¦}<#assign n = "">', 'round', 'trim'],
    ['<#assign n = "1"><#if a><#assign n = 1></#if>${n?¦}', 'round trim', ''],
    ['<#list [1] as n>${n?¦', 'round', ''],
    [`${PARTS}\${greeting?¦}`, 'trim', 'round'],
    ['${unknown?¦}', 'trim round size', 'item_parity'],
    ['${¦', 'dayadd clickthrough profile PROMO NAME', 'upper_case if'],
    ['<#assign a = 1><#list x as item>${¦', 'a item item_index', ''],
    ['<#list x as item></#list>${¦}<#assign later = 1>', 'profile', 'item later'],
    ['<#macro m size><#local inner = 1><#if ¦', 'size inner', ''],
    ['<#macro m size><#local inner = 1></#macro>${¦}', 'profile', 'size inner m'],
    [`${PARTS}\${¦}`, 'greeting twice', 'button'],
    ['<#data ¦', 'PRODUCTS', 'dayadd'],
    ['<#data PRODUCTS as p><#fields SKU ¦', 'TITLE PRICE', 'NAME'],
    ['<#data PRODUCTS as p><#filter ¦>', 'SKU', 'NAME'],
    ['<#data PRODUCTS as p><#filter SKU = ¦>', 'profile', 'TITLE'],
    ['<#data PRODUCTS as p><#fields TITLE PRICE>${p.¦', 'TITLE PRICE', 'SKU'],
    ['<#data PRODUCTS as p><#fields PRICE>${p.PRICE?¦', 'round', 'trim'],
    [`${PARTS}${UI}<@¦`, 'button ui', 'twice card'],
    [`${PARTS}<@button ¦`, 'label colour', 'profile'],
    [`${PARTS}<#if a><@button label="x" ¦/>`, 'colour', 'label'],
    [`${PARTS}<@button label=¦`, 'greeting', 'colour'],
    [`${UI}<@ui.¦`, 'card', 'width'],
    [`${UI}<@ui.card ¦`, 'title', ''],
    [`${UI}\${ui.¦}`, 'width', 'card'],
    ['<a href="${clickthrough("¦")}">', 'Sale', 'profile'],
    ['<a href="${clickthrough(\'S¦', 'Sale', 'profile'],
    ['${clickthrough("Sale", "¦', 'profile.NAME PROMO', 'Sale'],
    ['<#include "¦', 'cms://contentlibrary/parts.htm cms://contentlibrary/lib/ui.htm', 'profile'],
    ['${load("cms://contentlibrary/l¦")}', 'cms://contentlibrary/lib/ui.htm', ''],
    ['<#import "/contentlibrary/¦" as x>', '/contentlibrary/lib/ui.htm', ''],
    ['<#setting ¦', 'locale time_zone', 'profile'],
  ])('%s', async (marked, wanted, unwanted) => {
    const labels = await labelsAt(marked);
    expect(labels).toEqual(expect.arrayContaining(wanted.split(' ')));
    expect(labels.filter((label) => unwanted.split(' ').includes(label))).toEqual([]);
  });

  it.each(['<p>profile.¦', '<#-- ${¦ -->', '<#noparse>${¦', '${a}¦', '${"a.¦"}', '<#list a as ¦', '${1.¦'])(
    'nothing in %s',
    async (marked) => expect(await labelsAt(marked)).toEqual([]),
  );

  it('knows in a fragment what its includer has', async () => {
    const files = { ...SHOP, 'mail.htm': `<#assign mine = 1><#list [1] as row>${PARTS}</#list>` };
    expect(await labelsAt('${¦', files, 'content/parts.htm')).toEqual(
      expect.arrayContaining(['mine', 'row']),
    );
  });

  it('follows includes with no campaign', async () => {
    const files = { 'parts/a': '<#macro hero></#macro>' };
    expect(await labelsAt('<#include "parts/a"><@¦', files, 'mail')).toContain('hero');
    expect(await labelsAt('<#include "pa¦', files, 'mail')).toEqual(['parts/a']);
  });

  it('completes the RPL in campaign.yaml', async () => {
    const marked = SHOP['campaign.yaml'].replace('Hello', () => 'Hello ${profile.¦');
    expect(await labelsAt(marked, SHOP, 'campaign.yaml')).toContain('NAME');
  });
});

describe('what is inserted', () => {
  it.each([
    ['<#li¦', 'list', '<#list ${1:items} as ${2:item}>$0</#list>'],
    ['<#i¦>', 'if', '<#if ${1:condition}>$0</#if>'],
    ['<#el¦if a>', 'elseif', '<#elseif a>'],
    ['<#if a></#¦', 'if', '<#if a></#if>'],
    [`${PARTS}<@button></¦`, '@button', `${PARTS}<@button></@button>`],
    ['😀\r\n😀${profile.N¦AM}', 'NAME', '😀\r\n😀${profile.NAME}'],
    ['${a?rep¦}', 'replace', '${a?replace($1)}'],
    ['${clickthrough(¦)}', 'Help desk', '${clickthrough("Help desk")}'],
    ['${clickthrough("Help d¦")}', 'Help desk', '${clickthrough("Help desk")}'],
    ['<#assign h = {"a b": 1}>${h.¦}', 'a b', '<#assign h = {"a b": 1}>${h["a b"]}'],
  ])('%s', async (marked, label, text) => expect(await accepted(marked, label)).toBe(text));

  it('is plain text for an editor with no snippets', async () => {
    const plain = { capabilities: {} };
    expect(await accepted('<#¦', 'list', plain)).toBe('<#list items as item></#list>');
    expect(await accepted('${a?¦}', 'replace', plain)).toBe('${a?replace}');
  });
});
