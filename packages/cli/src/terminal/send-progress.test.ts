import { expect, test, vi } from 'vitest';
import { ProgressDisplay } from './send-progress';
import { formatSummary } from './send-summary';

const counts = (rendered, failed = 0) => ({ rendered, skipped: 0, failed, uncertain: 0 });

function shown(isTTY) {
  vi.stubEnv('TERM', 'xterm');
  const writes = [];
  const display = new ProgressDisplay({ isTTY, columns: 100, write: (text) => writes.push(text) });
  vi.unstubAllEnvs();
  display.update({ counts: counts(1000), total: 10_000 }, 0);
  display.update({ counts: counts(1100), total: 10_000 }, 1000);
  display.update({ counts: counts(1499, 1), total: 10_000 }, 5000);
  return writes;
}

test('draws a bar with the rate and the time left on a terminal', () => {
  expect(shown(true).at(-1)).toBe(
    '\r\x1B[K███░░░░░░░░░░░░░░░░░░░░░ 15% 1,500 of 10,000 rows, 100/s, 1m 25s left, 1 failed',
  );
});

test('writes a plain line now and then anywhere else', () => {
  expect(shown(false)).toEqual([
    '1,000 of 10,000 rows\n',
    '1,500 of 10,000 rows, 100/s, 1m 25s left, 1 failed\n',
  ]);
});

test('says what it is waiting for, but not at every update', () => {
  const writes = [];
  const display = new ProgressDisplay({ isTTY: false, write: (text) => writes.push(text) });
  for (const at of [0, 200, 5000])
    display.update({ counts: counts(5), total: 9, waiting: 'SMTP 421\r\nBusy' }, at);
  expect(writes).toEqual(['Waiting: SMTP 421 Busy\n', '5 of 9 rows, waiting\n', '5 of 9 rows, waiting\n']);
});

test("the summary groups reasons with a sample row, and a recipient's data cannot drive the terminal", () => {
  const groups = [
    { kind: 'failed', reason: 'SMTP 550 no\r\n\x1B[2Jbox', varies: true, count: 2, sampleRow: 4 },
    { kind: 'warning', reason: 'a.htm:1:3: NAEM is unknown', varies: false, count: 1, sampleRow: 9 },
  ];
  const summary = { status: 'finished', counts: counts(1200, 2), groups, uncertainRows: [], journal: 'j' };
  expect(formatSummary(summary, true, 75).split('\n')).toEqual([
    'Finished in 1m 15s. 1,202 rows: 1,200 sent, 0 skipped, 2 failed.',
    '',
    'Failed',
    '        2  SMTP 550 no \uFFFD[2Jbox (e.g. row 4; details vary)',
    '',
    'Warnings',
    '        1  a.htm:1:3: NAEM is unknown (row 9)',
    '',
    'Journal: j',
    '',
  ]);
});
