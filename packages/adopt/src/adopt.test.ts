import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { adoptLibrary } from './adopt';
import { blockerOf, summaryOf } from './report';
import { adopted, libraryFolder } from './testing/library-folder';

describe('the data model', () => {
  test('gives each name its role, and each column its type', async () => {
    const { config, messages, html, read } = await adopted({
      'mail.htm': `\${CONTACT.FIRST_NAME} \${CONTACT.JOINED?string("dd MMM")} \${POINTS * 2} \${LOYALTY.TIER}
        <#if MARKET == "DK">Hej</#if> \${DynamicVariable.PROMO} \${EMAIL_DOMAIN_} \${environment.unsubscribelink}`,
    });
    expect(config).toMatchObject({
      html: '../library/mail.htm',
      library: '../library',
      profile: { alias: 'CONTACT', columns: { JOINED: 'timestamp', POINTS: 'number' } },
      extensions: { LOYALTY: 'extensions/LOYALTY.csv' },
      variables: { MARKET: 'DK', PROMO: 'Sample promo' },
    });
    expect(read('recipients.csv')).toMatch(
      /^RIID_,EMAIL_ADDRESS_,FIRST_NAME,JOINED,POINTS\n1001,sample1@example.com,/,
    );
    expect(html).toBe(
      'Alex 24 Feb 500 Sample tier Hej Sample promo example.com https://example.com/unsubscribe',
    );
    expect(messages.map(({ status, warnings }) => [status, warnings.map(({ code }) => code)])).toEqual(
      Array(3).fill(['rendered', ['assumed']]),
    );
  });

  test('has the rows that chained lookups ask for, for every recipient', async () => {
    const { messages, read } = await adopted({
      'mail.htm': `<#data ORDERS as o limit=1><#filter OWNER = RIID_ STATE = "open"><#fields SKU QTY>
        <#data PRODUCTS as p><#filter SKU = o.SKU?lower_case + "-x"><#fields PRICE>[\${p.PRICE * o.QTY}]</#data></#data>`,
    });
    expect(messages.map(({ html }) => html?.trim())).toEqual(Array(3).fill('[59.97]'));
    expect(read('tables/PRODUCTS.csv')).toBe('SKU,PRICE\nabc1-x,19.99\n');
  });

  test('looks the recipient up in the list itself', async () => {
    const { html, config } = await adopted({
      'mail.htm':
        '${CONTACTS.FIRST_NAME} <#data CONTACTS as c><#filter RIID_ = RIID_><#fields CITY>${c.CITY}</#data>',
    });
    expect([html, config.tables]).toEqual(['Alex Oslo', undefined]);
  });

  test('supplies a name that the templates assign only if it is read before that', async () => {
    const { config } = await adopted({
      'mail.htm':
        '<#if true><#assign A = "a"></#if>${A}<#assign B = B?upper_case>${B}<#if C?isnull><#assign C = 1></#if>',
    });
    expect(config.variables).toEqual({ B: 'Sample b' });
  });

  test('names the links, also computed ones, and passes their parameters on', async () => {
    const { html } = await adopted({
      'mail.htm':
        '${clickthrough("home", "URL=" + HOME_URL)} <#list 1..2 as n>${clickthrough("item_" + n, "id=" + n)} </#list>',
    });
    expect(html).toBe(
      'https://example.com/home-url https://example.com/item-1?id=1 https://example.com/item-2?id=2',
    );
  });

  test('writes no address of a real person, and no cell that a spreadsheet would run', async () => {
    const { html, report } = await adopted({
      'mail.htm':
        '<#if profile.EMAIL == "boss@corp.org">debug</#if><#data T as t><#filter K = "=1+1"><#fields K>${t.K}</#data>',
    });
    expect(html).toBe('=1+1');
    expect(report.files).toContain('tables/T.json');
  });
});

