import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { simpleParser } from 'mailparser';
import { expect, test } from 'vitest';
import { send } from '../send';
import { MailServer } from '../testing/mail-server';
import { addressOf, everyoneUpTo, textOf, until, workspace } from '../testing/workspace';

const quick = { threads: 0, retryDelayMs: 1 };
const withLogin = (url, password) => url.replace('//', `//shop:${password}@`);

test('delivers each message once, over a few TLS connections', async () => {
  const mail = await MailServer.start();
  const { campaign } = workspace({ list: 120 });
  expect(await send(campaign, { ...quick, smtp: mail.url })).toMatchObject({
    status: 'finished',
    counts: { rendered: 120 },
  });
  expect((await send(campaign, { ...quick, smtp: mail.url })).status).toBe('already-finished');
  expect(mail.recipients).toEqual(everyoneUpTo(120));
  expect(mail.connections).toBeLessThanOrEqual(4);
  expect(mail.received.every(({ secure }) => secure)).toBe(true);
  const first = mail.received.find(({ to }) => to === addressOf(1))!;
  expect(await simpleParser(first.raw)).toMatchObject({
    subject: 'Hi Name 1',
    text: 'Hello Name 1',
    html: '<p>Hello Name 1</p>',
  });
});

test('a field adds no recipient and no header', async () => {
  const mail = await MailServer.start();
  const list = [
    'EMAIL_ADDRESS_,NAME,N',
    '"a@example.com, b@example.com",A,1',
    '"c@example.com\r\nRCPT TO:<d@example.com>",C,2',
    'e@example.com,"E\r\nBcc: f@example.com\r\n.\r\n",3',
  ];
  const { counts } = await send(workspace({ list: list.join('\n') }).campaign, { ...quick, smtp: mail.url });
  expect(counts).toMatchObject({ rendered: 1, skipped: 2 });
  expect(mail.recipients).toEqual(['e@example.com']);
  expect((await simpleParser(mail.received[0]!.raw)).headers.has('bcc')).toBe(false);
});

test('an address beyond ASCII goes only to a server that offers SMTPUTF8', async () => {
  const list = 'EMAIL_ADDRESS_,NAME,N\nzoë@example.com,A,1\ninfo@münchen.example,B,2';
  const [modern, old] = [
    await MailServer.start(),
    await MailServer.start({ options: { hideSMTPUTF8: true } }),
  ];
  expect((await send(workspace({ list }).campaign, { ...quick, smtp: modern.url })).counts.rendered).toBe(2);
  const { groups } = await send(workspace({ list }).campaign, { ...quick, smtp: old.url });
  expect(groups).toMatchObject([
    { kind: 'failed', sampleRow: 1, count: 1, reason: expect.stringContaining('no SMTPUTF8') },
  ]);
  expect([old.tries.size, old.received.length]).toEqual([1, 1]);
});

test('the envelope has the returnPath and the bcc, which gets no copy of a refused mail', async () => {
  const senders = [];
  const mail = await MailServer.start({
    onRecipient: (to) => (to === addressOf(1) ? 550 : undefined),
    options: { onMailFrom: ({ address }, _session, answer) => (senders.push(address), answer()) },
  });
  const { campaign } = workspace({
    list: 2,
    yaml: 'bcc: copy@example.com\nreturnPath: bounce+${N}@example.com',
  });
  expect((await send(campaign, { ...quick, smtp: mail.url })).counts).toMatchObject({
    rendered: 1,
    failed: 1,
  });
  expect(mail.recipients).toEqual([`${addressOf(2)},copy@example.com`]);
  expect(senders.sort()).toEqual(['bounce+1@example.com', 'bounce+2@example.com']);
});

