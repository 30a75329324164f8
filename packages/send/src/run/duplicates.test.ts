import { expect, test } from 'vitest';
import { renderAll } from '../render-all';
import { send } from '../send';
import { addressOf, recordsIn, rowsUpTo, workspace } from '../testing/workspace';
import { AddressTable } from './address-table';

const threads = 0;
const yaml = 'duplicates: skip';
const ROWS = [
  ['ann@example.com', 'I'],
  ['bob@example.com', 'I'],
  ['Ann@EXAMPLE.com', 'I'],
  ['BOB@example.com', 'O'],
  ['bob@example.com', 'I'],
  ['cy@example.com', 'I'],
  ['Ann <ann@example.com>', 'I'],
];
const list = ['EMAIL_ADDRESS_,EMAIL_PERMISSION_STATUS_,NAME,N', ...ROWS.map((row) => `${row},A,1`)].join(
  '\n',
);
const objects = ROWS.map(([EMAIL_ADDRESS_, EMAIL_PERMISSION_STATUS_]) => ({
  EMAIL_ADDRESS_,
  EMAIL_PERMISSION_STATUS_,
  NAME: 'A',
  N: 1,
}));

const mailedRows = (records) => records.flatMap(({ row, status }) => (status === 'rendered' ? [row] : []));
const counted = ({ groups }, words) =>
  groups.filter(({ reason }) => words.test(reason)).map(({ kind, count }) => [kind, count]);

test('by default they are mailed, and counted, also once the send has finished', async () => {
  const { campaign, out } = workspace({ list });
  for (const status of ['finished', 'already-finished']) {
    const summary = await send(campaign, { out, threads });
    expect([summary.status, summary.counts.rendered]).toEqual([status, 6]);
    expect([counted(summary, /repeated/), counted(summary, /another row/)]).toEqual([
      [['warning', 2]],
      [['warning', 2]],
    ]);
  }
});

test.each([[{}], [{ recipients: objects, listId: 'a' }]])(
  'skip mails each once, and none that opted out: %#',
  async (own) => {
    const { campaign, out } = workspace({ list, yaml });
    const summary = await send(campaign, { out, threads, ...own });
    expect(mailedRows(recordsIn(out))).toEqual([1, 6]);
    expect(recordsIn(out)[2]).toMatchObject({ status: 'skipped', to: 'Ann@EXAMPLE.com' });
    expect([counted(summary, /repeated/), counted(summary, /another row/)]).toEqual([
      [['skipped', 2]],
      [['skipped', 2]],
    ]);
    const messages = [];
    for await (const message of renderAll(campaign, { threads, ...own })) messages.push(message);
    expect(mailedRows(messages)).toEqual([1, 6]);
  },
);

test('in a cursor an opt-out holds from its row on, and the summary says when that was too late', async () => {
  const { campaign, out } = workspace({ yaml });
  const summary = await send(campaign, { out, threads, recipients: objects.values(), listId: 'a' });
  expect([mailedRows(recordsIn(out)), counted(summary, /too late/)]).toEqual([[1, 2, 6], [['warning', 1]]]);
});

test('skip holds across a resume', async () => {
  const rows = rowsUpTo(100).map((row) => `${addressOf(row % 50)},A,${row}`);
  const { campaign, out } = workspace({
    list: ['EMAIL_ADDRESS_,NAME,N', ...rows].join('\n'),
    yaml,
    html: '${1 / (N - 40)}',
  });
  expect((await send(campaign, { out, threads, maxFailures: 0 })).status).toBe('stopped');
  expect((await send(campaign, { out, threads })).counts).toMatchObject({ rendered: 49, skipped: 50 });
});

test('the table tells similar addresses apart as it grows', () => {
  const table = new AddressTable();
  const rows = rowsUpTo(50_000);
  expect(rows.filter((row) => table.update(addressOf(row), () => row) !== 0)).toEqual([]);
  expect(rows.filter((row) => table.update(addressOf(row), () => row) !== row)).toEqual([]);
});