describe('sample values', () => {
  test.each([
    ['${X?number + 1}', '4'],
    ['<#if X?number gt 100>big</#if>', 'big'],
    ['${X?date("dd/MM/yyyy")?string("d MMM")}', '24 Mar'],
    ['${X?split("|")[2]?number}', '5'],
    ['${X?substring(0, 4)?number + 1}<#if X?substring(18, 20) == "ok">!</#if>', '4!'],
    ['<#if X?starts_with("VIP") && X?ends_with("!")>yes</#if>', 'yes'],
    ['${X?matches(r"(\\d{2})-([A-Z])")?groups[2]}', 'B'],
    ['${{"a": 1, "b": 2}[X]}', '1'],
    ['<#if profile.A == profile.B>same</#if>', 'same'],
    ['<#list 1..2 as n>${PET["ITEM_" + n]}.</#list>', 'Sample item 1.Sample item 2.'],
    ['Hi<#if profile.SEEN gt .now><#else>, here is the whole offer</#if>', 'Hi, here is the whole offer'],
    ['<#list parsexml(X).a.b as b>${parsejson(DynamicVariable[b.@from]).n?c}</#list>', '34'],
    ['<#if DEBUG == "Y">debug<#else>live</#if>', 'live'],
    ['${parsejson(X).lines[1].price?string("0.0")}', '21.0'],
    ['<#assign c = X?eval><#if c.on>${c.count?c}</#if>', '3'],
    ['<#list parsejson(X)?keys as k>${parsejson(X)[k].n?c}</#list>', '333'],
    ['${parsexml("<a>" + X + "</a>").a.b.@id}', '1001'],
    ['<#ftl ns_prefixes={"g": "urn:g"}>${parsexml(X)["//i[@k=\'v\']/g:price"]?number}', '19.99'],
    [
      '<#list parsexml(X).a?children as c><#if c?node_name == "t">${c}<#elseif c?node_name == "u">${c.id}</#if></#list>',
      'Sample t1002',
    ],
    ['<#recurse parsexml(X)><#macro doc><#recurse></#macro><#macro p>${.node.@id}</#macro>', '1001'],
    [
      '<#macro a o>${o.x}</#macro><#macro b o>${o.x[0]?c}</#macro><#list parsejson(X) as i><@.vars[i.m] o=i/></#list>',
      'Sample x4',
    ],
    ['${.vars["TITLE_" + profile.LANG?upper_case]}', 'Sample title en'],
  ])('suit %s', async (template, output) => {
    const { html, messages } = await adopted({ 'mail.htm': template });
    expect([html, messages[0].warnings]).toEqual([output, []]);
  });

  test('are changed until nothing skips or fails', async () => {
    const { html, read } = await adopted({
      'mail.htm': `<#data BLOCKED as b><#filter ID = RIID_><#fields ID><#skip "blocked"></#data>
        <#assign ok = "N"><#if PLAN != "pro"><#else><#assign ok = "Y"></#if><#if ok != "Y"><#skip></#if>
        <#if profile.DUE gt .now><#stop "early"></#if><#if KIND == "old">\${1 / 0}</#if>
        <#attempt>\${(DAY + " UTC")?date("yyyy-MM-dd")?string("yyyy")}<#recover>lost</#attempt>`,
    });
    expect([html, read('tables/BLOCKED.csv')]).toEqual(['2026', 'ID\n']);
  });
});

