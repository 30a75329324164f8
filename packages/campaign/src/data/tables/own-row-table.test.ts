import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadCampaign } from '../../load-campaign';
import { campaignFolder, outcomes, renderAll } from '../../testing/campaign-folder';
import { findRecipient } from '../find-recipient';

const YAML = `text: body.txt
profile: { file: list.csv, alias: M, aliases: { town: CITY }, defaults: { CITY: Nowhere } }
extensions: { L: l.csv }
tables: { T: t.jsonl }`;
const FILES = {
  'campaign.yaml': YAML,
  'list.csv': 'RIID_,EMAIL,CITY\n1,a@example.com,Oslo\n2,b@example.com,Rome\n3,a@example.com,Oslo',
  'l.csv': 'RIID_,TIER\n3,gold\n9,gold\n1,"ir,on"',
  't.jsonl': '{"K": "a", "N": 1.5, "ON": true}',
};
const data = (table, filter, field = 'RIID_', limit = '') =>
  `<#data ${table} as r ${limit}>${filter && `<#filter ${filter}>`}<#fields ${field}>[\${r.${field}}]</#data>`;
const load = (body, more = {}) => loadCampaign(campaignFolder({ ...FILES, 'body.txt': body, ...more }));
const overWire = (value) => JSON.parse(JSON.stringify(value));

async function recipientsOf(campaign) {
  const recipients = [];
  for await (const recipient of campaign.recipients()) recipients.push(recipient);
  return recipients;
}

/** The texts as this thread, a thread that borrows, a worker, and a worker's thread render them. */
async function everywhere(campaign) {
  const borrower = async (lender) => {
    const { snapshot, end } = await lender.lend();
    onTestFinished(end);
    return loadCampaign(snapshot);
  };
  const recipients = await recipientsOf(campaign);
  const jobs = overWire(recipients.map(campaign.withJoinedRows));
  const worker = await loadCampaign(overWire(await campaign.snapshot({ rowsTravel: true })));
  const texts = (where, all) =>
    Promise.all(all.map((one) => where.render(one).then(({ text, reason }) => text ?? reason)));
  const here = await texts(campaign, recipients);
  expect(await texts(await borrower(campaign), recipients)).toEqual(here);
  expect(await texts(await borrower(worker), jobs)).toEqual(here);
  expect(await texts(worker, jobs)).toEqual(here);
  return here;
}

describe('<#data> on the list and on an extension table', () => {
  test.each([
    [data('M', 'RIID_ = RIID_', 'town'), ['[Oslo]', '[Rome]', '[Oslo]']],
    [data('M', 'RIID_ = RIID_ CITY = "Rome"'), ['', '[2]', '']],
    [data('M', 'RIID_ = RIID_ + 1'), ['[2]', '[3]', '']],
    [data('M', 'RIID_ = [RIID_, 2]'), ['[1][2]', '[2]', '[2][3]']],
    [data('M', 'EMAIL = EMAIL', 'RIID_', 'limit=1'), ['[1]', '[2]', '[1]']],
    [data('M', 'EMAIL_DOMAIN_ = "example.com"', 'RIID_', 'limit=2'), ['[1][2]', '[1][2]', '[1][2]']],
    [data('M', ''), ['[1][2][3]', '[1][2][3]', '[1][2][3]']],
    [data('L', 'RIID_ = RIID_', 'TIER'), ['[ir,on]', '', '[gold]']],
    [data('L', 'TIER = TIER'), ['[1]', '', '[3][9]']],
    [`\${TIER}${data('T', 'K = "a"', 'N')}`, ['ir,on[1.5]', '[1.5]', 'gold[1.5]']],
  ])('%s', async (body, expected) => {
    expect(await everywhere(await load(body))).toEqual(expected);
  });

  test('finds what a scan finds', async () => {
    const values = fc.array(fc.integer({ min: 0, max: 200 }), { minLength: 1, maxLength: 40, size: 'max' });
    const property = fc.asyncProperty(values, async (codes) => {
      const list = `RIID_,CITY\n${codes.map((code, index) => `${index},é${code}`).join('\n')}`;
      const campaign = await load(data('M', 'CITY = CITY'), { 'list.csv': list });
      expect((await renderAll(campaign)).map(({ text }) => text)).toEqual(
        codes.map((own) => codes.flatMap((code, index) => (code === own ? `[${index}]` : [])).join('')),
      );
    });
    await fc.assert(property, { seed: 12, numRuns: 15 });
  });

  test("the recipient's own key needs no list", async () => {
    const folder = campaignFolder({ ...FILES, 'body.txt': data('M', 'RIID_ = M.RIID_', 'CITY') });
    const campaign = await loadCampaign(folder);
    const recipient = await findRecipient(campaign, 2);
    rmSync(join(folder, 'list.csv'));
    expect((await campaign.render(recipient)).text).toBe('[Rome]');
  });

  test("a host's recipient takes the place of the list's row with its key", async () => {
    const campaign = await load(data('M', 'CITY = "Oslo"', 'EMAIL'));
    const own = campaign.recipient(1, { RIID_: 3, EMAIL: 'new@example.com', CITY: 'Oslo' });
    expect((await campaign.render(own)).text).toBe('[a@example.com][new@example.com]');
  });

  test('an unknown column is an error, and a table of the same name comes first', async () => {
    expect((await outcomes({ ...FILES, 'body.txt': data('M', 'RIID_ = RIID_', 'CITI') }))[0]).toMatch(
      /body.txt:1:1: The table M has no column CITI. Did you mean CITY\?/,
    );
    const yaml = YAML.replace('T: t', 'M: t');
    expect((await outcomes({ ...FILES, 'campaign.yaml': yaml, 'body.txt': data('M', '', 'K') }))[0]).toBe(
      '[a]',
    );
  });
});

