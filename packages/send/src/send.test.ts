import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { simpleParser } from 'mailparser';
import { describe, expect, test } from 'vitest';
import { send } from './send';
import { listOf, recordsIn, rowsUpTo, textOf, workspace } from './testing/workspace';

const threads = 0;
const RANDOM = '${NAME} ${.now?string("HH:mm:ss.SSS")} ${randomsubset("", 1, 1..50)[0]}';

/** Runs a send and interrupts it at its first outcome. */
async function sendPart(campaign, options) {
  const controller = new AbortController();
  const summary = await send(campaign, {
    ...options,
    threads,
    signal: controller.signal,
    onOutcome: () => controller.abort(),
  });
  expect(summary.stop?.cause).toBe('interrupted');
  expect(summary.counts.rendered).toBeGreaterThan(0);
  return summary;
}

describe('--out', () => {
  test('gives every row one outcome, in order, and groups the reasons', async () => {
    const { campaign, out } = workspace({
      html: '<#if NAME == "skip"><#skip "not today"></#if>${10 / N}',
      list: [
        'EMAIL_ADDRESS_,NAME,N,EMAIL_PERMISSION_STATUS_,EMAIL_DELIVERABILITY_STATUS_',
        'a@example.com,Ann,2,I,D',
        'b@example.com,Bob,1,O,D',
        'c@example.com,Cy,1,I,U',
        'nobody,Di,1,I,D',
        'e@example.com,skip,1,I,D',
        'f@example.com,Fay,0,I,D',
        'g@example.com,too,1,I,D,many,cells',
        'h@example.com,skip,1,I,D',
        'i@example.com,Ivy,5,I,D',
      ].join('\n'),
    });
    const seen = [];
    const summary = await send(campaign, { out, threads, onOutcome: ({ row }) => seen.push(row) });

    expect(recordsIn(out).map(({ row, status, html, reason }) => [row, status, html ?? reason])).toEqual([
      [1, 'rendered', '5'],
      [2, 'skipped', expect.stringMatching(/opted.out/i)],
      [3, 'skipped', expect.stringMatching(/undeliverable/i)],
      [4, 'skipped', expect.stringMatching(/address/i)],
      [5, 'skipped', 'not today'],
      [6, 'failed', expect.stringMatching(/zero/i)],
      [7, 'failed', expect.stringContaining('list.csv')],
      [8, 'skipped', 'not today'],
      [9, 'rendered', '2'],
    ]);
    expect(seen).toEqual(rowsUpTo(9));
    expect(summary).toMatchObject({ status: 'finished', counts: { rendered: 2, skipped: 5, failed: 2 } });
    expect(summary.groups).toContainEqual({
      kind: 'skipped',
      reason: 'not today',
      varies: false,
      count: 2,
      sampleRow: 5,
    });
  });

  test('a finished send does nothing, and keeps its summary', async () => {
    const { campaign, out } = workspace({ html: '<#if N == 3><#skip "three"></#if>${MISSPELT}' });
    const first = await send(campaign, { out, threads });
    const written = textOf(out);
    expect(first.groups.map(({ kind, count }) => [kind, count])).toEqual([
      ['skipped', 1],
      ['warning', 9],
    ]);
    expect(await send(campaign, { out, threads })).toEqual({ ...first, status: 'already-finished' });
    expect(textOf(out)).toBe(written);
  });

  test('a template that does not compile stops it before anything is written', async () => {
    const { campaign, out } = workspace({ html: '<#if N>' });
    await expect(send(campaign, { out, threads })).rejects.toMatchObject({ name: 'RplError', line: 1 });
    expect(existsSync(out)).toBe(false);
  });

  test('a list with no address column is refused before anything is written', async () => {
    const { campaign, out } = workspace({ list: 'NAME,N\nAnn,1\n' });
    await expect(send(campaign, { out, threads })).rejects.toThrow(/address/);
    expect(existsSync(out)).toBe(false);
  });

  test('<#fail> stops it at that row, every time', async () => {
    const { campaign, out } = workspace({ list: 100, html: '<#if N == 12><#fail "no prices"></#if>x' });
    for (let run = 1; run <= 2; run++) {
      const { stop } = await send(campaign, { out, threads });
      expect(stop).toEqual({ cause: 'fail', message: expect.stringMatching(/Row 12 .*no prices/) });
      expect(recordsIn(out).map(({ row }) => row)).toEqual(rowsUpTo(11));
    }
  });

  test('maxFailures stops it at the failure that passes it, and a higher one carries on', async () => {
    const { campaign, out } = workspace({ list: 100, html: '${1 / (N % 10)}' });
    for (let run = 1; run <= 2; run++) {
      expect((await send(campaign, { out, threads, maxFailures: 2 })).stop?.cause).toBe('max-failures');
      expect(recordsIn(out)).toHaveLength(30);
    }
    expect((await send(campaign, { out, threads, maxFailures: 10 })).status).toBe('finished');
    expect(recordsIn(out).map(({ row }) => row)).toEqual(rowsUpTo(100));
  });

  test.each([
    ['nothing', () => undefined],
    ['a torn last line', (out) => appendFileSync(out, '{"row":999,"sta')],
    ['a torn journal', (out) => appendFileSync(`${out}.journal`, '{"type":"writ')],
    [
      'a journal behind the output',
      (out) => truncateSync(`${out}.journal`, textOf(`${out}.journal`).length - 5),
    ],
    ['an output behind the journal', (out) => truncateSync(out, textOf(out).length - 5)],
    ['an output cut in its first line', (out) => truncateSync(out, 5)],
  ])('resumes to the same bytes after %s', async (_damage, damage) => {
    const { campaign, out } = workspace({ list: 300, html: RANDOM });
    await sendPart(campaign, { out });
    const { now, seed } = JSON.parse(textOf(`${out}.journal`).split('\n')[0]!);
    damage(out);
    expect(await send(campaign, { out, threads })).toMatchObject({
      status: 'finished',
      counts: { rendered: 300 },
    });
    await send(campaign, { out: `${out}.whole`, threads, now: new Date(now), seed });
    expect(textOf(out)).toBe(textOf(`${out}.whole`));
  });

  test('refuses a changed campaign, list, option or clock, and loses nothing', async () => {
    const { campaign, out } = workspace({ list: 300, html: 'old' });
    await sendPart(campaign, { out });
    const before = [textOf(out), textOf(`${out}.journal`)];
    const refused = (options, message) =>
      expect(send(campaign, { out, threads, ...options })).rejects.toThrow(message);

    await refused({ now: new Date(0) }, /began with --now/);
    await refused({ engine: { locale: 'de_DE' } }, /campaign has changed/);
    writeFileSync(join(campaign, 'list.csv'), listOf(301));
    await refused({ allowChangedCampaign: true }, /list of recipients has changed/);
    writeFileSync(join(campaign, 'list.csv'), listOf(300));
    writeFileSync(join(campaign, 'body.html'), 'new');
    await refused({}, /campaign has changed/);
    expect([textOf(out), textOf(`${out}.journal`)]).toEqual(before);

    await send(campaign, { out, threads, allowChangedCampaign: true });
    expect([recordsIn(out)[0]?.html, recordsIn(out)[299]?.html]).toEqual(['old', 'new']);
  });

  test('stops when the list is written over in mid-send', async () => {
    const { campaign, out } = workspace({ list: 5000 });
    const list = join(campaign, 'list.csv');
    const onOutcome = ({ row }) => row === 1 && writeFileSync(list, listOf(5000).replaceAll('user', 'other'));
    expect((await send(campaign, { out, threads, onOutcome })).stop?.cause).toBe('changed');
    expect(textOf(out)).not.toContain('other');
    writeFileSync(list, listOf(5000));
    expect((await send(campaign, { out, threads })).counts.rendered).toBe(5000);
  });

  test('deleting the output starts a new send', async () => {
    const { campaign, out } = workspace();
    await send(campaign, { out, threads });
    rmSync(out);
    writeFileSync(join(campaign, 'body.html'), 'new');
    await send(campaign, { out, threads });
    expect(recordsIn(out).map(({ html }) => html)).toEqual(Array(10).fill('new'));
  });

  test('an output inside the campaign is no change to it', async () => {
    const { campaign } = workspace({ list: 300, yaml: 'library: .' });
    const out = join(campaign, 'result.txt');
    await sendPart(campaign, { out });
    expect((await send(campaign, { out, threads })).status).toBe('finished');
  });

  test('never overwrites a file that it did not write', async () => {
    const { campaign, out } = workspace();
    for (const [path, message] of [
      [out, /already exists/],
      [`${out}.journal`, /not the journal/],
    ] as const) {
      writeFileSync(path, 'precious');
      await expect(send(campaign, { out, threads })).rejects.toThrow(message);
      expect(textOf(path)).toBe('precious');
      rmSync(path);
    }
    await send(campaign, { out, threads });
    for (const text of ['precious', 'precious\n'.repeat(1000)]) {
      writeFileSync(out, text);
      await expect(send(campaign, { out, threads })).rejects.toThrow(/left alone/);
      expect(textOf(out)).toBe(text);
    }
  });

  test.each([
    [(text) => text.replace('"version":1', '"version":2'), /format version 2/],
    [(text) => text.replace('"type":"written"', '"type":"wri'), /journal:2: the journal is damaged/],
  ])('refuses a journal that it cannot read: %#', async (edit, message) => {
    const { campaign, out } = workspace();
    await send(campaign, { out, threads });
    writeFileSync(`${out}.journal`, edit(textOf(`${out}.journal`)));
    await expect(send(campaign, { out, threads })).rejects.toThrow(message);
  });

  test("takes the host's own recipients and methods", async () => {
    const { campaign, out } = workspace({ html: '${twice(N)}' });
    const recipients = [7, 8].map((N) => ({ EMAIL_ADDRESS_: 'a@example.com', NAME: 'A', N }));
    await send(campaign, {
      out,
      recipients,
      listId: 'a',
      engine: { methods: { twice: async (n) => n * 2 } },
    });
    expect(recordsIn(out).map(({ html }) => html)).toEqual(['14', '16']);
  });

  test.each([
    [{}, /exactly one/],
    [{ out: 'a', eml: 'b' }, /exactly one/],
    [{ out: 'a', threads: 1.5 }, /threads must be a whole number/],
    [{ out: 'a', resendUncertain: true }, /only to --smtp/],
    [{ out: 'a', variables: () => ({}) }, /function of each of recipients/],
    [{ eml: 'a', dkim: { privateKey: 'x', selector: 's' } }, /DKIM key is not/],
    [{ out: 'a', recipients: [] }, /listId/],
    [{ out: 'a', threads: 2, engine: { methods: { f: () => 1 } } }, /cannot reach a thread/],
  ])('refuses the options %j', async (options, message) => {
    await expect(send('unread', options)).rejects.toMatchObject({
      code: 'usage',
      message: expect.stringMatching(message),
    });
  });
});

