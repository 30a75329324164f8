import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeFiles } from '../../../campaign/src/testing/campaign-folder';
import { caseAsYaml } from '../cases/write-case';
import { testCampaign } from '../test-campaign';
import { configWith, shop } from '../testing/shop';

const explore = (folder: string) => testCampaign(folder, { explore: { timeMs: 600_000 } });
const spots = ({ findings }) => findings.map((one) => `${one.code} ${basename(one.document)}:${one.line}`);

const CONDITIONS = {
  'a constant': 'profile.TIER == "platinum"',
  'a NULL': 'profile.CITY?isnull',
  'an exact number': 'profile.POINTS == 4711',
  'a narrow range': 'profile.POINTS gt 5000 && profile.POINTS lt 5002',
  'three at once': 'profile.TIER == "bronze" && profile.CITY == "Graz" && CLUB.LEVEL == "9"',
  'three NULLs': 'profile.TIER?isnull && profile.NAME?isnull && CLUB.LEVEL?isnull',
  'a derived text': 'tier == "TRIAL"',
  'a derived number': 'left == -3333',
  'a count of conditions': 'score == 3',
  'a remainder': 'profile.POINTS % 47 == 46',
  'a length': 'profile.NAME?length == 31',
  'a prefix and a suffix': 'profile.CITY?starts_with("St. ") && profile.CITY?ends_with("burg")',
  'a piece of a text': 'profile.CITY?length gt 2 && profile.CITY?substring(0, 2) == "ZH"',
  'a pattern': 'profile.CITY?matches("[A-Z]{2}-[0-9]{4}")',
  'a list': '["x1", "x2"]?seq_contains(profile.TIER)',
  'a domain': 'profile.EMAIL_DOMAIN_ == "example.net"',
  'a function of a column': 'is("diamond")',
  'a send date': '.now?string("MM-dd") == "12-25"',
  'an anniversary': '!profile.JOINED?isnull && profile.JOINED?string("MM-dd") == "08-09"',
  'a span of days': 'days == 90',
  'a row of a table': 'url == "" && found',
  'an empty lookup': '!found',
  'a variable': 'CODE?lower_case == "spring"',
  'a cell of a table, and one of the list': 'url == "closed" && profile.TIER == "iron"',
};

const DERIVED = `<#assign tier = profile.TIER?trim?upper_case left = 2000 - profile.POINTS * 0.5 score = 0 url = "" found = false>
<#assign days = ((.now?long - profile.JOINED?long) / 86400000)?floor>
<#function is name><#return profile.TIER == name></#function>
<#list [profile.TIER == "a", profile.CITY == "b", CLUB.LEVEL == "7"] as holds><#if holds><#assign score = score + 1></#if></#list>
<#data STORES as store><#filter CITY = profile.CITY><#fields URL><#assign url = store.URL found = true></#data>
`;

test('it finds the fault behind each kind of condition, and each case shows its own', async () => {
  const body = Object.values(CONDITIONS).map((condition) => `<#if ${condition}>\${profile.TYPO}</#if>\n`);
  const folder = shop({ 'body.html': DERIVED + body.join('') });
  const { findings } = await explore(folder);
  expect(findings.map(({ line }) => Object.keys(CONDITIONS)[line - 6])).toEqual(Object.keys(CONDITIONS));

  writeFiles(folder, { 'tests/found.yaml': findings.map((finding) => caseAsYaml(finding.case)).join('') });
  const { cases } = await testCampaign(folder);
  expect(cases.map(({ failures }) => failures[0]?.origin?.line)).toEqual(findings.map(({ line }) => line));
});

