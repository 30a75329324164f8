import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { campaignFolder } from '../../campaign/src/testing/campaign-folder';
import { PROGRAM, runRpl } from '../../cli/src/testing/run-rpl';
import { Client } from './testing/client';
import { SHOP } from './testing/editor';

const lacksNeovim = !process.env.CI && spawnSync('nvim', ['--version']).status !== 0;

describe('rpl lsp --stdio', () => {
  it('writes nothing but the protocol, and exits after shutdown', async () => {
    const server = spawn(process.execPath, [PROGRAM, 'lsp', '--stdio', `--clientProcessId=${process.pid}`]);
    onTestFinished(() => void server.kill());
    const chunks = [];
    server.stdout.on('data', (chunk) => chunks.push(chunk));
    const editor = new Client(campaignFolder(SHOP), server.stdout, server.stdin);
    await editor.initialize({ rootUri: null, capabilities: {} });
    editor.write('mail.htm', '${profile.CITY}');
    expect(await editor.findings('mail.htm')).toMatchObject([{ code: 'unknown-column' }]);
    await editor.connection.sendRequest('shutdown');
    editor.notify('exit');
    expect(await once(server, 'close')).toEqual([0, null]);
    const [before, ...messages] = Buffer.concat(chunks)
      .toString()
      .split(/Content-Length: \d+\r\n\r\n/);
    expect([before, ...messages.map((it) => JSON.parse(it).jsonrpc)]).toEqual(['', '2.0', '2.0', '2.0']);
  });

  it('ends when the editor goes away', async () => {
    expect(await runRpl(['lsp', '--stdio'])).toEqual({ code: 1, stdout: '', stderr: '' });
  });
});

it.skipIf(lacksNeovim)('serves Neovim with the set-up of the manual (needs Neovim)', () => {
  const manual = readFileSync(new URL('../../../docs/editor.md', import.meta.url), 'utf8');
  const mail = 'é b/mail.htm';
  const folder = campaignFolder({
    ...Object.fromEntries(Object.entries(SHOP).map(([name, text]) => [`é b/${name}`, text])),
    [mail]:
      '<#include "cms://contentlibrary/parts.htm">\r\n😀 ${profile.NAEM?trim}\r\n<@button label=1/>\r\n',
    'init.lua': /```lua\n([^]*?)```/.exec(manual)[1],
  });
  symlinkSync(PROGRAM, join(folder, 'rpl'));
  const script = fileURLToPath(new URL('testing/neovim.lua', import.meta.url));
  const PATH = [folder, dirname(process.execPath), process.env.PATH].join(delimiter);
  const { stdout, stderr } = spawnSync(
    'nvim',
    ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', mail, '-S', script],
    {
      cwd: folder,
      env: { ...process.env, PATH, XDG_CACHE_HOME: folder, XDG_STATE_HOME: folder },
      encoding: 'utf8',
      timeout: 50_000,
    },
  );
  expect(stdout, stderr).not.toBe('');
  expect(JSON.parse(stdout)).toEqual({
    underlined: 'NAEM',
    fixed: '😀 ${profile.NAME?trim}',
    hover: expect.stringContaining('Ann'),
    completions: expect.arrayContaining(['NAME', 'POINTS']),
    definition: 'parts.htm:2',
  });
});
