import { copyFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { send } from '../send';
import { addressOf, recordsIn, rowsUpTo, textOf, workspace } from '../testing/workspace';

const base = { threads: 0, now: new Date(0) };
const HTML = '${price(N)}';

function failingAt(...rows) {
  const price = (n) => {
    if (rows.includes(n)) throw new Error('no price');
    return `€${n}`;
  };
  return { ...base, engine: { methods: { price } } };
}

test.each([
  ['out', textOf],
  ['eml', (folder) => readdirSync(folder).map((name) => textOf(join(folder, name)))],
])('--%s ends up as if the rows had never failed', async (kind, contents) => {
  const { campaign, [kind]: path } = workspace({ list: 120, html: HTML });
  await send(campaign, { ...failingAt(1, 2, 50, 120), [kind]: path });
  const seen = [];
  const onOutcome = ({ row, status }) => seen.push(`${row} ${status}`);
  expect(
    await send(campaign, { ...failingAt(50), [kind]: path, retryFailed: true, onOutcome }),
  ).toMatchObject({
    status: 'finished',
    counts: { rendered: 119, failed: 1 },
  });
  expect(seen).toEqual(['1 rendered', '2 rendered', '50 failed', '120 rendered']);
  await send(campaign, { ...failingAt(), [kind]: path, retryFailed: true });
  expect(await send(campaign, { ...failingAt(), [kind]: path, retryFailed: true })).toMatchObject({
    status: 'already-finished',
    groups: [],
  });
  expect(readdirSync(dirname(path))).toHaveLength(2);
  await send(campaign, { ...failingAt(), [kind]: `${path}.whole` });
  expect(contents(path)).toEqual(contents(`${path}.whole`));
});

test("an unfinished send of the host's cursor is mended and finished in one pass", async () => {
  const { campaign, out } = workspace({ html: HTML });
  function* cursor() {
    for (const N of rowsUpTo(100)) yield { EMAIL_ADDRESS_: addressOf(N), NAME: 'A', N };
  }
  const options = { out, listId: 'a', maxFailures: 1 };
  await send(campaign, { ...failingAt(3, 40), ...options, recipients: cursor() });
  await send(campaign, { ...failingAt(), ...options, recipients: cursor(), retryFailed: true });
  expect(recordsIn(out).map(({ html }) => html)).toEqual(rowsUpTo(100).map((row) => `€${row}`));
});

test('a kill leaves the old output and journal, or the new ones', async () => {
  const { campaign, out } = workspace({ html: HTML });
  const failures = async () => (await send(campaign, { ...failingAt(), out })).counts.failed;
  await send(campaign, { ...failingAt(3), out });
  for (const path of [out, `${out}.journal`]) writeFileSync(`${path}.rpl-draft`, 'half');
  expect([await failures(), readdirSync(dirname(out)).length]).toEqual([1, 2]);

  copyFileSync(`${out}.journal`, `${out}.old`);
  await send(campaign, { ...failingAt(), out, retryFailed: true });
  renameSync(`${out}.journal`, `${out}.journal.rpl-ready`);
  renameSync(`${out}.old`, `${out}.journal`);
  expect(await failures()).toBe(0);
});