test('it knows each kind of fault, and gives the smallest change to a real row', async () => {
  const report = await explore(
    shop({
      'campaign.yaml': configWith('Hi ${profile.NAME}', `'<#if profile.TIER != "mute">Hi</#if>'`),
      'body.html': `<#if profile.TIER == "silver" && profile.POINTS == 0>\${100 / profile.POINTS}</#if>
<#attempt><#if profile.NAME?has_content>\${profile.NAME?split(" ")[1]}</#if><#recover></#attempt>
<#if CLUB.LEVEL == "3">\${dayadd(CLUB.RENEWS, 7)?string("d MMM")}</#if>
<#data STORES as store><#filter CITY = profile.CITY><#fields URL>
<a href="\${store.URL}">Visit</a></#data>
<#if profile.TIER == "all"><#list 1..3000 as n><p>One more offer that nobody will ever see</p></#list></#if>`,
    }),
  );
  expect(spots(report)).toEqual([
    'error body.html:1',
    'swallowed-error body.html:2',
    'null-date body.html:3',
    'empty-link body.html:5',
    'clipped body.html:6',
    'empty-subject campaign.yaml:1',
  ]);
  expect(report.findings.slice(0, 4).map((finding) => finding.case)).toMatchObject([
    { row: 2, profile: { POINTS: '0' } },
    { profile: { NAME: 'X' } },
    { extensions: { CLUB: { LEVEL: '3', RENEWS: null } } },
    { profile: { CITY: 'Bern' } },
  ]);
  expect(report.findings[0]!.case.profile).toEqual({ POINTS: '0' });
});

describe('one fault hides none behind it', () => {
  test('also when every recipient meets the first', async () => {
    const body = '${profile.A}\n<#if profile.TIER == "x">${profile.B}\n${profile.C}</#if>';
    const report = await explore(shop({ 'body.html': body }));
    expect(spots(report)).toEqual(['error body.html:1', 'error body.html:2', 'error body.html:3']);
    expect(report.findings[2]!.description).toContain('An earlier fault hides this one');
  });

  test('and what only follows from it is no fault', async () => {
    const body = '<#assign n = profile.A>\n<#assign m = n>${m * 2}<a href="${m}">x</a>\n${profile.B}';
    expect(spots(await explore(shop({ 'body.html': body })))).toEqual([
      'error body.html:1',
      'error body.html:3',
    ]);
  });
});

test('a sound template gets no finding, and what cannot be reached is listed', async () => {
  const body = `<#if profile.NAME?isnull><#skip "No name"></#if>
<#if !CLUB.LEVEL?isnull>\${CLUB.LEVEL?number + 1}</#if> \${profile.JOINED?string("yyyy")} \${profile.RIID_?c}
<#if profile.POINTS gt 10 && profile.POINTS lt 5>never</#if>`;
  const required = configWith('JOINED: timestamp }', 'JOINED: timestamp }\n  required: [JOINED]');
  const report = await explore(shop({ 'campaign.yaml': required, 'body.html': body }));
  expect(spots(report)).toEqual([]);
  expect(report.coverage!.branches.filter(({ hits }) => hits === 0).map(({ line }) => line)).toEqual([3]);
  expect(spots(await explore(shop({ 'body.html': body })))).toEqual(['null-date body.html:2']);
});

test('a variable that only happens to hold a compared text is left alone', async () => {
  const report = await explore(
    shop({
      'campaign.yaml': configWith('CODE: VIP50', 'COUNT: 1'),
      'body.html': '<#assign size = "1"><#if size == "large">L</#if>${COUNT?number + 1}',
    }),
  );
  expect(spots(report)).toEqual([]);
});

test('it fetches nothing, says so, and looks on', async () => {
  const report = await explore(
    shop({
      'campaign.yaml': configWith('library:', 'allowHosts: [feed.invalid]\nlibrary:'),
      'body.html': '${load("https://feed.invalid/a.xml")}\n${profile.TYPO}',
    }),
  );
  expect(report.exploration!.unfetched).toEqual(['https://feed.invalid/a.xml']);
  expect(spots(report)).toEqual(['error body.html:2']);
});

test('the same seed finds the same, and time bounds it', async () => {
  const folder = shop({ 'body.html': '<#if profile.POINTS % 9 == 8>${profile.TYPO}</#if>' });
  const [first, second] = [await explore(folder), await explore(folder)];
  expect(second.exploration).toEqual(first.exploration);
  const hurried = await testCampaign(folder, { explore: { timeMs: 0 } });
  expect(hurried.exploration).toMatchObject({ isComplete: false, recipients: 1 });
});