test('retries 4xx and a connection lost before the data, but not 5xx', async () => {
  let deferredData = false;
  const mail = await MailServer.start({
    onRecipient: (to, tries) =>
      ({
        [addressOf(1)]: tries < 3 ? 451 : undefined,
        [addressOf(2)]: 550,
        [addressOf(3)]: 452,
        [addressOf(4)]: tries === 1 ? 'drop' : undefined,
      })[to],
    onMessage: (to) => (to === addressOf(5) && !deferredData ? ((deferredData = true), 451) : undefined),
  });
  const { campaign } = workspace({ list: 6 });
  const { groups } = await send(campaign, { ...quick, smtp: mail.url, retries: 3 });
  expect([1, 2, 3, 4, 5, 6].map((row) => mail.tries.get(addressOf(row)))).toEqual([3, 1, 4, 2, 2, 1]);
  expect(mail.recipients).toEqual([1, 4, 5, 6].map(addressOf));
  expect(groups.map(({ kind, reason }) => [kind, reason.slice(0, 8)])).toEqual([
    ['failed', 'SMTP 550'],
    ['failed', 'SMTP 452'],
  ]);

  mail.release();
  const { counts } = await send(campaign, { ...quick, smtp: mail.url, retryFailed: true });
  expect(counts).toMatchObject({ rendered: 6, failed: 0 });
  expect(mail.recipients).toEqual(everyoneUpTo(6));
});

test('waits longer before each retry', async () => {
  const times = [];
  const mail = await MailServer.start({
    onRecipient: () => (times.push(performance.now()) < 4 ? 451 : undefined),
  });
  await send(workspace({ list: 1 }).campaign, { threads: 0, smtp: mail.url, retryDelayMs: 20 });
  [20, 40, 80].forEach((wait, index) => expect(times[index + 1] - times[index]).toBeGreaterThan(wait - 5));
});

test('a connection lost after the data is uncertain, and is sent again only on request', async () => {
  const mail = await MailServer.start({ onMessage: (to) => (to === addressOf(3) ? 'drop' : undefined) });
  const { campaign } = workspace({ list: 6 });
  const options = { ...quick, smtp: mail.url };
  expect(await send(campaign, options)).toMatchObject({
    counts: { rendered: 5, uncertain: 1 },
    uncertainRows: [3],
  });
  mail.release();
  await send(campaign, options);
  expect(mail.recipients).toEqual(everyoneUpTo(6));

  expect((await send(campaign, { ...options, resendUncertain: true })).counts).toMatchObject({
    rendered: 6,
    uncertain: 0,
  });
  const copies = await Promise.all(
    mail.received.filter(({ to }) => to === addressOf(3)).map(({ raw }) => simpleParser(raw)),
  );
  expect(mail.received).toHaveLength(7);
  expect(copies[1]!.messageId).toBe(copies[0]!.messageId);
});

test('the intent is in the journal before the server hears of a message', async () => {
  const { campaign, out: journal } = workspace();
  const noted = [];
  const mail = await MailServer.start({
    onRecipient: (to) => void noted.push(textOf(journal).includes(`"to":"${to}","by"`)),
  });
  await send(campaign, { ...quick, smtp: mail.url, journal });
  expect(noted).toEqual(Array(10).fill(true));
});

test('keeps to the rate', async () => {
  const mail = await MailServer.start();
  const start = performance.now();
  await send(workspace({ list: 11 }).campaign, { ...quick, smtp: mail.url, rate: 40 });
  expect(mail.received.at(-1)!.at - start).toBeGreaterThan(245);
});

test('a wrong or missing login burns no row, and the password is never shown', async () => {
  const mail = await MailServer.start({ password: 'right-secret' });
  const { campaign } = workspace();
  const refusal = await send(campaign, { ...quick, smtp: withLogin(mail.url, 'wrong-secret') }).catch(
    (error) => error,
  );
  expect(refusal.message).toMatch(/refused the login.*Wrong password \*\*\*$/);
  expect(await send(campaign, { ...quick, smtp: mail.url })).toMatchObject({
    stop: { cause: 'smtp', message: expect.stringContaining('No login was given') },
    counts: { failed: 0, uncertain: 0 },
  });
  const { journal } = await send(campaign, { ...quick, smtp: withLogin(mail.url, 'right-secret') });
  expect(mail.recipients).toEqual(everyoneUpTo(10));
  expect(textOf(journal)).not.toContain('secret');
});

