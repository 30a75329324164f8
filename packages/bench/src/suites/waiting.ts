import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Filter } from '@rplkit/engine';
import { builtLibrary, builtSend } from '../built';
import { atLeast, atMost, type Figure, judged, median, rounded } from '../figure';

const ROUNDS = 9;
const [FEW, MANY] = [300, 3000];
const QUERY_MS = 5;
const LOOKUPS_A_MAIL = 12;
const MAILS = 400;

const lookup = (id: string): string =>
  `<#data ITEMS as item><#filter ID = ${id}><#fields NEXT>\${item.NEXT};</#data>`;

/** Each prints a semicolon for each lookup. */
const TEMPLATES = {
  'queries in a loop': `<#list 1..count as id>${lookup('id')}</#list>`,
  'queries that each need the last': `<#assign id = 0><#list 1..count as _>${lookup('id').replace(';', ';<#assign id = item.NEXT>')}</#list>`,
  'a method in a function':
    '<#function priceOf id><#return next(id)></#function><#list 1..count as id>${priceOf(id)};</#list>',
};

export async function awaitedLookups(): Promise<Figure[]> {
  const { createEngine } = await builtLibrary();
  const engine = createEngine({
    tables: { ITEMS: { query: ({ ID }) => Promise.resolve([{ NEXT: Number(ID) + 1 }]) } },
    methods: { next: (id: number) => Promise.resolve(id + 1) },
  });
  const figures: Figure[] = [];
  for (const [name, source] of Object.entries(TEMPLATES)) {
    const template = engine.compile(source);
    const time = async (count: number): Promise<number> => {
      const started = performance.now();
      const result = await template.render({ count });
      const milliseconds = performance.now() - started;
      if (result.status !== 'rendered' || result.text.split(';').length <= count)
        throw new Error('A lookup failed.');
      return milliseconds;
    };
    const rounds: [number, number][] = [];
    while (rounds.length < ROUNDS) rounds.push([await time(FEW), await time(MANY)]);
    const [few, many] = [median(rounds.map(([few]) => few)), median(rounds.map(([, many]) => many))];
    const measured = `${rounded(many / few)} (${rounded(many)} against ${rounded(few)} ms)`;
    figures.push(judged({ name: `3,000 against 300: ${name}`, measured }, many / few, atMost(20)));
  }
  return [...figures, ...(await slowDatabase(0)), ...(await slowDatabase(LOOKUPS_A_MAIL))];
}

async function slowDatabase(lookAhead: number): Promise<Figure[]> {
  const { renderAll } = await builtSend();
  let [open, mostOpen] = [0, 0];
  const query = async ({ ID }: Filter): Promise<object[]> => {
    mostOpen = Math.max(mostOpen, ++open);
    await sleep(QUERY_MS);
    open--;
    return [{ NEXT: ID }];
  };
  const recipients = Array.from({ length: MAILS }, (_, row) => ({
    EMAIL_ADDRESS_: `user${row}@example.com`,
    ROW: String(row),
  }));
  const folder = mkdtempSync(join(tmpdir(), 'rplkit-bench-'));
  try {
    writeFileSync(
      join(folder, 'campaign.yaml'),
      'html: mail.htm\nsubject: Hello\nfrom: shop@example.com\nprofile: list.csv\n',
    );
    writeFileSync(
      join(folder, 'mail.htm'),
      `<#list 1..${LOOKUPS_A_MAIL} as id>${lookup('ROW?number * 100 + id')}</#list>`,
    );
    writeFileSync(join(folder, 'list.csv'), 'EMAIL_ADDRESS_,ROW\n');
    const started = performance.now();
    for await (const { html, reason } of renderAll(folder, {
      recipients,
      engine: { tables: { ITEMS: { query, lookAhead } } },
    })) {
      if (html?.split(';').length !== LOOKUPS_A_MAIL + 1) throw new Error(`A lookup failed: ${reason}`);
    }
    const rate = (MAILS * 1000) / (performance.now() - started);
    const name = `\`renderAll\`, ${LOOKUPS_A_MAIL} queries of ${QUERY_MS} ms a mail, \`lookAhead\` ${lookAhead}`;
    return [
      { name: `${name}: mails a second`, measured: rounded(rate) },
      judged({ name: `${name}: open at once`, measured: String(mostOpen) }, mostOpen, atLeast(16)),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
