import { expect, test } from 'vitest';
import { createEngine, NULL_TIMESTAMP } from '..';
import { render } from '../testing/fixtures';

const library = { 'cms://a.htm': 'in\n<#if true>cluded</#if>' };

async function coverage(source) {
  const arms = [];
  const branch = ({ source, span, kind }) => {
    const arm = { kind, code: source.excerpt(span), hits: 0 };
    arms.push(arm);
    return () => arm.hits++;
  };
  const options = { library, tables: { T: [] } };
  const text = await render(createEngine({ ...options, observer: { branch } }), source);
  expect(text).toBe(await render(createEngine(options), source));
  return arms.map(({ kind, code, hits }) => `${kind} ${hits} ${code}`);
}

test.each([
  [
    '<#if false>a<#elseif true>b<#else>c</#if>',
    ['if 0 <#if false>a', 'elseif 1 <#elseif true>b', 'else 0 <#else>c'],
  ],
  ['<#if false>a</#if>', ['if 0 <#if false>a', 'else 1 <#if false>']],
  ['<#switch 1><#case 1>a</#switch>', ['case 1 <#case 1>a', 'default 0 <#switch 1>']],
  ['<#switch 2><#case 1>a</#switch>', ['case 0 <#case 1>a', 'default 1 <#switch 2>']],
  ['<#list 1..2 as i>a</#list>', ['items 2 <#list 1..2 as i>a', 'empty 0 <#list 1..2 as i>']],
  ['<#data T as t><#fields A>a</#data>', ['items 0 <#data T as t><#fields A>a', 'empty 1 <#data T as t>']],
  ['<#attempt>${1/0}<#recover>b</#attempt>', ['attempt 0 <#attempt>${1/0}', 'recover 1 <#recover>b']],
  ['<#function f><#return 1></#function>${f()}', ['function 1 <#function f><#return 1>']],
  ['<#include "cms://a.htm">${"<#if true></#if>"?exec}', ['if 1 <#if true>cluded', 'else 0 <#if true>']],
])('the branches of %s', async (source, arms) => {
  expect(await coverage(source)).toEqual(arms);
});

async function heard(hook, source, pick, data = {}) {
  const calls = [];
  const observer = { [hook]: (...args) => calls.push(pick(...args)) > 0 };
  const text = await render(createEngine({ library, observer }), source, data);
  return { calls, text };
}

test('comparisons, searches, keys and switches are told with plain values', async () => {
  const source =
    '<#if n + 1 gt 5 || s?contains("x") || ["a"]?seq_contains(s)></#if>${{"k": 1}[s]!}<#switch s><#case "b"><#case "c"></#switch>';
  const { calls } = await heard('compared', source, ({ operator, left, right }) => [operator, left, right], {
    n: 1,
    s: 'b',
  });
  expect(calls).toEqual([
    ['>', 2, 5],
    ['contains', 'b', 'x'],
    ['seq_contains', ['a'], 'b'],
    ['key', 'b', ['k']],
    ['switch', 'b', 'b'],
    ['switch', 'b', 'c'],
  ]);
});

test('each evaluated operand of && and || is told', async () => {
  const { calls } = await heard('tested', '<#if true && 1 == 2 && true></#if>', ({ source, span }, truth) => [
    source.excerpt(span),
    truth,
  ]);
  expect(calls).toEqual([
    ['true', true],
    ['1 == 2', false],
  ]);
});

test('a NULL timestamp is told where it becomes text', async () => {
  const source = '<#if d lt .now>${.now?date}</#if>\n${d}\n${dayadd(d, -3)?string("d MMM")}\n${d?iso_utc}';
  const { calls } = await heard('nullDate', source, ({ line }, text) => [line, text], { d: NULL_TIMESTAMP });
  expect(calls).toEqual([
    [2, 'Jan 1, 1800 12:00:00 AM'],
    [3, '29 Dec'],
    [4, '1800-01-01T00:00:00Z'],
  ]);
});

test('swallowed errors are told', async () => {
  const { calls } = await heard('swallowed', '<#attempt>${a.b}<#recover></#attempt>', ({ code }) => code);
  expect(calls).toEqual(['missing']);
});

test('a render can go on after its errors', async () => {
  const source = 'a<#list 1..2 as i>${x.y}b</#list><#if 1>c</#if>d';
  expect(await heard('failed', source, ({ code }) => code)).toEqual({
    calls: ['missing', 'missing', 'type'],
    text: 'abbd',
  });
});

test('each piece of the output has the line that wrote it', async () => {
  const source =
    '<#macro m>\nmacro\n</#macro>\n<#compress>\n  one\n  ${"two"}\n<@m/><#attempt><#include "cms://a.htm"><#recover></#attempt></#compress>';
  const { calls } = await heard('printed', source, ({ text, pieces }) =>
    pieces
      .filter(({ start }) => text[start] !== '\n')
      .map(
        ({ source, span, start, end }) =>
          `${text.slice(start, end)} ${source.name}:${source.positionAt(span.start).line}`,
      ),
  );
  expect(calls).toEqual([
    ['one template:5', 'two template:6', 'macro template:2', 'in cms://a.htm:1', 'cluded cms://a.htm:2'],
  ]);
});
