import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { checkPaths } from '@rplkit/check';
import { describe, expect, it } from 'vitest';
import { writeFiles } from '../../../campaign/src/testing/campaign-folder';
import { editorOn, SHOP } from '../testing/editor';

const codesOf = (found) => found.map(({ code }) => code).join(' ');
const until = (editor, name, codes) => editor.findings(name, (found) => codesOf(found) === codes);
const stylesheet = (body) =>
  `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">\n${body}\n</xsl:stylesheet>`;

describe('findings', () => {
  const FAULTY = '${profile.NAEM}${a?uper_case}\n<#include "none.htm">${.now?string("YYYY")}<#if 1 ==>';

  it.each([
    ['a part', SHOP, 'mail.htm'],
    ['an included document', SHOP, 'content/parts.htm'],
    ['a document that nothing includes', SHOP, 'content/draft'],
    [
      'a campaign with its own levels',
      { ...SHOP, 'campaign.yaml': `${SHOP['campaign.yaml']}rules: { date-pattern: off }` },
      'mail.htm',
    ],
    ['a campaign that does not load', { ...SHOP, 'campaign.yaml': 'html: [' }, 'mail.htm'],
    ['no campaign', { 'a b/other.htm': '' }, 'a b/ü.htm'],
  ])('are those of rpl check, for the unsaved text of %s', async (_, files, name) => {
    const editor = await editorOn(files);
    editor.write(name, FAULTY);
    const found = await editor.findings(name);
    writeFiles(editor.folder, { [name]: FAULTY });
    const file = join(editor.folder, name);
    const checked = (await checkPaths([editor.folder])).filter(({ document }) => document === file);
    expect(checked.length).toBeGreaterThan(2);
    expect(found).toMatchObject(
      checked.map(({ code, description, line, column, severity }) => ({
        code,
        message: description,
        severity: severity === 'error' ? 1 : 2,
        range: { start: { line: line - 1, character: column - 1 } },
      })),
    );
  });

  it('are in place after emoji, with CRLF and through small edits', async () => {
    const editor = await editorOn(SHOP);
    editor.write('mail.htm', '😀\r\n👩‍👩‍👧 ${profile.NAME}\r\n');
    await until(editor, 'mail.htm', '');
    editor.replace('mail.htm', 25, 27, 'EM');
    editor.replace('mail.htm', 0, 0, '🎉\r\n');
    const [{ range }] = await until(editor, 'mail.htm', 'unknown-column');
    expect([range.start.line, editor.documentOf('mail.htm').getText(range)]).toEqual([2, 'NAEM']);
  });

  it.each([
    ['a list', '${profile.CITY}', 'unknown-column', 'list.csv', 'EMAIL_ADDRESS_,CITY,POINTS,JOINED\n'],
    [
      'campaign.yaml',
      '${CODE}',
      'unknown-name',
      'campaign.yaml',
      SHOP['campaign.yaml'].replace('PROMO', 'CODE'),
    ],
    [
      'the links',
      '${clickthrough("New")}',
      'unknown-link',
      'links.csv',
      'LINK_NAME,LINK_URL\nNew,https://example.com',
    ],
    [
      'an include',
      '<#include "cms://parts.htm"><@hero/>',
      'unknown-macro',
      'content/parts.htm',
      '<#macro hero></#macro>',
    ],
    ['a new document', '<#include "cms://new/a.htm">', 'missing-document', 'content/new/a.htm', ''],
  ])('follow %s, unsaved and on the disk', async (_, text, code, file, content) => {
    const editor = await editorOn(SHOP);
    editor.write('mail.htm', text);
    await until(editor, 'mail.htm', code);
    if (file in SHOP) {
      editor.write(file, content);
      await until(editor, 'mail.htm', '');
      editor.close(file);
      await until(editor, 'mail.htm', code);
    }
    writeFiles(editor.folder, { [file]: content });
    editor.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: editor.uriOf(file), type: 2 }] });
    await until(editor, 'mail.htm', '');
  });

  it('follow a campaign that comes and goes, with no word from the editor', async () => {
    const editor = await editorOn({}, { rootUri: null, capabilities: {} });
    editor.write('mail.htm', '${profile.CITY}');
    await until(editor, 'mail.htm', '');
    writeFiles(editor.folder, SHOP);
    await until(editor, 'mail.htm', 'unknown-column');
    rmSync(join(editor.folder, 'campaign.yaml'));
    await until(editor, 'mail.htm', '');
  });

  it('show what is wrong in a file that is not open, until the last document closes', async () => {
    const editor = await editorOn({ ...SHOP, 'campaign.yaml': `${SHOP['campaign.yaml']}subjct: a` });
    editor.write('mail.htm', '');
    expect(await until(editor, 'campaign.yaml', 'config')).toMatchObject([{ range: { start: { line: 7 } } }]);
    editor.close('mail.htm');
    await until(editor, 'campaign.yaml', '');
  });

  it("know the workspace's campaign that runs a file of a library outside it", async () => {
    const editor = await editorOn({
      'shop/campaign.yaml': 'html: ../old/mail\nlibrary: ../old\nprofile: list.csv',
      'shop/list.csv': SHOP['list.csv'],
      'old/mail': '<#include "part">',
      'old/part': '',
    });
    for (const name of ['old/part', 'old/unused']) editor.write(name, '${profile.CITY}');
    expect(await editor.completions('old/part', 10)).toContainEqual(
      expect.objectContaining({ label: 'NAME' }),
    );
    expect(codesOf(await editor.findings('old/part'))).toBe('unknown-column');
    expect(await editor.findings('old/unused')).toEqual([]);
  });

  it('reach a document under a linked folder, and one with no file', async () => {
    const editor = await editorOn(SHOP);
    symlinkSync(editor.folder, join(editor.folder, '.link'));
    editor.write('.link/mail.htm', '${profile.CITY}');
    editor.write('untitled:Untitled-1', '${a?nope}', 'rpl');
    await until(editor, '.link/mail.htm', 'unknown-column');
    await until(editor, 'untitled:Untitled-1', 'unknown-builtin');
  });

  it('leave an ordinary web page alone', async () => {
    const editor = await editorOn({});
    editor.write('index.html', '<script>alert(`${a ? b : c}`)</script>');
    expect(await editor.findings('index.html')).toEqual([]);
    expect(await editor.completions('index.html', 17)).toEqual([]);
  });
});

