import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createEngine } from '@rplkit/engine';
import { expect, test } from 'vitest';
import { shop } from '../../../test/src/testing/shop';
import { runRpl } from '../testing/run-rpl';

const FILES = {
  'body.html': '<p>Hi</p>\n<#if profile.TIER == "rare">${profile.TYPO}</#if>',
  'tests/a.yaml': `- { name: greets, expect: { html: { contains: Hi } } }
- { name: "<wrong> & \\e\\n::x", expect: { subject: Hi Bo } }`,
};

const run = (flags: string[], files = {}, cwd = shop({ ...FILES, ...files })) =>
  runRpl(['test', '.', ...flags], { cwd });

test('a failure shows its diff and its line, a finding its case, and the list its versions', async () => {
  const { code, stdout } = await run(['--explore', '--list']);
  expect(code).toBe(1);
  expect(stdout).toContain('ok   greets\n');
  expect(stdout).toMatch(/- Hi Bo\n +\+ Hi Ann Lee\n +at campaign.yaml:1:/);
  expect(stdout).toContain('2 recipients get 1 version, and 1 recipient gets none.');
  expect(stdout).toMatch(/error: body.html:2:\d+: .*TYPO[^]*\n {2}profile: \{ TIER: rare \}\n/);
  expect(stdout).toMatch(/1 passed, 1 failed\n$/);
});

test('JSON, JUnit and GitHub say the same, and names stay text', async () => {
  const [json, junit, github] = await Promise.all(
    ['json', 'junit', 'github'].map((format) => run(['--explore', '--format', format])),
  );
  expect(JSON.parse(json!.stdout)).toMatchObject({
    passed: 1,
    failed: 1,
    cases: [{ status: 'passed' }, { status: 'failed' }],
    findings: [{ code: 'error', document: 'body.html', line: 2, case: { profile: { TIER: 'rare' } } }],
    coverage: { branches: 2, covered: 2 },
  });
  const engine = createEngine();
  const failures = engine.compile(
    '${doc["count(//testcase)"]} <#list doc["//testcase[failure]/@name"] as name>${name};</#list>',
  );
  expect(failures.renderSync({ doc: engine.parseXml(junit!.stdout) })).toMatchObject({
    text: expect.stringMatching(/^3 <wrong> & \uFFFD ::x;no error at body.html:2/),
  });
  expect(github!.stdout.trimEnd().split('\n')).toEqual([
    expect.stringMatching(/^::error file=campaign.yaml,line=1,/),
    expect.stringMatching(/^::error file=body.html,line=2,/),
  ]);
});

test('too little coverage fails, and so does testing nothing', async () => {
  const cwd = shop({ ...FILES, 'tests/a.yaml': '- { name: a, expect: { sound: true } }' });
  const [enough, short, nothing] = await Promise.all([
    run(['--min-coverage', '50'], {}, cwd),
    run(['--min-coverage', '51', '--coverage-dir', 'out'], {}, cwd),
    run([], { 'tests/a.yaml': '# to do' }),
  ]);
  expect(enough).toMatchObject({ code: 0, stdout: expect.stringMatching(/body.html +1\/2 +50% +2\n/) });
  expect(existsSync(join(cwd, '.rpl/coverage/index.html'))).toBe(true);
  expect(short).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('50% of the branches are covered, and 51% must be'),
  });
  expect(nothing).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('There are no cases in tests/*.yaml'),
  });
});
