import { BUILTINS, METHODS } from '@rplkit/builtins';
import { describe, expect, it } from 'vitest';
import { editorOn, SHOP, typeIn } from '../testing/editor';

const PARTS = '<#include "cms://contentlibrary/parts.htm">';

async function answer(method, marked, params = {}, files = SHOP) {
  const editor = await editorOn(files, params);
  return editor.ask(method, 'mail.htm', typeIn(editor, 'mail.htm', marked));
}

describe('hover', () => {
  it('gives the description and grade of every built-in and method', async () => {
    const editor = await editorOn({});
    const definitions = [...BUILTINS.values(), ...METHODS.values()];
    const lines = definitions.map((it) => ('operand' in it ? `\${x?${it.name}}` : `\${  ${it.name}()}`));
    editor.write('a.htm', lines.join('\n'));
    for (const [line, { description, grade }] of definitions.entries()) {
      const { contents } = await editor.ask('hover', 'a.htm', 0, { position: { line, character: 4 } });
      expect(contents.value).toContain(`${description}\n\nGrade: ${grade}.`);
    }
  });

  it.each([
    ['${profile.POI¦NTS}', /POINTS: number[^]*Sample value:[^]*1200/],
    ['${NA¦ME}', /NAME: text[^]*Ann/],
    ['${PRO¦MO}', /SPRING/],
    ['<#data PRODUCTS as p><#fields PRICE>${p.PR¦ICE}</#data>', /PRICE: number[^]*12\.50/],
    ['<#data PRODUCTS as p><#fields TI¦TLE></#data>', /Cap/],
    ['<#data PROD¦UCTS as p></#data>', /SKU: text/],
    ['${clickthrough("Sa¦le")}', /example\.com\/sale/],
    [`${PARTS}<@but¦ton/>`, /<#macro button label colour="red">[^]*A link that looks like one/],
    [`${PARTS}\${gree¦ting}`, /greeting = "Hi"/],
    ['${a?ab¦s}', /FreeMarker 2\.3\.20, so Responsys probably rejects it/],
    ['<#if a?tr¦im ==', /text\?trim/],
    ['<#if a><td>${profile.NA¦ME', /NAME: text/],
    ['${dayad¦d(', /dayadd\(/],
  ])('%s', async (marked, pattern) => {
    expect((await answer('hover', marked)).contents.value).toMatch(pattern);
  });

  it('has the range of the name, and nothing for HTML', async () => {
    const { range } = await answer('hover', 'a\r\n😀${a?tr¦im}');
    expect(range).toEqual({ start: { line: 1, character: 6 }, end: { line: 1, character: 10 } });
    expect(await answer('hover', '<p>tr¦im</p>${a}')).toBeNull();
  });

  it('keeps a sample value text', async () => {
    const files = { ...SHOP, 'list.csv': 'EMAIL_ADDRESS_,NAME,POINTS,JOINED\na@example.com,``` [x](y),,\n' };
    expect((await answer('hover', '${NA¦ME}', {}, files)).contents.value).toContain(
      '````rpl\n``` [x](y)\n````',
    );
  });

  it('is plain text for an editor with no Markdown', async () => {
    const { contents } = await answer('hover', '${a?tr¦im}', { capabilities: {} });
    expect(contents).toEqual({ kind: 'plaintext', value: expect.not.stringContaining('```') });
  });
});

describe('signature help', () => {
  it.each([
    ['${a?replace("a,b", ¦', /^text\?replace\(/, 1],
    ['<#if a><#if dayadd(¦', /^dayadd\(/, 0],
    ['${dayadd(.now, [1, 2]?size + (1¦', /^dayadd\(/, 1],
    ['${dayadd(a?date("x¦', /\?date\(/, 0],
    ['${clickthrough("a", "b", "c", ¦)}', /^clickthrough\(/, 1],
    [`${PARTS}\${twice(¦)}`, /^twice\(n\)$/, 0],
    [`${PARTS}<@button label="a" ¦`, /^<@button label colour="red">$/, 1],
  ])('%s', async (marked, label, activeParameter) => {
    expect(await answer('signatureHelp', marked)).toMatchObject({
      signatures: [{ label: expect.stringMatching(label) }],
      activeParameter,
    });
  });

  it('has the grade, and ends with the call', async () => {
    const { signatures } = await answer('signatureHelp', '${dayadd(¦');
    expect(signatures[0].documentation.value).toContain('Grade: observed');
    expect(await answer('signatureHelp', '${dayadd(.now, 1)¦}')).toBeNull();
  });
});
