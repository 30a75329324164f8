import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { loadCampaign } from '../load-campaign';
import { campaignFolder, outcomes, renderAll } from '../testing/campaign-folder';

const LIST = 'RIID_,Mail,NAME,POINTS\n1, Kim@Example.COM ,Kim,5\n2,,,NULL';
const filesOf = (yaml, body, more = {}) => ({
  'campaign.yaml': `text: body.txt\n${yaml}`,
  'body.txt': body,
  'list.csv': LIST,
  ...more,
});
const withProfile = (settings, body, more?) =>
  filesOf(`profile: { file: list.csv, ${settings} }`, body, more);

describe('aliases, defaults and required columns', () => {
  test('an alias is one more name, also for the other settings and for system columns', async () => {
    const settings =
      'aliases: { pts: POINTS, EMAIL_ADDRESS_: Mail }, columns: { pts: number }, defaults: { pts: 10, name: there }';
    const body = '${profile.pts + POINTS} ${NAME} ${NAME?isnull?string} ${profile?keys?join(",")}';
    const campaign = await loadCampaign(campaignFolder(withProfile(settings, body)));
    expect(await renderAll(campaign)).toMatchObject([
      { to: 'Kim@Example.COM', text: '10 Kim false RIID_,Mail,NAME,POINTS' },
      { text: '20 there false RIID_,Mail,NAME,POINTS' },
    ]);
    expect(campaign.outline.profile.columns[3]).toEqual({
      name: 'POINTS',
      type: 'number',
      aliases: ['pts'],
      default: '10',
    });
  });

  test('they serve extension tables, also for a missing row, and tables', async () => {
    const yaml = `profile: list.csv
extensions: { L: { file: l.csv, aliases: { RIID_: id, level: TIER }, defaults: { TIER: basic } } }
tables: { T: { file: t.jsonl, aliases: { code: K }, defaults: { K: basic, OFF: 1 } } }`;
    const body =
      '${level}<#data T as t><#filter code = L.level><#fields code OFF> ${t.code} ${t.OFF * 2}</#data>';
    const more = { 'l.csv': 'id,TIER\n1.0,gold', 't.jsonl': '{"K": "gold", "OFF": 5}\n{"K": null}' };
    expect(await outcomes(filesOf(yaml, body, more))).toEqual(['gold gold 10', 'basic basic 2']);
  });

  test.each([
    ['aliases: { n: NAMES }', /list.csv has no column NAMES. Did you mean NAME\?/],
    ['aliases: { NAME: Mail }', /NAME is already the name of another column/],
    ['defaults: { TOWN: x }', /has no column TOWN/],
    ['required: [TOWN]', /has no column TOWN/],
    ['defaults: { RIID_: none }', /"none" is not a number/],
  ])('%s is refused in campaign.yaml', async (settings, message) => {
    const [outcome] = await outcomes(withProfile(settings, ''));
    expect(outcome).toMatch(/^refused: campaign.yaml:2:\d+: /);
    expect(outcome).toMatch(message);
  });

  test('a NULL in a required column is a bad cell', async () => {
    expect(await outcomes(withProfile('required: [NAME, Mail]', '${NAME!"x"}'))).toEqual([
      'Kim',
      'failed: list.csv:3:1: Row 2, column NAME: It is NULL, but the column is listed under required.',
    ]);
  });
});

