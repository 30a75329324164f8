import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeFiles } from '../../../campaign/src/testing/campaign-folder';
import committed from '../../tests.schema.json';
import { testCampaign } from '../test-campaign';
import { shop } from '../testing/shop';
import { saveCase } from './save-case';
import { casesJsonSchema } from './schema';

const BODY = `<h1>Hello <#if profile.CITY?isnull>stranger<#else>\${profile.NAME}</#if></h1>\r
<#if profile.TIER == "gold">Use \${CODE}</#if> \${.now?string("d MMM yyyy HH:mm")} \${CLUB.LEVEL}\r
<#data STORES as store><#filter CITY = profile.CITY><#fields URL><a href="\${store.URL}?a=1&amp;b=2">Visit</a></#data>\r
<table><tr><td class="total">\r
  \${(profile.POINTS * 0.93)?string.currency}</td></tr></table>\r
<#include "cms://contentlibrary/footer.htm">`;

/** Each failure as its message and the template line that it blames. */
async function failures(yaml: string, files = {}): Promise<string[]> {
  const { cases } = await testCampaign(shop({ 'body.html': BODY, 'tests/a.yaml': yaml, ...files }));
  return cases.flatMap((one) =>
    one.failures.map(({ message, origin }) =>
      origin ? `${message} @${basename(origin.document)}:${origin.line}` : message,
    ),
  );
}

test('a case can change all that a message is made from', async () => {
  const yaml = `
- name: the first row, on a fixed day
  expect:
    subject: Hi Ann Lee
    html: { contains: [VIP50, 15 Jan 2026 12:00], lacks: stranger }
    text: { contains: Visit }
    links: { contains: 'oslo?a=1&b=2', lacks: [rome] }
    select: { td.total: $111.60, 'h1, footer': [Hello Ann Lee, Bye] }
    sound: true
- name: all changed
  row: 2
  profile: { tier: gold, NAME: 'null', POINTS: 007 }
  extensions: { CLUB: { LEVEL: 1.50 } }
  variables: { CODE: '\${never}' }
  tables: { STORES: [{ CITY: Rome, URL: 'https://example.com/new' }] }
  documents: { /contentlibrary/footer.htm: 'Ciao \${profile.NAME}' }
  now: 2026-12-25 08:30
  expect:
    html: { contains: ['Use \${never} 25 Dec 2026 08:30 1.50', /new, $6.51, Ciao null] }
- { name: NULL, profile: { CITY: null }, expect: { select: { h1: Hello stranger }, html: { contains: Bye } } }
- { name: opted out, row: 3, expect: { status: skipped, reason: Opted out } }
- { name: bad cell, profile: { POINTS: many }, expect: { status: failed, reason: many } }`;
  expect(await failures(yaml)).toEqual([]);
});

test.each([
  ['subject: Hi Bo', 'The subject differs. @campaign.yaml:1'],
  ['html: { contains: Use VIP60 }', 'The HTML lacks "Use VIP60". @body.html:2'],
  ['html: { lacks: Bye }', 'The HTML contains "Bye". @footer.htm:1'],
  ['text: { contains: zebra }', 'The text part lacks "zebra".'],
  ['links: { lacks: oslo }', 'A link contains "oslo". @body.html:3'],
  ['links: { contains: rome }', 'No link contains "rome". @body.html:3'],
  ['select: { td.total: $111.59 }', 'The text of td.total differs. @body.html:5'],
  ['select: { td.sum: "" }', 'td.sum finds nothing.'],
  ['status: skipped', 'Expected status skipped, but the message was rendered.'],
])('%s fails, at the line that wrote it', async (expectation, failure) => {
  expect(await failures(`- name: a\n  expect:\n    ${expectation}`)).toEqual([failure]);
});

test('a row that is not there fails its case', async () => {
  expect(await failures('- { name: a, row: 9, expect: { status: rendered } }')).toEqual([
    'There is no row 9: the list has 3 rows.',
  ]);
});

