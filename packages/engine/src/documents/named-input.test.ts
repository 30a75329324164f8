import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readNamedInput } from './named-input';

const folder = mkdtempSync(join(tmpdir(), 'rplkit-input-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'a.htm'), 'four');
symlinkSync('loop', join(folder, 'loop'));
const limits = { templateBytes: 3, documentBytes: 4 };

test('reads a file that is as large as its limit', async () => {
  expect(String(await readNamedInput(join(folder, 'a.htm'), limits, 'documentBytes'))).toBe('four');
});

test.each([
  ['a.htm', 'a.htm in bytes is over the limit of 3 (limits.templateBytes).'],
  ['absent', 'absent cannot be read: there is no such file.'],
  ['.', 'cannot be read: it is a folder.'],
  ['loop', 'loop cannot be read: its links lead round in a circle.'],
  ['a.htm/b', 'cannot be read: a part of its path is a file, not a folder.'],
])('says why %s cannot be had', async (name, message) => {
  await expect(readNamedInput(join(folder, name), limits, 'templateBytes')).rejects.toThrow(message);
});