test('checks the certificate when TLS is asked for', async () => {
  const mail = await MailServer.start({ options: { secure: true } });
  const { campaign } = workspace({ list: 1 });
  const smtp = mail.url.replace('smtp:', 'smtps:');
  await expect(send(campaign, { ...quick, smtp })).rejects.toThrow(/certificate/);
  await send(campaign, { ...quick, smtp: `${smtp}?tls.rejectUnauthorized=false` });
  expect(mail.received).toHaveLength(1);
});

test('where TLS is required, a server without it never sees the login', async () => {
  const mail = await MailServer.start({ password: 'secret', options: { disabledCommands: ['STARTTLS'] } });
  const smtp = `${withLogin(mail.url, 'secret')}?requireTLS=true`;
  await expect(send(workspace().campaign, { ...quick, smtp })).rejects.toThrow(/STARTTLS/);
  expect(mail.logins).toEqual([]);
});

test('a server that goes away stops the send, which can carry on through another', async () => {
  const [first, second] = [await MailServer.start(), await MailServer.start()];
  const { campaign } = workspace({ list: 200 });
  first.behaviour = { onRecipient: () => (first.received.length >= 20 ? 'hold' : undefined) };
  const sending = send(campaign, { ...quick, smtp: first.url, connections: 1 });
  await until(() => first.held.length > 0);
  await first.close();
  const { stop, counts, journal } = await sending;
  expect([stop?.cause, counts]).toEqual(['smtp', { rendered: 20, skipped: 0, failed: 0, uncertain: 0 }]);

  await expect(send(campaign, { ...quick, smtp: second.url })).rejects.toThrow(
    /unfinished send to another server/,
  );
  await send(campaign, { ...quick, smtp: second.url, journal });
  expect([...first.recipients, ...second.recipients].sort()).toEqual(everyoneUpTo(200));
});

test.each([
  ['refuses everyone', { onRecipient: () => 554 }, 110],
  ['drops every message', { onMessage: () => 'drop' }, 15],
  [
    'is always busy',
    {
      options: {
        onMailFrom: (_from, _session, answer) =>
          answer(Object.assign(new Error('Busy'), { responseCode: 451 })),
      },
    },
    0,
  ],
])('a server that %s does not use up the list', async (_name, behaviour, atMost) => {
  const mail = await MailServer.start(behaviour);
  const { stop, counts } = await send(workspace({ list: 200 }).campaign, {
    ...quick,
    smtp: mail.url,
    retries: 1,
  });
  expect(stop?.cause).toBe('smtp');
  expect(counts.failed + counts.uncertain).toBeLessThanOrEqual(atMost);
});

test("keeps to a server's limit on connections", async () => {
  const mail = await MailServer.start({ options: { maxClients: 2 } });
  await send(workspace({ list: 40 }).campaign, { ...quick, smtp: mail.url, connections: 6, retries: 0 });
  expect(mail.recipients).toEqual(everyoneUpTo(40));
});

test('nothing after a <#fail> is delivered, and the mended campaign reaches only the rest', async () => {
  const mail = await MailServer.start();
  const { campaign } = workspace({ list: 120, html: '<#if N == 30><#fail "no prices"></#if>x' });
  expect((await send(campaign, { ...quick, smtp: mail.url })).stop?.cause).toBe('fail');
  expect(mail.recipients).toEqual(everyoneUpTo(29));

  writeFileSync(join(campaign, 'body.html'), 'x');
  await expect(send(campaign, { ...quick, smtp: mail.url })).rejects.toMatchObject({ code: 'changed' });
  await send(campaign, { ...quick, smtp: mail.url, allowChangedCampaign: true });
  expect(mail.recipients).toEqual(everyoneUpTo(120));
});

test('maxFailures stops before the next message', async () => {
  const mail = await MailServer.start();
  const { campaign } = workspace({ list: 200, html: '${1 / (N % 5)}' });
  expect((await send(campaign, { ...quick, smtp: mail.url, maxFailures: 1 })).stop?.cause).toBe(
    'max-failures',
  );
  expect(mail.recipients).toEqual([1, 2, 3, 4, 6, 7, 8, 9].map(addressOf));
});
