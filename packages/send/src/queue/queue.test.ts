import { generateKeyPairSync } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { Queue } from 'bullmq';
import { describe, expect, onTestFinished, test } from 'vitest';
import { runWorker } from '../run-worker';
import { send } from '../send';
import { MailServer } from '../testing/mail-server';
import { freePort, lacksRedis, startRedis, startWorker } from '../testing/redis-server';
import { Rpl } from '../testing/rpl-process';
import { everyoneUpTo, recordsIn, textOf, until, workspace } from '../testing/workspace';

const workerProcess = (queue) => new Rpl(['worker', '--queue', queue, '--threads', '1', '--takeover', '1s']);

describe.skipIf(lacksRedis)('the queue (needs redis-server)', () => {
  test('waits for a worker, stays bounded, needs no shared disk, and cleans up', async () => {
    const { url: queue, client } = await startRedis();
    const { campaign, out } = workspace({
      list: 600,
      html: '<#include "cms://part.htm">',
      yaml: 'library: .',
    });
    writeFileSync(join(campaign, 'part.htm'), '${NAME}');
    const now = new Date();
    await send(campaign, { out: `${out}.local`, threads: 0, now });

    const notices = [];
    const sending = send(campaign, { out, queue, now, onNotice: (text) => notices.push(text) });
    await until(async () => notices.length > 0 && (await client.llen('bull:rplkit:wait')) === 8);
    expect(notices).toEqual([expect.stringContaining('Waiting for a worker')]);
    for (const name of ['campaign.yaml', 'body.html', 'part.htm']) rmSync(join(campaign, name));
    expect(await client.llen('bull:rplkit:wait')).toBe(8);
    const worker = workerProcess(queue);

    expect((await sending).status).toBe('finished');
    expect(textOf(out)).toBe(textOf(`${out}.local`));
    worker.signal('SIGINT');
    expect(await worker.exited).toBe(0);
    expect((await client.keys('*')).filter((key) => !/^bull:rplkit:[a-z-]+$/.test(key))).toEqual([]);
  });

  test("a killed worker's batch is taken over, and nothing goes twice", async () => {
    const [{ url: queue }, mail] = [await startRedis(), await MailServer.start()];
    mail.holdAfter(20);
    const doomed = workerProcess(queue);
    const sending = send(workspace({ list: 150 }).campaign, { smtp: mail.url, queue, retryDelayMs: 10 });
    await until(() => mail.held.length === 4);
    await doomed.kill();
    mail.release();
    startWorker(queue, { takeoverMs: 2000 });
    expect(await sending).toMatchObject({ status: 'finished', counts: { rendered: 146, uncertain: 4 } });
    expect(mail.recipients).toEqual(everyoneUpTo(150));
  });

  test('a stalled worker that wakes sends nothing twice, and its late news counts', async () => {
    const [{ url: queue }, mail] = [await startRedis(), await MailServer.start()];
    mail.holdAfter(10);
    const stalled = workerProcess(queue);
    const sending = send(workspace({ list: 50 }).campaign, { smtp: mail.url, queue, retryDelayMs: 10 });
    await until(() => mail.held.length === 4);
    stalled.signal('SIGSTOP');
    mail.release();
    mail.holdAfter(20);
    startWorker(queue, { takeoverMs: 2000 });
    await until(() => mail.held.length === 4);
    stalled.signal('SIGCONT');
    await until(() => mail.held.length === 8);
    mail.release();
    expect((await sending).counts).toMatchObject({ rendered: 50, uncertain: 0 });
    expect(mail.recipients).toEqual(everyoneUpTo(50));
  });

  test('a killed sender resumes, and hears what was delivered while it was dead', async () => {
    const [{ url: queue, client }, mail] = [await startRedis(), await MailServer.start()];
    const { campaign } = workspace({ list: 150 });
    mail.holdAfter(30);
    startWorker(queue);
    const doomed = new Rpl(['send', campaign, '--smtp', mail.url, '--queue', queue]);
    await until(() => mail.held.length === 4);
    await doomed.kill();
    await until(async () => !/cmd=blpop/.test(await client.client('LIST')));
    mail.release();
    expect((await send(campaign, { smtp: mail.url, queue })).counts).toMatchObject({
      rendered: 150,
      uncertain: 0,
    });
    expect(mail.recipients).toEqual(everyoneUpTo(150));
  });

  test('a Redis that loses its data costs no row', async () => {
    const { url: queue, client } = await startRedis();
    const { campaign, out } = workspace({ list: 40 });
    const sending = send(campaign, { out, queue });
    await until(async () => (await client.llen('bull:rplkit:wait')) === 2);
    await client.flushall();
    startWorker(queue);
    await sending;
    expect(
      recordsIn(out)
        .map(({ to }) => to)
        .sort(),
    ).toEqual(everyoneUpTo(40));
  });

  test('after a failover, sender and worker leave the old primary', async () => {
    const [old, heir, mail] = [await startRedis(), await startRedis(), await MailServer.start()];
    // Stands in for a name that leads to the primary: connections that are open stay where they are.
    let primary = old;
    const front = createServer((client) => {
      const back = connect(Number(new URL(primary.url).port), '127.0.0.1');
      for (const socket of [client, back])
        socket.on('error', () => undefined).on('close', () => (client.destroy(), back.destroy()));
      client.pipe(back).pipe(client);
    });
    await new Promise((resolve) => front.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void front.close());
    const queue = `redis://127.0.0.1:${front.address().port}`;

    mail.holdAfter(10);
    startWorker(queue);
    const sending = send(workspace({ list: 120 }).campaign, { smtp: mail.url, queue });
    await until(() => mail.held.length === 4);
    primary = heir;
    // It is told to follow nobody real, so the heir starts empty.
    await old.client.replicaof('127.0.0.1', await freePort());
    mail.release();
    expect(await sending).toMatchObject({ status: 'finished', counts: { rendered: 120 } });
    expect(mail.recipients).toEqual(everyoneUpTo(120));
  });

  test('workers sign with their own key, skip duplicates, and stop a signed send if they have none', async () => {
    const { url, client } = await startRedis();
    const privateKey = generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' });
    const dkim = { privateKey, selector: 'one' };
    let traffic = '';
    const monitor = await client.monitor();
    onTestFinished(() => monitor.disconnect());
    monitor.on('monitor', (_time, args) => (traffic += args.join(' ')));
    const list = 'EMAIL_ADDRESS_,NAME,N\na@example.com,A,1\nA@example.com,A,2';
    const { campaign, eml } = workspace({ list, yaml: 'duplicates: skip' });
    startWorker(`${url}/1`);
    expect((await send(campaign, { eml, queue: `${url}/1`, dkim })).stop?.message).toContain('no --dkim-key');
    startWorker(`${url}/2`, { dkim });
    const { counts, journal } = await send(campaign, { eml, queue: `${url}/2`, dkim });
    expect(counts).toMatchObject({ rendered: 1, skipped: 1 });
    expect(textOf(join(eml, '00000001.eml'))).toMatch(/^DKIM-Signature: /m);
    expect(traffic + textOf(journal)).not.toContain(privateKey.split('\n')[1]);
  });

  test('the rate holds across workers, and no password passes through Redis', async () => {
    const redis = await startRedis('redis-secret');
    const mail = await MailServer.start({ password: 'smtp-secret' });
    const queue = redis.url.replace('//', '//:redis-secret@');
    const smtp = mail.url.replace('//', '//shop:smtp-secret@');
    let traffic = '';
    const monitor = await redis.client.monitor();
    onTestFinished(() => monitor.disconnect());
    monitor.on('monitor', (_time, args) => (traffic += args.join(' ')));
    const logs = [startWorker(queue, { smtp }), startWorker(queue, { smtp })];
    await until(() => logs.every((notices) => notices.length > 0));

    const start = performance.now();
    const { journal } = await send(workspace({ list: 100 }).campaign, { smtp, queue, rate: 200 });
    expect(mail.recipients).toEqual(everyoneUpTo(100));
    expect(mail.received.at(-1)!.at - start).toBeGreaterThan(490);
    expect(logs.map((notices) => notices.at(-1))).toEqual(Array(2).fill('Taking part in the send of test.'));
    expect(traffic).toContain('user100@example.com');
    expect(traffic + textOf(journal) + logs.join()).not.toContain('-secret');
  });

  test("a worker's login goes to no other server", async () => {
    const [{ url: queue }, own, other] = [
      await startRedis(),
      await MailServer.start(),
      await MailServer.start(),
    ];
    startWorker(queue, { smtp: own.url.replace('//', '//shop:secret@') });
    const { stop } = await send(workspace().campaign, { smtp: other.url, queue });
    expect(stop?.message).toMatch(/^Worker \d+ on .*delivers only to/);
    expect(other.connections).toBe(0);
  });

  test('<#fail> on a worker stops the send', async () => {
    const [{ url: queue }, mail] = [await startRedis(), await MailServer.start()];
    startWorker(queue);
    const { campaign, out } = workspace({ list: 200, html: '<#if N == 20><#fail "no prices"></#if>x' });
    for (const output of [{ out }, { smtp: mail.url }]) {
      expect(await send(campaign, { ...output, queue })).toMatchObject({
        stop: { cause: 'fail' },
        counts: { rendered: 19 },
      });
    }
  });

  test('a worker refuses a job of a newer format', async () => {
    const { url: queue, client } = await startRedis();
    const notices = startWorker(queue);
    await new Queue('rplkit', { connection: client }).add('batch', { version: 3, send: 's', run: 'r' });
    await until(async () => (await client.llen('rplkit:s:inbox')) > 0);
    expect(notices.at(-1)).toMatch(/format 3/);
  });

  test('a Redis that is not there, or refuses the password, is an error that does not show it', async () => {
    const { url } = await startRedis('right');
    const { campaign, out } = workspace();
    for (const [address, cause] of [
      [`redis://127.0.0.1:${await freePort()}`, 'ECONNREFUSED'],
      [url, 'WRONGPASS'],
    ] as const) {
      const queue = address.replace('//', '//:wrong-secret@');
      for (const attempt of [() => send(campaign, { out, queue }), () => runWorker({ queue })]) {
        const { message } = await attempt().catch((error) => error);
        expect(message).toMatch(new RegExp(`^Cannot connect to Redis at 127.0.0.1:\\d+: .*${cause}`));
        expect(message).not.toContain('wrong-secret');
      }
    }
  });
});
