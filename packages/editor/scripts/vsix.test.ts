import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { unzipSync } from 'fflate';
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { campaignFolder } from '../../campaign/src/testing/campaign-folder';
import { Client } from '../src/testing/client';
import { SHOP } from '../src/testing/editor';
import { vsix } from './vsix';

let zipped;
beforeAll(async () => {
  zipped = unzipSync(await vsix());
});

const installed = () => join(campaignFolder(zipped), 'extension');

it('holds each file that its manifest names, and claims no file of another language', () => {
  const folder = installed();
  const text = readFileSync(join(folder, 'package.json'), 'utf8');
  const named = text.match(/(?<=")\.\/[^"]+/g);
  expect(named).toEqual(expect.arrayContaining(['./extension.js', './campaign.schema.json']));
  expect([...named, 'tests.schema.json'].filter((name) => !existsSync(join(folder, name)))).toEqual([]);
  expect(JSON.parse(text).contributes.languages).toEqual([
    { id: 'rpl', aliases: ['RPL'], extensions: ['.rpl'], configuration: expect.any(String) },
  ]);
});

it('has a server that needs nothing beside it', async () => {
  const folder = installed();
  const server = spawn(process.execPath, ['server.js', '--stdio'], { cwd: folder, env: {} });
  onTestFinished(() => void server.kill());
  const editor = new Client(campaignFolder(SHOP), server.stdout, server.stdin);
  await editor.initialize();
  editor.write('mail.htm', '${profile.CITY}${JOINED?string("YYYY")}');
  editor.write(
    'a.xsl',
    '<x:transform version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform"><x:no/></x:transform>',
  );
  expect(await editor.findings('mail.htm')).toMatchObject([
    { code: 'unknown-column' },
    { code: 'date-pattern' },
  ]);
  expect(await editor.findings('a.xsl')).toMatchObject([{ code: 'bad-xml' }]);
  expect(await editor.completions('mail.htm', 10)).toContainEqual(expect.objectContaining({ label: 'NAME' }));
  expect(editor.faults).toEqual([]);
});

/** Activates the extension in a stand-in for VS Code that has these files open, and gives those that became RPL. */
function switchedAmong(open, others = {}) {
  const folder = campaignFolder({ ...others, ...open });
  const textDocuments = Object.entries(open).map(([name, text]) => ({
    name,
    uri: { scheme: 'file' },
    fileName: join(folder, name),
    languageId: /\.html?$/.test(name) ? 'html' : 'plaintext',
    getText: () => text,
  }));
  const vscode = {
    languages: { setTextDocumentLanguage: vi.fn() },
    workspace: {
      textDocuments,
      getWorkspaceFolder: () => ({ uri: folder }),
      getConfiguration: () => new Map([['recognise', true]]),
      onDidOpenTextDocument: vi.fn(),
      onDidSaveTextDocument: vi.fn(),
    },
  };
  const module = { exports: {} };
  const load = (name) => (name === 'vscode' ? vscode : createRequire(import.meta.url)(name));
  const code = Buffer.from(zipped['extension/extension.js']).toString();
  compileFunction(code, ['module', 'require', '__filename'])(module, load, join(folder, 'extension.js'));
  module.exports.activate({ subscriptions: [] });
  return vscode.languages.setTextDocumentLanguage.mock.calls.map(([{ name }]) => name).sort();
}

it('leaves alone the files of a project with no RPL', () => {
  const files = {
    'index.html': '<script>alert(`${a?b:c}`)</script><a href="#if">',
    'spring.html': '<p th:text="${user.name}">',
    'freemarker.html': '<#if a>${b?html}</#if>',
    'notes.txt': 'US$5',
  };
  expect(switchedAmong(files, { 'campaign.yaml': 'budget: 5' })).toEqual([]);
});

it("takes a campaign's templates, and those of a project with Responsys's syntax", () => {
  expect(switchedAmong({ 'mail.htm': 'Hi', 'notes.txt': 'Hi' }, SHOP)).toEqual(['mail.htm']);
  const library = { 'a.htm': '<#if a></#if>', footer: '<#include "cms://a.htm">', 'index.html': '<p>' };
  expect(switchedAmong(library)).toEqual(['a.htm', 'footer']);
});