describe('a stylesheet', () => {
  it.each([{}, SHOP])('gets its compile errors', async (files) => {
    const editor = await editorOn(files);
    editor.write(
      'content/a.xsl',
      stylesheet('<xsl:template match="/"><xsl:value-of select="a["/></xsl:template>'),
      'xsl',
    );
    expect(await until(editor, 'content/a.xsl', 'bad-xml')).toMatchObject([
      { range: { start: { line: 1 } } },
    ]);
    editor.write('content/a.xsl', stylesheet(''));
    await until(editor, 'content/a.xsl', '');
  });

  it('may rely on the one that includes it', async () => {
    const editor = await editorOn({
      'main.xsl': stylesheet('<xsl:include href="part.xsl"/><xsl:variable name="a"/>'),
    });
    const text = stylesheet('<xsl:template match="/"><xsl:value-of select="$a"/></xsl:template>');
    for (const name of ['part.xsl', 'lone.xsl']) editor.write(name, text, 'xsl');
    await until(editor, 'lone.xsl', 'bad-xml');
    expect(await editor.findings('part.xsl')).toEqual([]);
  });
});

describe('quick fixes', () => {
  async function fixed(text, title) {
    const editor = await editorOn(SHOP);
    editor.write('mail.htm', text);
    const diagnostics = await editor.findings('mail.htm');
    const actions = await editor.ask('codeAction', 'mail.htm', 0, {
      range: diagnostics[0].range,
      context: { diagnostics },
    });
    editor.edit(
      'mail.htm',
      actions.find((it) => title.test(it.title)).edit.changes[editor.uriOf('mail.htm')][0],
    );
    expect(codesOf(await editor.findings('mail.htm'))).toBe('');
    return editor.documentOf('mail.htm').getText();
  }

  it.each([
    ['😀\r\n😀${profile.NAEM}', /NAME/, '😀\r\n😀${profile.NAME}'],
    ['${NAME?uper_case}', /upper_case/, '${NAME?upper_case}'],
    ['${clickthrough("Help dsk")}', /Help desk/, '${clickthrough("Help desk")}'],
    ['${.now?string("YYYY-MM")}', /yyyy/, '${.now?string("yyyy-MM")}'],
    ['a\r\n  ${CITY}', /rpl-ignore/, 'a\r\n  <#-- rpl-ignore unknown-name -->\r\n  ${CITY}'],
    [
      '<#if true &&\n CITY == 1></#if>',
      /rpl-ignore/,
      '<#-- rpl-ignore unknown-name -->\n<#if true &&\n CITY == 1></#if>',
    ],
    [
      '<#-- rpl-ignore bad-xml -->\n${CITY}',
      /rpl-ignore/,
      '<#-- rpl-ignore bad-xml, unknown-name -->\n${CITY}',
    ],
  ])('%j', async (text, title, result) => expect(await fixed(text, title)).toBe(result));
});
