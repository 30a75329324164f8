import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { rowsUpTo, tempFolder } from '../testing/workspace';
import { ThreadRenderer } from './threads';

/** No template can kill a thread, so these threads run a script of their own. */
function threadsRunning(source) {
  const file = join(tempFolder(), 'thread.mjs');
  writeFileSync(file, source);
  const plan = { format: 'out', now: new Date(0).toISOString(), seed: 1, sendId: 's' } as const;
  const renderer = new ThreadRenderer(
    { snapshot: { version: 1, content: null }, settings: { plan } },
    1,
    () => undefined,
    pathToFileURL(file),
  );
  onTestFinished(() => renderer.close());
  return renderer;
}

const rows = rowsUpTo(4).map((row) => ({ row }));

test('a thread that dies costs one message', async () => {
  const renderer = threadsRunning(`export default (rows) => {
    if (rows.some(({ row }) => row === 3)) process.exit(9);
    return {
      outcomes: rows.map(({ row }) => ({ row, status: 'rendered' })),
      bytes: Buffer.from('ok\\n'.repeat(rows.length)),
      ends: rows.map((_, index) => 3 * index + 3),
      envelopes: [],
    };
  };`);
  const { outcomes, bytes } = await renderer.render(rows);
  expect(outcomes.map(({ status }) => status)).toEqual(['rendered', 'rendered', 'failed', 'rendered']);
  expect(Buffer.from(bytes).toString()).toMatch(/^ok\nok\n\{"row":3,"status":"failed".*thread died.*\nok\n$/);
});

test('threads that cannot start cost no message', async () => {
  const renderer = threadsRunning(`throw new Error('broken install');`);
  await expect(renderer.render(rows)).rejects.toThrow(/Cannot start a render thread.*broken install/);
});