describe('documents', () => {
  const components = {
    'core/shell.html': `<#include "cms://contentlibrary/ui/lib/tools.htm"><html><#list 1..3 as n><#if DynamicVariable["PART" + n]??>
      <#list parsexml(DynamicVariable["PART" + n]).parts.part as part><#assign data = toHash(part)>
      <#attempt><#include "cms://contentlibrary/ui/\${part.@kind}.htm"><#recover>lost</#attempt></#list></#if></#list></html>`,
    'lib/tools.html': `<#function toHash node><#local all = {}><#list node?children as c>
      <#local all = all + {c?node_name: c.@@text}></#list><#return all></#function><#macro bold><b><#nested></b></#macro>`,
    'price.html': '<@bold>${data.value?number * 2}</@bold>',
    'tags.html': '<#list parsejson(data.value) as tag>#${tag.id?c}</#list>',
  };

  test('every component is selected, with data of its own shape', async () => {
    const { html, config, messages } = await adopted(components, {});
    expect(config.paths).toEqual({ 'cms://contentlibrary/ui/': '.' });
    expect([html, messages[0].warnings]).toEqual(['<html> <b>6</b> #1001#1002</html>', []]);
  });

  test('a component on its own gets the macros and values that its includer gives', async () => {
    const { html, config } = await adopted({
      'list.htm': '<#list items as i><@bold>${i.on?string("y", "n")}</@bold></#list><@gone/>',
      ...components,
    });
    expect([config.html, html]).toEqual(['body.htm', '<b>y</b><b>y</b>[PLACEHOLDER for the macro gone]']);
  });

  test('a table of modules has a row for each that renders', async () => {
    const { html, report } = await adopted({
      'mail.htm':
        '<#data PLAN as p><#fields MODULE><#include "cms://contentlibrary/x/modules/" + p.MODULE + ".htm"></#data>',
      'old/modules/a': '<#-- -->A',
      'old/modules/b': '${1 / 0}',
      'old/modules/c.txt': 'C',
    });
    expect([html, report.avoided.map((file) => basename(file))]).toEqual(['AC', ['b']]);
  });

  test('what is absent gets a marked placeholder of the right kind, and no URL is fetched', async () => {
    const { html, config, read } = await adopted({
      'mail.htm': `<#import "lib.htm" as lib><#include "cms://contentlibrary/gone.htm"><@lib.card a=1/>
        \${parsexml(load("https://feeds.invalid/news?day=" + .now?long?c)).rss.title} \${parsejson(load("cms://data/a.json")).n?c}
        \${xslt(parsexml("<a/>"), parsexml(load("cms://transforms/t.xml")))}`,
    });
    expect(html).toMatch(
      /PLACEHOLDER for cms:\/\/contentlibrary\/gone.htm.*macro card\] Sample title 3 .*PLACEHOLDER for cms:\/\/transforms/,
    );
    expect(config.paths).toMatchObject({ 'https://feeds.invalid/': 'placeholders/news.xml' });
    expect(read('placeholders/a.json')).toContain('PLACEHOLDER');
  });
});

describe('the command', () => {
  test('picks the likeliest entry, and lists the others', async () => {
    const { report } = await adopted(
      {
        'backup/mail': '<html>${A}</html>',
        'parts/top': '<html>${A}',
        'welcome.c': '<#include "cms://contentlibrary/x/top.htm"></html>',
        'notes.txt': 'Call the printer.',
      },
      {},
    );
    expect([report.entry, ...report.others].map((file) => basename(file))).toEqual([
      'welcome.c',
      'mail',
      'top',
    ]);
    expect(summaryOf(report)).toMatch(/It renders\.[^]*the files of 1 path[^]*Other templates/);
  });

  test('can write into a new folder of the library', async () => {
    const { html } = await adopted(
      { mail: '<#include "top">', top: '${A}' },
      { html: 'mail', directory: 'library/try' },
    );
    expect(html).toBe('Sample a');
  });

  test.each([
    ['${A}\n${nosuch?nothing}', /mail.htm:2:10: .*nothing/],
    ['<#skip "never">', /skips the recipient: never/],
  ])('says what blocks %j', async (template, blocker) => {
    const { report } = await adopted({ 'mail.htm': template });
    expect(blockerOf(report)).toMatch(blocker);
    expect(summaryOf(report)).toContain('It does not render yet.');
  });

  test('refuses bad arguments, and then writes nothing', async () => {
    const root = libraryFolder({ 'mail.htm': 'Hi' });
    const [from, folder] = [join(root, 'library'), join(root, 'campaign')];
    await expect(adoptLibrary(folder, { from: join(root, 'none') })).rejects.toThrow('no such folder');
    await expect(adoptLibrary(folder, { from, html: 'none.htm' })).rejects.toThrow('no such file');
    await expect(adoptLibrary(from, { from })).rejects.toThrow('This is the library');
    mkdirSync(folder);
    await expect(adoptLibrary(from, { from: folder })).rejects.toThrow(
      'No file in this folder is a template',
    );
    writeFileSync(join(folder, 'recipients.csv'), 'mine');
    await expect(adoptLibrary(folder, { from })).rejects.toThrow('This file exists');
    expect([readdirSync(from), readdirSync(folder)]).toEqual([['mail.htm'], ['recipients.csv']]);
  });
});