test.each([
  ['expects: { subject: a }', 'A case has no key expects. Did you mean expect?'],
  ['row: 1', 'expect is missing'],
  ['expect: {}', 'This case expects nothing'],
  ['expect: { snapshot: false }', 'This case expects nothing'],
  ['expect: { html: {} }', 'html expects nothing'],
  ['expect: { html: { contains: [] } }', 'expect.html.contains'],
  ['expect: { html: { contain: a } }', 'Did you mean contains?'],
  ['expect: { reason: a }', 'Only a skipped or failed message has a reason'],
  ['expect: { status: skipped, html: { lacks: a } }', 'A skipped message has no content'],
  ['expect: { select: { "td[": a } }', 'is not a CSS selector'],
  ['profile: { TEIR: a }, expect: { sound: true }', 'profile has no column TEIR. Did you mean TIER?'],
  ['tables: { STORE: [] }, expect: { sound: true }', 'Did you mean STORES?'],
  ['variables: { COD: a }, expect: { sound: true }', 'Did you mean CODE?'],
  ['documents: { footer.htm: a }, expect: { sound: true }', 'Give a full path'],
  ['now: soon, expect: { sound: true }', 'Write it as 2026-03-01 09:00'],
])('%s is refused at its place', async (keys, complaint) => {
  const refusal = await failures(`\n- { name: a, ${keys} }`).catch((error) => error.message);
  expect(refusal).toContain(complaint);
  expect(refusal).toContain('a.yaml:2:');
});

describe('snapshots', () => {
  const CASE = '- { name: Zoë’s mail, profile: { NAME: Zoë }, expect: { snapshot: true } }';

  test('a missing one fails until it is written, and then a change shows as a short diff', async () => {
    const folder = shop({ 'body.html': BODY, 'tests/a.yaml': CASE });
    const file = join(folder, 'tests/__snapshots__/a/zoë-s-mail.html');
    expect((await testCampaign(folder)).cases[0]!.failures[0]!.message).toContain('There is no snapshot');
    expect(existsSync(file)).toBe(false);
    await testCampaign(folder, { cases: 'update' });
    expect(readFileSync(file, 'utf8')).toMatch(/^\uFEFF<h1>Hello Zoë<\/h1>\n/);
    writeFiles(folder, {
      'tests/__snapshots__/a/zoë-s-mail.html': readFileSync(file, 'utf8').replaceAll('\n', '\r\n'),
    });
    expect((await testCampaign(folder)).cases[0]!.failures).toEqual([]);

    writeFiles(folder, { 'body.html': BODY.replace('0.93', '0.9') });
    expect((await testCampaign(folder)).cases[0]!.failures).toMatchObject([
      {
        diff: '  line 5:\n-   $111.60</td></tr></table>\n+   $108.00</td></tr></table>',
        origin: { line: 5 },
      },
    ]);
  });

  test('those of no case are named, and removed by an update', async () => {
    const folder = shop({ 'tests/a.yaml': CASE, 'tests/__snapshots__/a/old.html': '' });
    const old = join(folder, 'tests/__snapshots__/a/old.html');
    expect((await testCampaign(folder)).snapshots.leftOver).toEqual([old]);
    await testCampaign(folder, { cases: 'update' });
    expect(existsSync(old)).toBe(false);
  });

  test('a saved case passes at once, and its name stays text', async () => {
    const folder = shop({ 'body.html': BODY });
    await saveCase(folder, {}, '../a: b\n- c', { row: 2, profile: { NAME: 'null', CITY: null } });
    await saveCase(folder, {}, 'opted out', { row: 3 });
    await expect(saveCase(folder, {}, 'opted out', {})).rejects.toThrow('a case of that name');
    expect((await testCampaign(folder)).cases).toMatchObject([
      { name: '../a: b\n- c', failures: [] },
      { name: 'opted out', failures: [] },
    ]);
    expect(readFileSync(join(folder, 'tests/__snapshots__/saved/a-b-c.txt'), 'utf8')).toContain(
      'Subject: Hi null',
    );
  });
});

test('tests.schema.json is current (run pnpm schemas)', () => {
  expect(committed).toEqual(casesJsonSchema());
});
