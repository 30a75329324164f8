import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { PROGRAM, runRpl } from '../packages/cli/src/testing/run-rpl';

const guide = readFileSync(new URL('guide.md', import.meta.url), 'utf8');
const cwd = mkdtempSync(join(tmpdir(), 'rplkit-guide-'));
afterAll(() => rmSync(cwd, { recursive: true }));

/** The preview runs until it is stopped, so this gives what it prints first, once its page answers. */
async function preview(args: string[]): Promise<string> {
  const child = spawn(process.execPath, [PROGRAM, ...args, '--port', '0'], { cwd });
  try {
    for await (const printed of child.stdout.setEncoding('utf8')) {
      expect((await fetch(/http:\S+/.exec(printed)![0])).status).toBe(200);
      return printed;
    }
    return '';
  } finally {
    child.kill();
  }
}

async function run(line: string): Promise<string> {
  const [program, ...args] = line.split(' ');
  if (program === 'cp') {
    cpSync(join(cwd, args[0]), join(cwd, args[1]));
    return '';
  }
  expect(program).toBe('rpl');
  if (args[0] === 'preview') return preview(args);
  const { code, stdout, stderr } = await runRpl(args, { cwd });
  expect(code, `${line}\n${stdout}`).toBe(/^error: /m.test(stdout) ? 1 : 0);
  return stdout + stderr;
}

function patternOf(shown: string): RegExp {
  const parts = shown.trim().split(/\n?…\n?/);
  return new RegExp(`^${parts.map((part) => part.replace(/[^\w\s]/g, '\\$&')).join('[^]*')}$`);
}

test('the guide can be followed, and its commands print what it shows', async () => {
  cpSync(new URL('examples/guide', import.meta.url), cwd, { recursive: true });
  let commands = 0;
  for (const [, kind, file = '', block] of guide.matchAll(/^```(\w+) ?(.+)?\n([^]*?)^```/gm)) {
    const path = join(cwd, file);
    if (kind === 'console') {
      for (const [, line, shown] of block.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        expect((await run(line)).trim(), line).toMatch(patternOf(shown));
        commands++;
      }
    } else if (kind === 'diff') {
      const [before, after] = block.split('\n').map((line) => line.slice(1));
      writeFileSync(path, readFileSync(path, 'utf8').replace(before, after));
    } else if (file) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, block);
    }
  }
  expect(commands).toBe(guide.match(/^\$ /gm)!.length);
});
