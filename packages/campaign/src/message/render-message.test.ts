import { createTrace } from '@rplkit/engine';
import { describe, expect, test } from 'vitest';
import { findRecipient } from '../data/find-recipient';
import { loadCampaign } from '../load-campaign';
import { campaignFolder, outcomes, renderAll } from '../testing/campaign-folder';
import { messageRecord } from './record';

const LIST = 'RIID_,EMAIL_ADDRESS_,NAME,CREATED_DATE_\n1,a@example.com,A&B,2026-03-04\n2,b@example.com,,\n';

const filesOf = (yaml, text, more = {}) => ({
  'campaign.yaml': `${yaml}\ntext: body.txt\nprofile: { file: list.csv }`,
  'body.txt': text,
  'list.csv': LIST,
  ...more,
});
const load = (yaml, text, more = {}, options = {}) =>
  loadCampaign(campaignFolder(filesOf(yaml, text, more)), options);
const first = async (yaml, text, more = {}) => (await renderAll(await load(yaml, text, more)))[0];

describe('parts', () => {
  test('a message has every part, and only its HTML is escaped', async () => {
    const yaml = `
from: \${NAME} <news@example.com>
replyTo: help@example.com
subject: |
  Hi
  \${NAME}
html: body.html
autoEscape: true
environment:
  unsubscribelink: https://example.com/u?id=\${RIID_?c}&a=1
  unsubscribemailbox: stop@example.com`;
    const body = '${NAME} ${environment.unsubscribelink}';
    const message = await first(yaml, body, { 'body.html': body });
    expect(message).toEqual({
      row: 1,
      status: 'rendered',
      to: 'a@example.com',
      subject: 'Hi A&B',
      html: 'A&amp;B https://example.com/u?id=1&amp;a=1',
      text: 'A&B https://example.com/u?id=1&a=1',
      reason: null,
      from: { name: 'A&B', address: 'news@example.com' },
      replyTo: { name: '', address: 'help@example.com' },
      unsubscribeLink: 'https://example.com/u?id=1&a=1',
      unsubscribeMailbox: 'stop@example.com',
      ineligible: null,
      warnings: [],
      error: null,
    });
    expect(Object.keys(messageRecord(message)).join()).toBe('row,status,to,subject,html,text,reason');
  });

  test('each has its own scope, and all have one clock', async () => {
    const subject = 'subject: <#global x = 1><#setting locale="de_DE">${.now?long?c}';
    const message = await first(subject, '${x?has_content?string} ${1.5} ${.now?long?c}');
    expect(message.text).toBe(`false 1.5 ${message.subject}`);
  });

  test.each(['subject: <#skip "no">', 'from: <#skip "no">', 'html: skip.html'])(
    'a skip in %s skips',
    async (yaml) => {
      const message = await first(yaml, 'text', { 'skip.html': '<#skip "no">' });
      expect(message).toMatchObject({ status: 'skipped', reason: 'no', to: 'a@example.com', text: null });
    },
  );

  test('a failure keeps its code, and none of the content', async () => {
    const message = await first('subject: Hi', '<#fail "stop">');
    expect(message).toMatchObject({ status: 'failed', subject: null, error: { code: 'fail', line: 1 } });
    expect(structuredClone(message)).toEqual(JSON.parse(JSON.stringify(message)));
  });

  test('a sender must be one address', async () => {
    expect(await outcomes(filesOf('from: Shop', ''))).toEqual([
      expect.stringMatching(/^refused: campaign.yaml:1:7: from is "Shop"/),
    ]);
    expect((await outcomes(filesOf('from: ${NAME}', '')))[0]).toMatch(
      /^failed: campaign.yaml:1:7: from is "A&B"/,
    );
  });

  test.each([
    ['subject: Hi ${profile.NAM}', 1, 15],
    ["subject: 'It''s ${profile.NAM}'", 1, 19],
    ['subject: >-\n  Hi\n  you ${profile.NAM}', 3, 9],
  ])('an error in %j is placed in campaign.yaml', async (yaml, line, column) => {
    const { error } = await first(yaml, '');
    expect(error).toMatchObject({ document: expect.stringMatching(/campaign.yaml$/), line, column });
    expect(error!.frame).toMatch(/ \^{11}$/);
  });

  test('a template that does not compile refuses the campaign', async () => {
    expect(await outcomes(filesOf('name: a\nsubject: <#if>', ''))).toEqual([
      expect.stringMatching(/^refused: campaign.yaml:2:/),
    ]);
    expect(await outcomes(filesOf('', '\n${'))).toEqual([expect.stringMatching(/^refused: body.txt:2:/)]);
  });

  test('a warning in a document that two parts include comes once', async () => {
    const include = '<#include "a.htm">';
    const { warnings } = await first(`subject: ${include}`, include, { 'a.htm': '${TYPO}' });
    expect(warnings.map(({ code }) => code)).toEqual(['unknown-name']);
  });

  test('an aborted render rejects', async () => {
    await expect(renderAll(await load('', ''), { signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
  });
});

test('a seed repeats, differs by row, and is the same in each part', async () => {
  const campaign = await load('subject: ${rand(1000000)}', '${rand(1000000)}');
  const texts = async (seed?) => (await renderAll(campaign, { seed })).map(({ text }) => text);
  expect(await texts(1)).toEqual(await texts(1));
  expect(new Set([...(await texts(1)), ...(await texts(2))]).size).toBe(4);
  for (const { subject, text } of await renderAll(campaign)) expect(subject).toBe(text);
});

describe('data', () => {
  test('system columns are typed, and NULL keeps the type', async () => {
    const text = '${RIID_ + 1} ${CREATED_DATE_?string("yyyy-MM-dd HH:mm z")} ${NAME?isnull?string}';
    expect(await outcomes(filesOf('timeZone: Asia/Tokyo', text))).toEqual([
      '2 2026-03-04 00:00 JST false',
      '3 1800-01-01 00:00 JST true',
    ]);
  });

  test('variables, campaign and environment', async () => {
    const yaml = 'name: spring\nvariables: { A: 007 }\ncampaign: { id: 1234 }';
    const text =
      '${A} ${DynamicVariable["A"]} ${DynamicVariable.B!"-"} ${campaign.name} ${campaign.id?c} ${campaign.externalcode?isnull?string} ${environment.debug?string}';
    expect((await first(yaml, text)).text).toBe('007 007 - spring 1234 true false');
    expect((await first('', '${environment.unsubscribelink}')).status).toBe('failed');
  });

  test('a column does not hide a method, and a hash lists each column once', async () => {
    const list = { 'list.csv': 'FIRSTNAME,b\nal b,1' };
    expect((await first('', '${firstname(FIRSTNAME)} ${profile?keys?join(",")}', list)).text).toBe(
      'Al FIRSTNAME,b',
    );
  });

  const extension = 'extensions: { L: { file: l.csv, columns: { POINTS: number } } }';

  test('an extension table joins on RIID_, and gives NULLs for a recipient without a row', async () => {
    const text = '${L.TIER}|${TIER}|${L.POINTS?isnull?string}|${RIID_}';
    const files = filesOf(extension, text, { 'l.csv': 'riid_,tier,points\n01.0,Gold,5\n,x,1\n9,y,bad' });
    expect(await outcomes(files)).toEqual(['Gold|Gold|false|1', '||true|2']);
  });

  test("a top-level name is the profile's column before an extension's, in whatever case", async () => {
    const more = { 'list.csv': 'riid_,name\n1,Al', 'l.csv': 'RIID_,NAME,POINTS\n2,Bo,1' };
    expect(await outcomes(filesOf(extension, '${RIID_} ${NAME}', more))).toEqual(['1 Al']);
  });

  test('ids too long for a double join exactly', async () => {
    const more = {
      'list.csv': 'RIID_\n9007199254740993\n9007199254740992',
      'l.csv': 'RIID_,POINTS\n9007199254740992,2\n9007199254740993,1',
    };
    expect(await outcomes(filesOf(extension, '${POINTS}', more))).toEqual(['1', '2']);
  });

  test('another key can be text', async () => {
    const more = { 'list.csv': 'ID\n007\n7', 'l.json': '[{"ID": "007", "A": "x"}, {"ID": 7, "A": "y"}]' };
    expect(await outcomes(filesOf('extensions: { L: { file: l.json, key: ID } }', '${A}', more))).toEqual([
      'x',
      'y',
    ]);
  });

  test.each([
    ['RIID_,POINTS\n1,1\n1,2', /^refused: l.csv:3:1: Row 2, column RIID_: "1" is also in row 1/],
    ['ID,POINTS\n1,1', /^refused: campaign.yaml:1:\d+: l.csv has no column RIID_/],
    ['RIID_,POINT\n1,1', /^refused: campaign.yaml:1:44: l.csv has no column POINTS. Did you mean POINT\?/],
    ['RIID_,POINTS\n1,x', /^failed: l.csv:2:1: Row 1, column POINTS/],
  ])('an extension table %j is reported', async (table, message) => {
    expect((await outcomes(filesOf(extension, '${POINTS}', { 'l.csv': table })))[0]).toMatch(message);
  });

  test('a JSON extension table without the key is refused', async () => {
    const files = filesOf('extensions: { L: l.json }', '', { 'l.json': '[{"ID": 1}]' });
    expect((await outcomes(files))[0]).toMatch(/^refused: .*l.json has no column RIID_/);
  });

  test('links take fields and variables', async () => {
    const links = { 'links.csv': 'link_name;link_url\nA;https://example.com/${NAME}/${CODE}' };
    const { text } = await first(
      'links: links.csv\nvariables: { CODE: 01 }',
      '${clickthrough("A", "NAME", "CODE")}',
      links,
    );
    expect(text).toBe('https://example.com/A&B/01');
  });

  test("a host's object keeps its numbers and dates through JSON", async () => {
    const campaign = await load(
      '',
      '${RIID_?c} ${orders[0].at?string("yyyy")} ${CREATED_DATE_?string("yyyy")} ${NAME?isnull?string}',
    );
    const fields = { RIID_: 9007199254740993n, CREATED_DATE_: new Date(0), orders: [{ at: new Date(1e12) }] };
    const recipient = JSON.parse(JSON.stringify(campaign.recipient(7, fields)));
    expect(await campaign.render(recipient)).toMatchObject({
      row: 7,
      text: '9007199254740993 2001 1970 true',
    });
    expect((await campaign.render(campaign.recipient(8, { A: NaN }))).reason).toBe(
      'profile: Row 8: Column A is NaN.',
    );
  });

  test("the host's options take the place of the campaign's", async () => {
    const options = { locale: 'de_DE', tables: { T: [{ A: 1.5 }] }, methods: { twice: async (n) => n * 2 } };
    const campaign = await load(
      'locale: en_US\ntables: { T: absent.csv }',
      '<#data T as t><#fields A>${t.A} ${twice(2)}</#data>',
      {},
      options,
    );
    expect((await renderAll(campaign))[0].text).toBe('1,5 4');
  });

  test('fields can be shown, replaced and traced', async () => {
    const campaign = await load(extension, '<#assign a = 1>${NAME}|${POINTS}', {
      'l.csv': 'RIID_,POINTS\n1,5',
    });
    const recipient = await findRecipient(campaign, 1);
    expect(campaign.fields(recipient).at(-1)).toEqual({
      key: 'L.POINTS',
      source: 'L',
      name: 'POINTS',
      type: 'number',
      value: '5',
    });
    const trace = createTrace();
    const overrides = { 'profile.NAME': null, 'L.POINTS': '1200' };
    expect((await campaign.render(recipient, { overrides, trace })).text).toBe('|1,200');
    expect(trace.variables.map(({ name }) => name)).toEqual(['a']);
    expect((await campaign.render(recipient)).text).toBe('A&B|5');
    await expect(findRecipient(campaign, 3)).rejects.toThrow('There is no row 3: the list has 2 rows.');
  });
});

test('ineligible recipients are skipped only on request, and before their row is converted', async () => {
  const header = 'RIID_,Email Address,Email Permission Status,EMAIL_DELIVERABILITY_STATUS_';
  const rows = [
    '1,a@example.com,I,D',
    'x,a@example.com,o,D',
    '3,a@example.com,,U',
    '4,,I,D',
    '5,a@example.com;b@example.com,,',
  ];
  const files = filesOf('', 'sent', { 'list.csv': [header, ...rows].join('\n') });
  expect(await outcomes(files, { skipIneligible: true })).toEqual([
    'sent',
    'skipped: Opted out',
    'skipped: Undeliverable',
    'skipped: No valid address: it is empty',
    'skipped: No valid address: it has more than one @, and a row takes one address',
  ]);
  expect((await outcomes(files))[2]).toBe('sent');
});

test('a refusal in other words is an opt-out too', async () => {
  const rows = ['opted out', 'N', 'no', 'FALSE', 'Y'].map((status) => `a@example.com,${status}`);
  const files = { 'campaign.yaml': 'text: body.txt\nprofile: list.csv', 'body.txt': 'sent' };
  const list = ['EMAIL_ADDRESS_,EMAIL_PERMISSION_STATUS_', ...rows].join('\n');
  expect(await outcomes({ ...files, 'list.csv': list }, { skipIneligible: true })).toEqual([
    ...Array(4).fill('skipped: Opted out'),
    'sent',
  ]);
});

test.each(['\n', '\r\n', '\r'])('files whose lines end in %j give the same message', async (end) => {
  const body = ['Hi', '<#include "foot.txt">', 'Bye', ''].join(end);
  expect((await first('', body, { 'foot.txt': `Shop${end}` })).text).toBe('Hi\nShop\nBye\n');
});
