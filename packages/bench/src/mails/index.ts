import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { simpleParser } from 'mailparser';
import { atLeast, type Figure } from '../figure';
import type { Rates } from '../race/race';
import { ratioFigure } from '../race/ratios';
import { writeOfferCampaign } from './offer-campaign';
import { JAVA_STACK, javaStack, rplSend, type Sender } from './senders';
import { Sink } from './sink';

const RAM_DISK = '/dev/shm';
const ROUNDS = 3;

/** Lists in, finished mails out. With fewer rows, the JVM would not reach its best speed. */
export async function finishedMails(rows = 30_000): Promise<Figure[]> {
  const folder = mkdtempSync(join(existsSync(RAM_DISK) ? RAM_DISK : tmpdir(), 'rplkit-bench-'));
  try {
    const campaign = writeOfferCampaign(join(folder, 'offer'), rows);
    const peer = javaStack();
    const oneThread = rplSend('one thread', '--threads', '0', '--connections', '1');
    const senders = [oneThread, rplSend('default threads'), ...peer];
    const files = await toFiles(senders, campaign, rows);
    const smtp = await overSmtp(senders, campaign, rows);
    const against = (rates: Rates, of: string, name: string, target?: number): Figure =>
      ratioFigure(rates, { name, of, to: JAVA_STACK, target: target ? atLeast(target) : undefined });
    return [
      against(files, 'one thread', `.eml files on one thread, against ${JAVA_STACK}`, 1.5),
      against(files, 'default threads', 'with the default threads'),
      against(smtp, 'one thread', 'SMTP to a loopback sink, on one thread and one connection'),
      against(smtp, 'default threads', 'with the default threads and connections'),
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Senders take turns, so that a change in the machine's load falls on all. */
async function inTurns(
  senders: readonly Sender[],
  rateOf: (sender: Sender) => Promise<number>,
): Promise<Rates> {
  const rates = new Map(senders.map(({ name }) => [name, [] as number[]]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const sender of senders) rates.get(sender.name)?.push(await rateOf(sender));
  }
  return rates;
}

function toFiles(senders: readonly Sender[], campaign: string, rows: number): Promise<Rates> {
  const outbox = `${campaign}-outbox`;
  let expected: string | undefined;
  return inTurns(senders, async (sender) => {
    const seconds = await sender.send(campaign, ['--eml', outbox]);
    const names = readdirSync(outbox).sort();
    const { subject, html, text } = await simpleParser(readFileSync(join(outbox, names.at(-1) ?? '')));
    const last = `${subject}\n${html}`;
    if (names.length !== rows || last !== (expected ??= last) || !text?.includes('Unsubscribe')) {
      throw new Error(`${sender.name} did not write the same ${rows} mails as the others.`);
    }
    for (const path of [outbox, `${outbox}.journal`]) rmSync(path, { recursive: true, force: true });
    return rows / seconds;
  });
}

async function overSmtp(senders: readonly Sender[], campaign: string, rows: number): Promise<Rates> {
  const sink = new Sink();
  const url = await sink.listen();
  try {
    return await inTurns(senders, async (sender) => {
      sink.mails = 0;
      const seconds = await sender.send(campaign, ['--smtp', url]);
      if (sink.mails !== rows) throw new Error(`${sender.name} delivered ${sink.mails} of ${rows} mails.`);
      rmSync(join(campaign, '.rpl'), { recursive: true, force: true });
      return rows / seconds;
    });
  } finally {
    sink.close();
  }
}
