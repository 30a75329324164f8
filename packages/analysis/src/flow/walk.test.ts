import { createEngine } from '@rplkit/engine';
import { Source } from '@rplkit/syntax';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { libraryOf } from '../testing/in-library';
import { patternsOf } from '../unit/patterns';
import { Unit } from '../unit/unit';

function unitOf(text: string, library = libraryOf({})): Unit {
  const template = library.parse({ source: new Source('mail', text), path: undefined });
  expect(template.errors).toEqual([]);
  return new Unit(template, { library, data: undefined, mayBeFragment: false });
}

/** For each `${x}`: the constants that reach it, and `?` if it may be unset. */
function readsOf(unit: Unit): string[] {
  return unit.usages.flatMap((usage) =>
    usage.template.places
      .filter(
        ({ node, parent }) =>
          node.type === 'Identifier' && node.name === 'x' && parent?.node.type === 'Interpolation',
      )
      .map((place) => {
        const { definitions, isAssigned } = usage.reaching(place);
        const values = definitions.map(({ value, usage: home }) => home.template.ast.source.excerpt(value!));
        return values.sort().join('') + (isAssigned ? '' : '?');
      }),
  );
}

test.each([
  ['${x}<#assign x=1>${x}<#assign x=2>${x}', '? 1 2'],
  ['<#if a><#assign x=1><#elseif b><#assign x=2></#if>${x}', '12?'],
  ['<#if a><#assign x=1><#else><#global x=2></#if>${x}', '12'],
  ['<#if a><#assign x=1><#else><#skip></#if>${x}', '1'],
  ['<#assign x=1><#global x=2>${x}', '1'],
  [
    '<#switch a><#case 1><#assign x=1><#case 2>${x}<#assign x=2><#break><#default><#assign x=3></#switch>${x}',
    '1? 23',
  ],
  ['<#assign x=1><#list a as i>${x}<#if b><#assign x=2><#break></#if><#assign x=3></#list>${x}', '13 123'],
  ['<#list 1..3 as i><#assign x=1></#list>${x}', '1'],
  ['<#attempt><#assign x=1><#assign x=2><#recover>${x}<#assign x=3></#attempt>${x}', '12? 23'],
  ['<#assign x=1><@m/><#assign x=2><@m/><#macro m>${x}</#macro>', '12'],
  ['<#macro m><#local x=1>${x}<#nested></#macro><#assign x=2><@m>${x}</@m>${x}', '1 2 2'],
  ['<#function f><#if a><#return 0></#if><#assign x=1><#return f()></#function>${f()}${x}', '1?'],
  ['<#assign x=1><#macro m>${x}<#assign x=2><#if a><@m/></#if></#macro><@m/>', '12'],
  ['<#macro unused><#assign x=1></#macro>${x}', '?'],
  ['<#assign x=1><#include "sets.htm">${x}', '2 1'],
  ['<#assign x=1><#import "sets.htm" as s>${x}', '1 ?'],
  ['<#include "set" + a + ".htm">${x}', '23 ?'],
])('%s reads %s', (template, expected) => {
  const library = libraryOf({ 'sets.htm': '${x}<#assign x=2>', 'set2.htm': '<#assign x=3>' });
  expect(readsOf(unitOf(template, library)).join(' ')).toBe(expected);
});

test('steps come in order of execution', () => {
  const { steps } = unitOf('<#macro m>${c}</#macro><#macro n>${e}</#macro>${a + b}<@m/>${d}');
  expect(steps.flatMap(({ place: { node } }) => (node.type === 'Identifier' ? node.name : [])).join('')).toBe(
    'abmcde',
  );
});

test.each([
  ['<#assign d = "a/"><#if c><#assign d = "b/"></#if>${d + x + ".htm"}', ['a/*.htm', 'b/*.htm']],
  ['<@m "A"/><@m n="B"/><#macro m n>${"p/" + n?lower_case}</#macro>', ['p/a', 'p/b']],
  ['<#list ["a", "b"] as i>${i + c?string("1", "2")}</#list>', ['a1', 'a2', 'b1', 'b2']],
])('the texts of %s', (template, expected) => {
  const [usage] = unitOf(template).usages;
  const { node } = usage!.template.places.find((place) => place.node.type === 'Binary')!;
  expect(
    patternsOf(node as never, usage!)
      .map((pattern) => pattern.join('*'))
      .sort(),
  ).toEqual(expected);
});

test('calls that double at each of 60 levels end', () => {
  const macros = Array.from({ length: 60 }, (_, n) => `<#macro m${n}><@m${n + 1}/><@m${n + 1}/></#macro>`);
  expect(readsOf(unitOf(`${macros.join('')}<#macro m60><#assign x=1></#macro><@m0/>\${x}`))).toEqual(['1']);
});

test('half-typed code sees the names around it', () => {
  const text = '<#macro m a><#list a as item><#if item.';
  const template = libraryOf({}).parse({ source: new Source('mail', text), path: undefined });
  const { bindings, macro } = template.scopeAt(text.length);
  expect([bindings?.name, macro?.node.type]).toEqual(['item', 'Macro']);
});

const { block } = fc.letrec<{ block: string; statement: string }>((tie) => ({
  block: fc.array(tie('statement'), { maxLength: 3 }).map((parts) => parts.join('')),
  statement: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('<#assign x=N>', '<#global x=N>', '[R:${x}]', '[R:${x}]'),
    fc
      .tuple(tie('block'), tie('block'))
      .chain(([a, b]) =>
        fc.constantFrom(
          `<#if rand(2) == 0>${a}<#else>${b}</#if>`,
          `<#list (1..3)[0..*rand(4)] as i>${a}<#if rand(3) == 0><#break></#if>${b}</#list>`,
          `<#list 1..2 as i>${a}<#if rand(2) == 0><#continue></#if>${b}</#list>`,
          `<#switch rand(3)><#case 0>${a}<#case 1>${b}<#break></#switch>`,
          `<#attempt>${a}<#if rand(2) == 0>\${no.such}</#if>${b}<#recover>[R:\${x}]</#attempt>`,
          `<@twice>${a}</@twice>${b}`,
        ),
      ),
  ),
}));

test('whatever a render reads, the walk has said that it may', async () => {
  const [library, engine] = [libraryOf({}), createEngine()];
  const property = fc.asyncProperty(fc.array(block, { minLength: 3, maxLength: 4 }), async (blocks) => {
    let [reads, values] = [0, 0];
    const text =
      `${blocks.join('')}<#macro twice><#nested><#if rand(2) == 0><#return></#if><#nested></#macro>`
        .replace(/R:/g, () => `${reads++}:`)
        .replace(/=N/g, () => `="<${values++}>"`);
    const allowed = readsOf(unitOf(text, library));
    const template = engine.compile(text);
    for (let seed = 0; seed < 6; seed++) {
      const { text: output } = (await template.render({}, { seed })) as { text: string };
      for (const [, read, value] of output.matchAll(/\[(\d+):(.*?)\]/g))
        expect(allowed[Number(read)]).toContain(value || '?');
    }
  });
  await fc.assert(property, { seed: 17, numRuns: 80 });
});
