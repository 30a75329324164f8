import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runRpl } from '../testing/run-rpl';

const cwd = mkdtempSync(join(tmpdir(), 'rplkit-check-'));
writeFileSync(join(cwd, 'bad.htm'), 'Hi\n${name?uper_case}');
writeFileSync(join(cwd, 'doubtful.htm'), '$lookup(NAME)$ ${nmae}');
writeFileSync(join(cwd, 'data.yaml'), 'name: Ann');
afterAll(() => rmSync(cwd, { recursive: true }));

test('an error has a code frame and exits 1', async () => {
  const { code, stdout, stderr } = await runRpl(['check', 'bad.htm'], { cwd });
  expect(stdout).toContain(
    'error: bad.htm:2:8: There is no built-in ?uper_case. Did you mean ?upper_case? [unknown-builtin]',
  );
  expect(stdout).toContain('  |        ^^^^^^^^^');
  expect(stderr).toMatch(/^Read 1 file, and passed over 0\.\n[^]*\n1 error, 0 warnings\.\n$/);
  expect(code).toBe(1);
});

test('warnings alone exit 0', async () => {
  const { code, stdout } = await runRpl(['check', 'doubtful.htm', '--format', 'github'], { cwd });
  expect(stdout).toMatch(/^::warning file=doubtful.htm,line=1,col=1,title=legacy-function::.*\n$/);
  expect(code).toBe(0);
});

test('with --data, names are checked; --format json prints the fixed keys', async () => {
  const { stdout } = await runRpl(['check', 'doubtful.htm', '--data', 'data.yaml', '--format', 'json'], {
    cwd,
  });
  expect(JSON.parse(stdout)[1]).toEqual({
    code: 'unknown-name',
    severity: 'error',
    message: 'Nothing is named nmae, so it reads as the empty string. Did you mean name?',
    document: 'doubtful.htm',
    line: 1,
    column: 18,
  });
});

test('a path that does not exist is named', async () => {
  expect(await runRpl(['check', 'none.htm'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('none.htm cannot be read'),
  });
});

test('a folder with nothing to check says so', async () => {
  mkdirSync(join(cwd, 'empty'));
  const { code, stderr } = await runRpl(['check', 'empty'], { cwd });
  expect([code, stderr]).toEqual([1, expect.stringContaining('empty holds no campaign, template')]);
});

test('--fix and --rule, and a summary of what was and was not checked', async () => {
  mkdirSync(join(cwd, 'old'));
  writeFileSync(join(cwd, 'old/notes.md'), '${1?nope}');
  writeFileSync(join(cwd, 'old/mail'), '${d?string("YYYY")} $NAME$\n<#include "https://example.com/a.htm">');
  const { code, stderr } = await runRpl(['check', 'old', '--fix', '--rule', 'legacy-field=error'], { cwd });
  expect(stderr).toMatch(
    /^Fixed 1 in old.mail\.\nRead 1 file, and passed over 1 [^]*never fetched:\n {2}old.mail:2\n1 error, 0 warnings/,
  );
  expect(code).toBe(1);
});
