import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Client } from '../../../editor/src/testing/client';
import { RPL_COMMAND } from '../built';
import { atMost, type Figure, judged, median, rounded } from '../figure';
import { rulesOf } from '../workloads/rules';

const BYTES = 220_000;
const EDITS = 20;
const MAIL = 'mail.htm';

const CAMPAIGN = {
  'campaign.yaml': `html: ${MAIL}\nprofile: { file: list.csv, columns: { POINTS: number } }\n`,
  'list.csv':
    'EMAIL_ADDRESS_,NAME,CITY,LIKES,TIER,MARKET,POINTS\nann@example.com,Ann,Oslo,hats,gold,M1,900\n',
};

/** What is put in at once, and a completion that must then be offered. */
const TYPINGS = [
  { name: 'in `${profile.`', text: '${profile.', offers: 'POINTS' },
  { name: 'of every variable', text: '<#if ', offers: 'banner0' },
  { name: 'in a block that the same edit opens', text: '<#list 1..3 as n><#if n', offers: 'n_index' },
];

/** The built server as a process, on a template that is all rules. Each time runs from an edit to its answer. */
export async function editor(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'rplkit-bench-'));
  const template = rulesOf(BYTES);
  for (const [name, text] of Object.entries({ ...CAMPAIGN, [MAIL]: template }))
    writeFileSync(join(folder, name), text);
  const server = spawn(process.execPath, [RPL_COMMAND, 'lsp', '--stdio']);
  try {
    const client = new Client(folder, server.stdout, server.stdin);
    await client.initialize();
    client.write(MAIL, template);
    const opening = await millisecondsUntil(client.findings(MAIL));
    const afterEach = (text: string, answer: (cursor: number) => Promise<boolean>): Promise<number[]> =>
      timesOfEdits(client, template, text, answer);

    const findings = await afterEach('${profile.NAEM}', async () =>
      (await client.findings(MAIL)).some(({ code }) => code === 'unknown-column'),
    );
    const figures = [
      { name: 'the first findings, after opening', measured: `${rounded(opening)} ms` },
      figureOf('findings', findings, 300),
    ];
    for (const { name, text, offers } of TYPINGS) {
      const times = await afterEach(text, async (cursor) =>
        (await client.completions(MAIL, cursor)).some(({ label }) => label === offers),
      );
      figures.push(figureOf(`completion ${name}`, times, 100));
    }
    return [
      ...figures,
      figureOf('completion while typing, a key every 100 ms', await timesOfKeys(client), 100),
    ];
  } finally {
    server.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Puts the text in at places all through the template, and takes it out again. */
async function timesOfEdits(
  client: Client,
  template: string,
  text: string,
  answer: (cursor: number) => Promise<boolean>,
): Promise<number[]> {
  const times: number[] = [];
  for (let edit = 1; edit <= EDITS; edit++) {
    const start = template.indexOf('<#switch', (edit * template.length) / (EDITS + 1));
    const started = performance.now();
    client.replace(MAIL, start, start, text);
    if (!(await answer(start + text.length))) throw new Error(`The answer to ${text} is wrong.`);
    times.push(performance.now() - started);
    await client.findings(MAIL);
    client.replace(MAIL, start, start + text.length, '');
    await client.findings(MAIL);
  }
  return times;
}

/** A key may now come while the findings of the last are being made. */
async function timesOfKeys(client: Client): Promise<number[]> {
  const times: number[] = [];
  let cursor = client.documentOf(MAIL).getText().length;
  for (const key of '<#if profile.NAME?length gt score') {
    client.replace(MAIL, cursor, cursor, key);
    const time = millisecondsUntil(client.ask('completion', MAIL, ++cursor));
    times.push((await Promise.all([time, setTimeout(100)]))[0]);
  }
  return times;
}

async function millisecondsUntil(done: Promise<unknown>): Promise<number> {
  const started = performance.now();
  await done;
  return performance.now() - started;
}

function figureOf(name: string, times: readonly number[], bound: number): Figure {
  const measured = `${rounded(median(times))} ms (slowest of ${times.length}: ${rounded(Math.max(...times))} ms)`;
  return judged({ name, measured }, median(times), atMost(bound, ' ms'));
}
