import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { PROGRAM, runRpl } from '../testing/run-rpl';

const FILES = {
  'mail.htm': Buffer.from('\uFEFFHé ${name} ${doc.a.@n} ${zip}\r\n', 'utf16le'),
  'data.yml': Buffer.from('name: Zoë\nzip: 01234', 'latin1'),
  'a.xml': '\n<?xml version="1.0"?><a n="7"/>',
  'bad.json': '{\n  "a": ,\n}',
  'lib/mails/a.htm': '<#include "../parts/b.htm">${a.b}',
  'lib/parts/b.htm': '<#if fail?has_content>${c.d}</#if>',
};

let cwd;
const rpl = (line, input = '', env = {}) => runRpl(line.split(' ').filter(Boolean), { cwd, input, env });

beforeAll(() => {
  cwd = mkdtempSync(join(tmpdir(), 'rplkit-'));
  for (const [path, content] of Object.entries(FILES)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), content);
  }
});

afterAll(() => {
  rmSync(cwd, { recursive: true });
});

it('renders files in any encoding, with warnings on standard error', async () => {
  expect(await rpl('render mail.htm --data data.yml --xml doc=a.xml')).toEqual({
    code: 0,
    stdout: 'Hé Zoë 7 01234\r\n',
    stderr: expect.stringMatching(/^warning: a\.xml:/),
  });
});

it('warns of $lookup(…)$ in the output', async () => {
  expect(await rpl('render -', 'Hi $lookup(A)$')).toEqual({
    code: 0,
    stdout: 'Hi $lookup(A)$',
    stderr: expect.stringMatching(/^warning: \(standard input\):1:4: .* write \$\{A\}/),
  });
});

it("passes the engine's flags on", async () => {
  const flags =
    '--locale de_DE --time-zone Asia/Tokyo --now 2026-03-01T20:00Z --auto-escape --angle-interpolation';
  const run = await rpl(`render - ${flags}`, '$<1.5> ${.now?string("d MMMM HH")} ${"<"}');
  expect(run).toEqual({ code: 0, stdout: '1,5 2 März 05 &lt;', stderr: '' });
});

it("resolves includes from the template's place, and shows the path that was typed", async () => {
  const own = await rpl('render lib/mails/a.htm --library lib');
  expect(own.stderr).toMatch(/^error: lib\/mails\/a\.htm:1:\d+: .*\n1 \| .*\n {2}\| +\^/);
  const included = await rpl('render lib/mails/a.htm --library lib --data -', 'fail: yes');
  expect(included.stderr).toMatch(
    /^error: cms:\/\/contentlibrary\/parts\/b\.htm:1:.*from <#include> at lib\/mails\/a\.htm:1:1/s,
  );
});

it.each([
  ['render nothing.htm', '', 1, 'nothing.htm cannot be read: there is no such file'],
  ['render mail.htm/a', '', 1, 'mail.htm/a cannot be read: '],
  ['render - --data bad.json', '', 1, 'bad.json:2:8'],
  ['render - --data lib', '', 1, 'it is a folder'],
  ['render - --strict', '${typo}', 1, 'typo'],
  ['render - --limit templateBytes=3', 'four', 1, 'limits.templateBytes'],
  ['render -', 'a<#skip "no offer">', 3, 'skipped: no offer'],
  ['', '', 2, 'Usage: rpl'],
  ['rendre', '', 2, 'Did you mean render?'],
  ['render - --data -', '', 2, 'Only one input'],
  ['render - --xml a.xml', '', 2, 'NAME=VALUE'],
  ['render - --now 2026-02-30', '', 2, '--now'],
  ['render - --limit renderMS=1', '', 2, 'Did you mean renderMs?'],
  ['render - --library nowhere', '', 2, 'does not exist'],
  ['render mail.htm --row 1', '', 2, 'is for a campaign'],
])('rpl %s', async (line, input, code, words) => {
  const run = await rpl(line, input);
  expect(run).toEqual({ code, stdout: '', stderr: expect.stringContaining(words) });
  expect(run.stderr).not.toMatch(/^\s+at /m);
});

it('fetches only with --allow-host', async () => {
  const server = createServer((_, response) => response.end('${1 + 1}')).listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const template = `<#include "http://127.0.0.1:${server.address().port}/a.htm">`;
  expect(await rpl('render -', template)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--allow-host'),
  });
  expect(await rpl('render - --allow-host 127.0.0.1', template)).toEqual({
    code: 0,
    stdout: '2',
    stderr: '',
  });
});

it('colours only when asked, and never lets data drive the terminal', async () => {
  const template = '<#stop "\\x001B[2Jgone">';
  expect((await rpl('render -', template, { FORCE_COLOR: '1' })).stderr).toContain('\x1B[31merror:');
  const { stderr } = await rpl('render -', template, { FORCE_COLOR: '1', NO_COLOR: '1' });
  expect(stderr).toContain('gone');
  expect(stderr).not.toContain('\x1B');
});

it('writes all of a long output, and ends quietly when the reader leaves', async () => {
  const template = '${""?left_pad(3000000)}';
  expect((await rpl('render -', template)).stdout).toHaveLength(3_000_000);

  const child = spawn(process.execPath, [PROGRAM, 'render', '-']);
  child.stdin.end(template);
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect({ stderr, code }).toEqual({ stderr: [], code: 0 });
});

it('ends a render that would fill the heap', async () => {
  const template =
    '<#assign all = []><#list 1..999 as i><#assign all = all + [(i?c?left_pad(4000000, "ab"))?upper_case]></#list>';
  const run = await rpl('render - --limit renderMs=50000', template, {
    NODE_OPTIONS: '--max-old-space-size=200',
  });
  expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining('memory limit') });
});

it('refuses data that would fill the heap', async () => {
  const data = `{"a": [${'{},'.repeat(1_500_000)}1]}`;
  const run = await rpl('render mail.htm --data -', data, { NODE_OPTIONS: '--max-old-space-size=200' });
  expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining('memory limit') });
});

it('runs a stylesheet through xslt-processor on request', async () => {
  const sheet = `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:output method="text"/>
    <xsl:template match="/"><xsl:value-of select="system-property('xsl:vendor')"/></xsl:template></xsl:stylesheet>`;
  writeFileSync(join(cwd, 'vendor.xsl'), sheet);
  const template = '${xslt(parsexml("<a/>"), sheet)}';
  const ours = await rpl('render - --xml sheet=vendor.xsl', template);
  const theirs = await rpl('render - --xml sheet=vendor.xsl --xslt-engine xslt-processor', template);
  expect([ours.code, theirs.code]).toEqual([0, 0]);
  expect(theirs.stdout).not.toBe(ours.stdout);
});
