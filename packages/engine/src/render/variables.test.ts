import { BUILTINS } from '@rplkit/builtins';
import { describe, expect, test, vi } from 'vitest';
import {
  assumedValue,
  createEngine,
  createTrace,
  faultyValue,
  ownText,
  rplVariable,
  VariableOutputs,
} from '..';
import { faultOf, render, textOf } from '../testing/fixtures';

function setUp(sources, options = {}, fields = {}) {
  const engine = createEngine({
    links: [{ LINK_NAME: 'go', LINK_URL: 'https://example.com/${V}' }],
    ...options,
  });
  const variables = Object.fromEntries(
    Object.entries<string>(sources).map(([name, text]) => [
      name,
      rplVariable(name, engine.compile(text, { name: `${name}.htm`, autoEscape: false })),
    ]),
  );
  const data = { LANG: 'fr', ID: 1234567, ...fields, ...variables, DynamicVariable: variables };
  return { engine, data, run: (source, renderOptions?) => render(engine, source, data, renderOptions) };
}

describe('a variable that holds RPL', () => {
  const tables = { SHOPS: [{ CITY: 'paris', TEL: '01' }] };

  test.each([
    ['${V}', 'paris'],
    ['${(V == "paris")?string} ${("paris" != V)?string}', 'true false'],
    ['<#switch V><#case "paris">EUR<#break><#default>GBP</#switch>', 'EUR'],
    ['<#data SHOPS as s><#filter CITY = V><#fields TEL>${s.TEL}</#data>', '01'],
    [
      '${DynamicVariable.V} ${DynamicVariable["v"?upper_case]} ${.vars.V} ${DynamicVariable?values[0]}',
      'paris paris paris paris',
    ],
    [
      '${V + "!"} ${V[0..1]} ${{"paris": 1}[V]} ${["rome", "paris"]?seq_index_of(V)} ${[V, "a"]?sort?join("")}',
      'paris! pa 1 1 aparis',
    ],
    [
      '${clickthrough("go")} ${clickthrough("go", "DynamicVariable.V")}',
      'https://example.com/paris https://example.com/paris',
    ],
    ['${form("f", "V")}', 'https://form.invalid/?form=f&V=paris'],
    ['<#assign LANG = "en"><#global LANG = "de">${V}', 'paris'],
    ['${V}[${leak}]', 'paris[]'],
  ])('%s', async (source, text) => {
    const V = '<#global leak = 1><#if LANG == "fr">paris<#else>london</#if>';
    expect(await setUp({ V }, { tables }).run(source)).toBe(text);
  });

  test('is a string to every built-in', async () => {
    const { engine, data } = setUp({ V: '${"12"}' });
    const outcome = (source, values) => render(engine, source, values).catch((error) => error.code);
    for (const { name, signature } of BUILTINS.values()) {
      const call = `V?${name}${signature.least > 0 ? `(${Array(signature.least).fill('V')})` : ''}`;
      const source = `<#assign r = ${call}><#if r?is_sequence>\${r?size}<#else>\${r?string}</#if>`;
      expect([name, await outcome(source, data)]).toEqual([name, await outcome(source, { V: '12' })]);
    }
  });

  test('runs once for a message, and only when it is read', async () => {
    const query = vi.fn(async () => [{ N: 1 }]);
    const lookup = '<#data T as t><#fields N>${t.N?c}${rand(1000000)?c}</#data>';
    const { run } = setUp({ V: lookup, W: '${V}', UNREAD: '<#fail>' }, { tables: { T: { query } } });
    const trace = createTrace();
    const outputs = new VariableOutputs();
    const first = await run('${V}${UNREAd}', { outputs, trace });
    expect(await run('${W} ${clickthrough("go", "V")}', { outputs })).toBe(
      `${first} https://example.com/${first}`,
    );
    expect(query).toHaveBeenCalledTimes(1);
    expect(trace.lookups).toHaveLength(1);
  });

  test('leaves the random numbers of its reader alone', async () => {
    const { run } = setUp({ V: '${rand(1000)}' });
    expect(await run('<#assign v = V>${rand(1000000)}', { seed: 1 })).toBe(
      await run('${rand(1000000)}', { seed: 1 }),
    );
  });

  test('prints numbers without grouping in an address', async () => {
    const { run } = setUp({ V: '${W}', W: '${ID}' });
    expect(await run('${V} ${clickthrough("go", "V")} ${V}')).toBe(
      '1,234,567 https://example.com/1234567 1,234,567',
    );
  });

  test('is escaped once under autoEscape, with what it includes', async () => {
    const { run } = setUp(
      { V: '<#include "cms://a.htm">' },
      { autoEscape: true, library: { 'cms://a.htm': '${"&"}' } },
    );
    expect(await run('${V}')).toBe('&amp;');
  });

  test('names a circle', async () => {
    const error = await faultOf(() => setUp({ V: '${A}', A: '${B}', B: '${DynamicVariable.A}' }).run('${V}'));
    expect(error).toMatchObject({
      code: 'circle',
      document: 'B.htm',
      description: expect.stringContaining(': A → B → A.'),
    });
  });

  test('has errors and warnings in its own source', async () => {
    const { engine, data, run } = setUp({ V: 'a\n${1 / 0}', W: '${TYPO}' });
    expect(await faultOf(() => run('\n\n${V}'))).toMatchObject({
      document: 'V.htm',
      line: 2,
      chain: [{ line: 3 }],
    });
    expect(await run('<#attempt>${V}<#recover>caught</#attempt>')).toBe('caught');
    expect(engine.compile('${W}${W}').renderSync(data).warnings).toMatchObject([
      { code: 'unknown-name', document: 'W.htm' },
    ]);
  });

  test.each([
    'V?exec',
    'DynamicVariable.V?exec',
    '(V!"")?trim?exec',
    '("" + V)?exec',
    'true?then(V, "")?exec',
  ])('%s runs the source with the variables of the caller', async (call) => {
    expect(
      await setUp({ V: '${item.name}' }).run(`<#list [{"name": "hat"}] as item>\${${call}}</#list>`),
    ).toBe('hat');
  });

  test('never has its output run', async () => {
    const { run } = setUp({ V: '${NAME}${n}' }, {}, { NAME: '${1 + 1}' });
    const source =
      '<#assign n = "!" s = V><#macro m v>${v?trim?exec}</#macro>${V?exec} ${s?exec} <@m V/> ${clickthrough("go", "V")}';
    expect(await run(source)).toBe('${1 + 1}! ${1 + 1}! ${1 + 1}! https://example.com/${1 + 1}');
  });
});

