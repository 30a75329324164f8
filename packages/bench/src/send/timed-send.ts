import { execFile } from 'node:child_process';
import { createReadStream, rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { RPL_COMMAND } from '../built';

/** Has the process print its peak resident memory, which covers all its threads, as it exits. */
const PEAK_REPORTER = `import { isMainThread } from 'node:worker_threads';
if (isMainThread) process.on('exit', () => console.error('peak KB', process.resourceUsage().maxRSS));`;

export interface SendMeasure {
  readonly seconds: number;
  readonly peakMegabytes: number;
}

/** Runs the built `rpl` as a whole process. */
export async function timedRpl(args: readonly string[]): Promise<SendMeasure & { readonly stdout: string }> {
  const node = ['--import', `data:text/javascript,${encodeURIComponent(PEAK_REPORTER)}`];
  const startedAt = performance.now();
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [...node, RPL_COMMAND, ...args]);
  const seconds = (performance.now() - startedAt) / 1000;
  return { stdout, seconds, peakMegabytes: Number(/peak KB (\d+)/.exec(stderr)?.[1]) / 1024 };
}

/** Runs `rpl send --out`, and checks that it rendered every row, in order. */
export async function timedSend(campaign: string, rows: number, threads: number): Promise<SendMeasure> {
  const out = `${campaign}.jsonl`;
  const measure = await timedRpl(['send', campaign, '--out', out, '--threads', String(threads)]);
  await assertComplete(out, rows);
  for (const path of [out, `${out}.journal`]) rmSync(path);
  return measure;
}

async function assertComplete(out: string, rows: number): Promise<void> {
  let row = 0;
  for await (const line of createInterface({ input: createReadStream(out) })) {
    if (!line.startsWith(`{"row":${++row},"status":"rendered"`))
      throw new Error(`Line ${row} is wrong: ${line}`);
  }
  if (row !== rows) throw new Error(`The send wrote ${row} of ${rows} rows`);
}
