import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { atMost, type Figure, judged, median } from '../figure';
import { type SendMeasure, timedRpl, timedSend } from '../send/timed-send';
import { cardOf, writeLoyaltyCampaigns } from '../workloads/loyalty';

const ROWS = 1_000_000;
const ROUNDS = 3;

/** A million recipients with a million-row table of 8 columns, in another order. */
export async function largeTables(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'rplkit-bench-'));
  try {
    const { extension, lookup } = writeLoyaltyCampaigns(folder, ROWS);
    return [
      ...(await renderFigures(extension)),
      sendFigure('as an extension table, two threads', await timedSend(extension, ROWS, 2)),
      sendFigure('as an extension table, four threads', await timedSend(extension, ROWS, 4)),
      sendFigure('as a table for `<#data>`, two threads', await timedSend(lookup, ROWS, 2)),
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function renderFigures(campaign: string): Promise<Figure[]> {
  const runs: SendMeasure[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const run = await timedRpl(['render', campaign, '--row', '7']);
    if (!run.stdout.includes(cardOf(7))) throw new Error(`The message is wrong: ${run.stdout}`);
    runs.push(run);
  }
  const seconds = median(runs.map((run) => run.seconds));
  const megabytes = median(runs.map((run) => run.peakMegabytes));
  return [
    judged(
      { name: '`rpl render` of one row', measured: `${seconds.toFixed(1)} s` },
      seconds,
      atMost(2.3, ' s'),
    ),
    judged(
      { name: 'its peak memory', measured: `${megabytes.toFixed(0)} MB` },
      megabytes,
      atMost(300, ' MB'),
    ),
  ];
}

function sendFigure(how: string, { peakMegabytes, seconds }: SendMeasure): Figure {
  const measured = `${peakMegabytes.toFixed(0)} MB (in ${seconds.toFixed(1)} s)`;
  return judged({ name: `peak memory of a send, ${how}`, measured }, peakMegabytes, atMost(500, ' MB'));
}