describe('--eml', () => {
  const contents = (folder) => readdirSync(folder).map((name) => [name, textOf(join(folder, name))]);

  test('names files by row, and writes none for a skip', async () => {
    const { campaign, eml } = workspace({
      list: 'EMAIL_ADDRESS_,NAME,N\na/b@example.com,../x,1\nnobody,B,2\nc@example.com,Zoë,3\n',
    });
    await send(campaign, { eml, threads });
    expect(readdirSync(eml)).toEqual(['00000001.eml', '00000003.eml']);
    expect(await simpleParser(textOf(join(eml, '00000003.eml')))).toMatchObject({
      subject: 'Hi Zoë',
      to: { text: 'c@example.com' },
    });
    expect(textOf(`${eml}.journal`)).toContain('"row":2,"status":"skipped"');
  });

  test('resumes to the same bytes, Message-ID included, after a file went missing', async () => {
    const { campaign, eml } = workspace({ list: 80, html: RANDOM });
    await send(campaign, { eml, threads });
    const whole = contents(eml);
    rmSync(join(eml, '00000002.eml'));
    writeFileSync(join(eml, '.rpl-partial'), 'From: half');
    await send(campaign, { eml, threads });
    expect(contents(eml)).toEqual(whole);
  });

  test('gives each row of each send its own Message-ID', async () => {
    const { campaign, eml } = workspace({ list: 2 });
    const ids = [];
    for (const [name, time] of [
      ['a', 0],
      ['b', 0],
      ['c', 1],
    ] as const) {
      await send(campaign, { eml: eml + name, threads, now: new Date(time) });
      ids.push(contents(eml + name).map(([, text]) => /^Message-ID:\s+(.+)/m.exec(text!)![1]));
    }
    expect(ids[1]).toEqual(ids[0]);
    expect(new Set(ids.flat()).size).toBe(4);
  });

  test("refuses a folder of someone else's messages", async () => {
    const { campaign, eml } = workspace();
    mkdirSync(eml);
    writeFileSync(join(eml, '00000001.eml'), 'precious');
    await expect(send(campaign, { eml, threads })).rejects.toThrow(/already holds messages/);
    expect(contents(eml)).toEqual([['00000001.eml', 'precious']]);
  });
});
