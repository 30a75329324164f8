import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MailServer } from './testing/mail-server';
import { Rpl, runRpl } from './testing/rpl-process';
import { everyoneUpTo, recordsIn, rowsUpTo, textOf, until, workspace } from './testing/workspace';

const SLOW =
  '<#assign sum = 0><#list 1..500 as i><#assign sum = sum + i></#list>${NAME} ${.now?string("ss.SSS")}';

test('--out holds each row once after SIGKILLs, and keeps a second process out meanwhile', async () => {
  const { campaign, out } = workspace({ list: 3_000, html: SLOW });
  const args = ['send', campaign, '--out', out, '--threads', '2'];
  for (const round of [1, 2]) {
    const before = textOf(out).length;
    const rpl = new Rpl(args);
    await until(() => textOf(out).length > before + 20_000);
    rpl.signal('SIGSTOP');
    if (round === 1)
      expect(await runRpl(args)).toEqual({ code: 1, output: expect.stringContaining('already running') });
    await rpl.kill();
    expect(textOf(`${out}.journal`)).not.toContain('finished');
  }
  expect(await runRpl(args)).toEqual({ code: 0, output: expect.stringContaining('3,000 rendered') });
  const records = recordsIn(out);
  expect(records.map(({ row }) => row)).toEqual(rowsUpTo(3_000));
  expect(new Set(records.map(({ html }) => html!.slice(-6))).size).toBe(1);
  expect(await runRpl(args)).toEqual({ code: 0, output: expect.stringContaining('already finished') });
});

test('--eml holds each row once, and whole, after SIGKILL', async () => {
  const { campaign, eml } = workspace({ list: 1000, html: SLOW });
  const args = ['send', campaign, '--eml', eml, '--threads', '1'];
  const rpl = new Rpl(args);
  await until(() => existsSync(join(eml, '00000020.eml')));
  await rpl.kill();
  expect(readdirSync(eml).length).toBeLessThan(1000);
  expect((await runRpl(args)).code).toBe(0);
  const messages = readdirSync(eml).map((name) => textOf(join(eml, name)));
  expect(messages.map((text) => /^To: (.+)/m.exec(text)![1]).sort()).toEqual(everyoneUpTo(1000));
  expect(messages.every((text) => text.endsWith('--\r\n'))).toBe(true);
});

test('over SMTP, SIGKILL makes only what was in flight uncertain, and nothing goes twice', async () => {
  const mail = await MailServer.start({ password: 'env-secret' });
  const args = ['send', workspace({ list: 120 }).campaign, '--smtp', mail.url];
  const env = { RPL_SMTP_USER: 'shop', RPL_SMTP_PASSWORD: 'env-secret' };
  mail.holdAfter(60);
  const rpl = new Rpl(args, { env });
  await until(() => mail.held.length === 4);
  await rpl.kill();
  mail.release();

  const { code, output } = await runRpl(args, { env });
  expect([code, output]).toEqual([0, expect.stringContaining('116 sent, 0 skipped, 0 failed, 4 uncertain')]);
  expect(output + rpl.output).not.toContain('env-secret');
  expect(mail.recipients).toEqual(everyoneUpTo(120));
});

test('Ctrl-C finishes what is in flight', async () => {
  const mail = await MailServer.start();
  const args = ['send', workspace({ list: 60 }).campaign, '--smtp', mail.url, '--threads', '0'];
  mail.holdAfter(10);
  const rpl = new Rpl(args);
  await until(() => mail.held.length === 4);
  rpl.signal('SIGINT');
  await rpl.says('Finishing what is in flight');
  mail.release();
  expect([await rpl.exited, rpl.output]).toEqual([
    130,
    expect.stringContaining('14 sent, 0 skipped, 0 failed.'),
  ]);
  expect((await runRpl(args)).output).toContain('60 sent, 0 skipped, 0 failed.');
  expect(mail.recipients).toEqual(everyoneUpTo(60));
});

test('an output that runs out of room stops the send, and loses nothing', async () => {
  const { campaign, out } = workspace({ list: 1000 });
  const args = ['send', campaign, '--out', out, '--threads', '0'];
  expect(await runRpl(args, { fileBlocks: 100 })).toEqual({
    code: 1,
    output: expect.stringContaining('free some space'),
  });
  expect(recordsIn(out).length).toBeGreaterThan(0);
  expect((await runRpl(args)).code).toBe(0);
  expect(recordsIn(out).map(({ row }) => row)).toEqual(rowsUpTo(1000));
});

test('a journal that runs out of room leaves no message uncertain', async () => {
  const mail = await MailServer.start();
  const args = ['send', workspace({ list: 300 }).campaign, '--smtp', mail.url, '--threads', '0'];
  expect(await runRpl(args, { fileBlocks: 140 })).toEqual({
    code: 1,
    output: expect.stringContaining('free some space'),
  });
  expect(mail.received.length).toBeGreaterThan(0);
  expect((await runRpl(args)).output).toContain('300 sent, 0 skipped, 0 failed.');
  expect(mail.recipients).toEqual(everyoneUpTo(300));
});

test.each([
  ['<#fail "no prices">', [], 1, /error: Row 1 reached <#fail>.*no prices/],
  ['${1 / (N % 2)}', ['--max-failures', '1'], 1, /error: More than 1 row has failed/],
  ['${1 / (N % 2)}', [], 0, /Failed\n +5 {2}.*\(e\.g\. row 2\)/],
  ['x', ['--stmp=smtp://shop:secret@127.0.0.1'], 2, /unknown option '--stmp=smtp:\/\/\*\*\*@127/],
  ['x', ['--smtp', 'smtp://127.0.0.1'], 2, /exactly one of/],
])('%s with %j exits %i', async (html, flags, code, output) => {
  const { campaign, out } = workspace({ html });
  expect(await runRpl(['send', campaign, '--out', out, '--threads', '1', ...flags])).toEqual({
    code,
    output: expect.stringMatching(output),
  });
});
