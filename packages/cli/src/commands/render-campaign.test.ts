import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runRpl } from '../testing/run-rpl';

const EXAMPLE = 'docs/examples/retail-campaign';
const cwd = mkdtempSync(join(tmpdir(), 'rplkit-cli-'));
afterAll(() => rmSync(cwd, { recursive: true }));

test('what init writes renders with no warning, and is not written twice', async () => {
  expect(await runRpl(['init', 'new'], { cwd })).toMatchObject({ code: 0, stderr: '' });
  const { code, stdout, stderr } = await runRpl(['render', 'new', '--row', '2'], { cwd });
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(
    /^From: Example Shop <news@example.com>\nTo: .*\nSubject: Welcome, Zoë!\n\n<!DOCTYPE/,
  );
  expect(await runRpl(['init', 'new'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('exists'),
  });
});

test('a skip has exit code 3, and --json still prints its record', async () => {
  const { code, stdout } = await runRpl(['render', EXAMPLE, '--row', '4', '--json']);
  expect(code).toBe(3);
  expect(stdout).toBe(
    '{"row":4,"status":"skipped","to":"sample4@example.com","subject":null,"html":null,"text":null,"reason":"No products for this interest"}\n',
  );
});

test('a recipient who opted out is rendered, with a warning', async () => {
  expect(await runRpl(['render', EXAMPLE, '--row', '5'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Robin'),
    stderr: 'warning: A send would skip row 5. Opted out.\n',
  });
});

test('flags reach the render, and a bad row has exit code 1', async () => {
  writeFileSync(join(cwd, 'campaign.yaml'), 'text: body.txt\nprofile: list.csv');
  writeFileSync(join(cwd, 'body.txt'), '${.now?string("MMMM")} ${RIID_}');
  writeFileSync(join(cwd, 'list.csv'), 'RIID_,EMAIL\n1,a@example.com\nx,b@example.com');
  const flags = ['--now', '2026-03-01', '--locale', 'de_DE'];
  expect((await runRpl(['render', '.', ...flags], { cwd })).stdout).toBe('To: a@example.com\n\nMärz 1\n');
  expect(await runRpl(['render', 'campaign.yaml', '--row', '2'], { cwd })).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('list.csv:3:1: Row 2, column RIID_: "x" is not a number.\n'),
  });
});

test('shows the whole message, and warnings of one cause once', async () => {
  const yaml =
    'html: b.htm\nprofile: l.csv\ntoName: Ann\nbcc: c@example.com\nheaders: { X-A: 1 }\nattachments: [l.csv]';
  const folder = join(cwd, 'whole');
  mkdirSync(folder);
  writeFileSync(join(folder, 'campaign.yaml'), yaml);
  writeFileSync(join(folder, 'b.htm'), '<p>Hi${A}${A}${B}${A}</p>');
  writeFileSync(join(folder, 'l.csv'), 'EMAIL\na@example.com');
  const { stdout, stderr } = await runRpl(['render', 'whole/'], { cwd });
  expect(stdout).toBe(
    'To: Ann <a@example.com>\nBcc: c@example.com\nX-A: 1\n\n<p>Hi</p>\n\n--- text ---\n\nHi\n\n--- attachments ---\n\nl.csv, 19 bytes\n',
  );
  expect(stderr.match(/^warning: .*/gm)).toEqual([
    expect.stringMatching(/b.htm:1:8: .*\bA\b.* \(3 times\)$/),
    expect.stringMatching(/b.htm:1:16: .*\bB\b.*\.$/),
  ]);
});