describe('derived columns', () => {
  test('come from the normalised address, and warn once that this is assumed', async () => {
    const body = '${EMAIL_DOMAIN_} ${profile.EMAIL_MD5_HASH_} ${profile.sha} ${EMAIL_DOMAIN_?isnull?string}';
    const files = withProfile('addressColumn: Mail, aliases: { sha: EMAIL_SHA256_HASH_ }', body);
    const [kim, nobody] = await renderAll(await loadCampaign(campaignFolder(files)));
    const digest = (algorithm) => createHash(algorithm).update('kim@example.com').digest('hex');
    expect(kim.text).toBe(`example.com ${digest('md5')} ${digest('sha256')} false`);
    expect(kim.warnings.map(({ code }) => code)).toEqual(['assumed']);
    expect(nobody).toMatchObject({ text: '   true', warnings: [] });
  });

  test("give way to a file's own", async () => {
    const list = { 'list.csv': 'EMAIL,Email Domain\na@example.com,given' };
    const campaign = await loadCampaign(campaignFolder(withProfile('', '${EMAIL_DOMAIN_}', list)));
    expect(await renderAll(campaign)).toMatchObject([{ text: 'given', warnings: [] }]);
  });
});

describe('bad cells', () => {
  const yaml =
    'profile: list.csv\nextensions: { L: l.csv }\ntables: { T: { file: t.csv, columns: { N: number } } }';
  const more = {
    'list.csv': 'RIID_,OK,PHONE,CREATED_DATE_\n1,fine,4.47912E+11,03/04/2026',
    'l.csv': 'RIID_,TIER,SEEN_DATE_\n1,gold,#REF!\n#N/A,x,',
    't.csv': 'K,N\na,1\nb,lots\n#N/A,2',
  };
  const data = (filter) => `<#data T as t limit=1><#filter ${filter}><#fields K N>`;

  test.each([
    ['${OK} ${TIER} ${profile?keys?size}${TYPO}', /^fine gold 4$/],
    ['${PHONE!"none"}', /^failed: list.csv:2:1: Row 1, column PHONE: "4.47912E\+11" is a long number/],
    ['${(profile.CREATED_DATE_)???string}', /^failed: .*column CREATED_DATE_: "03\/04\/2026" is ambiguous/],
    ['<#list profile?values as v></#list>', /^failed: .*column PHONE/],
    ['${L.SEEN_DATE_}', /^failed: l.csv:2:1: Row 1, column SEEN_DATE_: "#REF!" is a spreadsheet's error/],
    [`${data('K = "b"')}\${t.K}</#data>`, /^b$/],
    [`${data('K = "b"')}\${t.N}</#data>`, /^failed: t.csv:3:1: Row 2, column N: "lots" is not a number/],
    [`${data('N = 1')}\${t.K}</#data>`, /^a$/],
    [`${data('N = 2')}x</#data>`, /^failed: t.csv:3:1: Row 2, column N/],
    [`${data('N = 2 K = "a"')}x</#data>none`, /^none$/],
  ])('%s gives %s', async (body, expected) => {
    expect(await outcomes(filesOf(yaml, body, more))).toEqual([expect.stringMatching(expected)]);
  });

  test('bytes of an unknown encoding spoil only their cell', async () => {
    const list = { 'list.csv': Buffer.from('A,B\nok,\xC4\xE0\xED\xE0', 'latin1') };
    expect(await outcomes(withProfile('', '${A}', list))).toEqual(['ok']);
    expect((await outcomes(withProfile('', '${B}', list)))[0]).toMatch(
      /column B: "\?+" holds bytes .* set its encoding/,
    );
  });

  test('a bad key fails only a message that reads the extension table', async () => {
    const list = { ...more, 'list.csv': 'RIID_,OK\nx,fine' };
    expect(await outcomes(filesOf(yaml, '${OK}', list))).toEqual(['fine']);
    expect((await outcomes(filesOf(yaml, '${TIER}', list)))[0]).toMatch(
      /^failed: list.csv:2:1: Row 1, column RIID_/,
    );
  });

  test("a spreadsheet's guard is no part of the value", async () => {
    const list = { 'list.csv': 'A,RIID_\n="01234",="7"\n"=""a,""""b""",1\n="",1\n=1+1,1\n#1,1' };
    expect(await outcomes(withProfile('', '${A!"-"} ${RIID_}', list))).toEqual([
      '01234 7',
      'a,"b 1',
      '- 1',
      '=1+1 1',
      '#1 1',
    ]);
  });
});
