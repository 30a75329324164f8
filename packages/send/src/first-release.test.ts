// The first release wrote these fixtures: each send was stopped or killed part-way. Only the snapshot's folder was edited.
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Queue } from 'bullmq';
import { simpleParser } from 'mailparser';
import { describe, expect, test } from 'vitest';
import { send } from './send';
import { MailServer } from './testing/mail-server';
import { lacksRedis, startRedis, startWorker } from './testing/redis-server';
import { addressOf, recordsIn, tempFolder, textOf, until } from './testing/workspace';

const threads = 0;
const LAST_HTML = '<p>Name 6 has 60 points, and pays 10 this spring.</p><p>Tulips at 09:00</p>\n\n';
const FINISHED = { status: 'finished', counts: { rendered: 5, failed: 1, uncertain: 0 } };

function fixtures() {
  const folder = tempFolder();
  cpSync(fileURLToPath(new URL('../fixtures/first-release', import.meta.url)), folder, { recursive: true });
  return (name) => join(folder, name);
}

test('a send to --out is finished, and its failed row can be tried again', async () => {
  const at = fixtures();
  const before = textOf(at('out.jsonl'));
  expect(await send(at('campaign'), { out: at('out.jsonl'), threads })).toMatchObject(FINISHED);
  expect(textOf(at('out.jsonl')).startsWith(before)).toBe(true);
  expect(await send(at('campaign'), { out: at('out.jsonl'), threads, retryFailed: true })).toMatchObject(
    FINISHED,
  );
  expect(recordsIn(at('out.jsonl')).map(({ row }) => row)).toEqual([1, 2, 3, 4, 5, 6]);
  expect(recordsIn(at('out.jsonl'))[5].html).toBe(LAST_HTML);
});

test('a send to --eml is finished, with Message-IDs of the same send', async () => {
  const at = fixtures();
  expect(await send(at('campaign'), { eml: at('eml'), threads })).toMatchObject(FINISHED);
  const mails = await Promise.all(
    readdirSync(at('eml')).map((name) => simpleParser(textOf(join(at('eml'), name)))),
  );
  expect(mails.map(({ messageId }) => messageId)).toEqual(
    [1, 3, 4, 5, 6].map((row) => mails[0].messageId.replace('.1@', `.${row}@`)),
  );
});

test('a send over SMTP is finished, and what was in flight is uncertain', async () => {
  const [at, mail] = [fixtures(), await MailServer.start()];
  const summary = await send(at('campaign'), { smtp: mail.url, journal: at('smtp.journal'), threads });
  expect(summary).toMatchObject({
    status: 'finished',
    counts: { rendered: 4, failed: 1 },
    uncertainRows: [4],
  });
  expect(mail.recipients).toEqual([5, 6].map(addressOf));
});

describe.skipIf(lacksRedis)('a queued send (needs redis-server)', () => {
  async function queued() {
    const [at, redis, mail] = [fixtures(), await startRedis(), await MailServer.start()];
    const { job, setup, inbox } = JSON.parse(textOf(at('queued.json')));
    setup.smtp.server.port = mail.port;
    await redis.client.hset(`rplkit:${job.send}:send`, { run: job.run, setup: JSON.stringify(setup) });
    await new Queue('rplkit', { connection: redis.client }).add('batch', job, {
      jobId: `${job.send}_${job.run}_1`,
    });
    return { at, redis, mail, inbox, inboxKey: `rplkit:${job.send}:inbox` };
  }

  test("is finished, and an older worker's last report counts", async () => {
    const { at, redis, mail, inbox, inboxKey } = await queued();
    await redis.client.rpush(inboxKey, ...inbox);
    const sending = send(at('campaign'), { smtp: mail.url, journal: at('queued.journal'), queue: redis.url });
    await until(async () => (await redis.client.llen(inboxKey)) === 0);
    startWorker(redis.url);
    expect(await sending).toMatchObject(FINISHED);
    expect(mail.recipients).toEqual([5, 6].map(addressOf));
  });

  test('sends a row that a worker reports late as never sent', async () => {
    const { at, redis, mail, inbox, inboxKey } = await queued();
    const sending = send(at('campaign'), { smtp: mail.url, journal: at('queued.journal'), queue: redis.url });
    await until(async () =>
      (await redis.client.keys('bull:rplkit:*_*_*')).some((key) => !key.includes('352c06ad2a5a')),
    );
    await redis.client.rpush(inboxKey, inbox[0].replace('"tried"', '"unsent","row":4'));
    startWorker(redis.url);
    expect(await sending).toMatchObject(FINISHED);
    expect(mail.recipients).toEqual([4, 5, 6].map(addressOf));
  });

  test('has its job done by a worker, which answers in version 1', async () => {
    const { redis, mail, inboxKey } = await queued();
    startWorker(redis.url);
    for (let note = {}; note.type !== 'done';) {
      const letter = JSON.parse((await redis.client.blpop(inboxKey, 0))[1]);
      expect(letter.version).toBe(1);
      note = letter.note;
      if (note.type === 'claim')
        await redis.client.publish(note.replyTo, JSON.stringify({ id: note.id, permission: 'go' }));
    }
    expect(mail.recipients).toEqual([1, 3, 4, 5, 6].map(addressOf));
    expect((await simpleParser(mail.received.at(-1).raw)).html.trim()).toBe(LAST_HTML.trim());
  });
});