describe('large tables', () => {
  const ids = Array.from({ length: 21_000 }, (_, index) => 21_000 - index);

  test('are found the same everywhere, also when packed', async () => {
    const more = {
      'campaign.yaml': YAML.replace('t.jsonl', 't.csv'),
      'l.csv': gzipSync(`RIID_,TIER\n${ids.map((id) => `${id},é${id}`).join('\n')}`),
      't.csv': `K,N\n${ids.map((id) => `é${id % 20_000},${id}`).join('\n')}`,
    };
    expect(await everywhere(await load(data('T', 'K = TIER', 'N'), more))).toEqual([
      '[20001][1]',
      '[20002][2]',
      '[20003][3]',
    ]);
  });

  test('a snapshot carries only the files that its workers need', async () => {
    const filesFor = async (body, more?) => {
      const { content } = await (await load(body, more)).snapshot({ rowsTravel: true });
      return content.files.map(([path]) => path).slice(2);
    };
    expect(await filesFor('${TIER}')).toEqual(['t.jsonl']);
    expect(await filesFor('', { 't.jsonl': JSON.stringify({ RPL: data('M', '') }) })).toEqual([
      't.jsonl',
      'list.csv',
    ]);
    const loan = await (await load(data('M', ''))).lend();
    loan.end();
    expect(loan.snapshot.content.files.map(([path]) => path)).toEqual(['campaign.yaml', 'body.txt']);
  });
});

describe('made-up data', () => {
  const render = async (body, options, row = 2, more = {}) => {
    const campaign = await load(body, more);
    const { text, reason } = await campaign.render(await findRecipient(campaign, row), options);
    return text ?? reason;
  };

  test.each([
    ['${CITY}', { 'M.town': null }, 'Nowhere'],
    [data('M', 'RIID_ = RIID_', 'CITY'), { 'M.town': 'Bonn' }, '[Bonn]'],
    [data('M', 'CITY = CITY'), { 'M.city': 'Oslo' }, '[1][2][3]'],
    [data('M', 'CITY = "Rome"'), { 'M.CITY': 'Oslo' }, ''],
    [data('L', 'RIID_ = RIID_', 'TIER'), { 'L.TIER': 'new' }, '[new]'],
    ['', { 'L.TEIR': 'x' }, expect.stringMatching(/l.csv has no column TEIR. Did you mean TIER\?/)],
    ['', { 'M.EMAIL_DOMAIN_': 'x' }, expect.stringMatching(/derived from the address/)],
    ['', { 'X.A': 'x' }, expect.stringMatching(/no cell of the profile/)],
  ])('%s with %j', async (body, overrides, expected) => {
    expect(await render(body, { overrides })).toEqual(expected);
  });

  test('a replaced cell of JSON keeps the kind of its column', async () => {
    const more = {
      'campaign.yaml': 'text: body.txt\nprofile: l.jsonl',
      'l.jsonl': '{"N": 1, "ON": true, "S": "1", "O": {}}\n{"N": null}',
    };
    const overrides = { 'profile.N': '5', 'profile.ON': 'false', 'profile.S': '7', 'profile.O': '{"a": 2}' };
    expect(await render('${N + O.a} ${ON?string} ${S + 1}', { overrides }, 2, more)).toBe('7 false 71');
  });

  test("a table's rows can be read and replaced as texts", async () => {
    const body = '<#data T as t><#fields N ON><#if t.ON>${t.N * 2}</#if></#data>';
    const folder = campaignFolder({ ...FILES, 'body.txt': body });
    const campaign = await loadCampaign(folder);
    expect(campaign.tableRows('T')).toEqual([{ K: 'a', N: '1.5', ON: 'true' }]);
    const rows = [{ N: '4', ON: 'true' }];
    expect(await render(body, { tables: { T: rows } })).toBe('8');
    const replaced = await loadCampaign(folder, { tables: { T: campaign.tableOf('T', rows) } });
    expect((await renderAll(replaced))[0].text).toBe('8');
    expect(() => campaign.tableOf('T', [{ X: '1' }])).toThrow('has no column X');
  });

  test('each read of a cell is told', async () => {
    const read = new Set();
    await render(
      `\${town}\${EMAIL_DOMAIN_}${data('L', 'RIID_ = 1', 'TIER')}`,
      { onRead: (key) => read.add(key) },
      1,
    );
    expect([...read]).toEqual(['M.CITY', 'M.EMAIL', 'L.RIID_', 'L.TIER']);
  });
});