test.each(['${1 + 1}', '<#stop>\n  <@x/>\n</#if>', '[#ftl] #{1} $<b> <#-- c -->'])(
  'own text never runs: %j',
  async (text) => {
    const V = ownText(text);
    const { engine } = setUp({}, { angleInterpolation: true });
    const printed = await render(engine, '${V}|${V?exec}|${clickthrough("go", "V")}', {
      V,
      DynamicVariable: { V },
    });
    expect(printed).toBe(`${text}|${text}|https://example.com/${text}`);
  },
);

test('a faulty or assumed cell acts only when it is read', async () => {
  const row = { A: assumedValue('a', 'so.'), B: faultyValue({ code: 'data', description: 'Bad B.' }) };
  const engine = createEngine({ tables: { T: [row] } });
  const result = engine
    .compile('${row.A}${row?keys?size}<#data T as t><#fields A B>${t.A}</#data>')
    .renderSync({ row });
  expect([textOf(result), result.warnings.map(({ code }) => code)]).toEqual(['a2a', ['assumed']]);
  expect(await faultOf(() => render(engine, '${row.B!}', { row }))).toMatchObject({
    code: 'data',
    column: 3,
  });
});

test.each([
  ['https://example.com/a', 'https://example.com/a?src=a%20%26%20b&id=1234567'],
  ['https://example.com/a?x=1#top?y', 'https://example.com/a?x=1&src=a%20%26%20b&id=1234567#top?y'],
  ['https://example.com/#top?y', 'https://example.com/?src=a%20%26%20b&id=1234567#top?y'],
  ['https://example.com/?x=1&amp;src=own', 'https://example.com/?x=1&amp;src=own&id=1234567'],
  ['mailto:a@example.com', 'mailto:a@example.com'],
])('tracking makes %s into %s', async (LINK_URL, url) => {
  const tracking = new Map<string, unknown>([['src', 'a & b']]);
  const engine = createEngine({
    tracking,
    links: [{ LINK_NAME: 'go', LINK_URL }],
    trackClick: ({ url }) => `[${url}]`,
  });
  tracking.set('id', rplVariable('id', engine.compile('${ID}')));
  expect(await render(engine, '${clickthrough("go")}', { ID: 1234567 })).toBe(`[${url}]`);
});

test.each([
  ['${profile.N?c}', 'profile.N number'],
  ['${profile.TWIN * 2}', 'profile.TWIN number'],
  ['<#if profile.N gt 3></#if>', 'profile.N number'],
  ['<#assign n = profile.N>${n?string("0.0")}', 'profile.N number or timestamp'],
  ['${profile.N?string.currency}', 'profile.N number or timestamp'],
  ['${dayadd(profile.DAY, 1)}', 'profile.DAY timestamp'],
  ['${profile.DAY?date}', 'profile.DAY timestamp'],
  ['<#data T as t><#fields PRICE>${t.PRICE?round}</#data>', 'T.PRICE number'],
  ['${profile.EMPTY?c}', 'profile.EMPTY number'],
  ['${(profile.EMPTY gt 1)?c}', 'profile.EMPTY number'],
  ['${"12"?c}', 'Convert it with ?number.'],
])('the advice on %s is %s', async (source, advice) => {
  const engine = createEngine({
    tables: { T: [{ PRICE: '9.5' }] },
    typeAdvice: ({ source, name }, wanted) => `${source}.${name} ${wanted}`,
  });
  const { description } = await faultOf(() =>
    render(engine, source, { profile: { N: '12', TWIN: '12', EMPTY: null, DAY: '2026-01-02' } }),
  );
  expect(description.slice(-advice.length)).toBe(advice);
});
