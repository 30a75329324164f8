import { DEFAULT_LIMITS, Source } from '@rplkit/engine';
import { expect, test } from 'vitest';
import { Library } from '../library/library';
import { Unit } from '../unit/unit';
import { comparedConstants, Needs, typesOfUses } from './index';

function needsOf(text) {
  const library = new Library(import.meta.dirname, DEFAULT_LIMITS, {});
  const template = library.parse({ source: new Source('mail.htm', text), path: undefined });
  const unit = new Unit(template, { library, data: undefined, mayBeFragment: false });
  return { unit, needs: new Needs([unit]) };
}

const inputsOf = (text) => needsOf(text).needs.inputs;

test.each([
  ['${X}', undefined],
  ['${X?c}', 'number'],
  ['${X + 1}', 'number'],
  ['${"a" + X + 1}', undefined],
  ['${X?string("#,##0.00")}', 'number'],
  ['${X?string("dd MMM")}', 'timestamp'],
  ['${dayadd(X, 1)}', 'timestamp'],
  ['<#if X gt .now></#if>', 'timestamp'],
  ['<#if X?string == "1"></#if>${X * 2}', 'number'],
  ['<#if X></#if>', 'boolean'],
  ['<#list X as x></#list>', 'sequence'],
  ['<#macro m v>${v?c}</#macro><@m X/>', 'number'],
  ['<#function same v><#return v></#function>${same(Y)?c}${same(X)}', undefined],
])('%s implies %s', (template, type) => {
  expect(typesOfUses(inputsOf(template).names.get('X').uses)[0]).toBe(type);
});

test('a need knows how it is parsed, and what it is compared with', () => {
  expect(inputsOf('${X?date("yyyy")}').names.get('X').parts).toMatchObject([{ step: { kind: 'date' } }]);
  const { uses } = inputsOf('<#if X == Y>${Y?c}</#if>').names.get('X');
  expect(typesOfUses(uses.find(({ kind }) => kind === 'joined').other.uses)).toEqual(['number']);
});

test('constants are found through variables, conversions and literals', () => {
  const { names } = inputsOf(`<#assign t = profile.TIER?lower_case><#assign u>\${t}</#assign>
    <#switch u><#case "gold"></#switch><#if ["a", "b"]?seq_contains(t) || 5 lt N?number></#if>`);
  expect(comparedConstants(names.get('profile').keys.get('TIER')).map(({ value }) => value)).toEqual([
    'gold',
    'a',
    'b',
  ]);
  expect(comparedConstants(names.get('N'))).toEqual([{ test: '>', value: 5 }]);
});

test('only what can fall through to the data is an input', () => {
  const { names, variables, tables, links } =
    inputsOf(`<#assign a = 1><#if B == "x"><#assign c = 2></#if>\${a}\${c}
    <#data T as t><#filter K = DynamicVariable.V><#fields F>\${t.F}</#data>\${clickthrough("l", "p=" + a, "CITY")}`);
  expect([...names.keys()]).toEqual(['B', 'c', 'V', 'CITY']);
  expect([[...variables], [...tables.get('T').keys.keys()], [...links]]).toEqual([
    ['V'],
    ['K', 'F'],
    [['l', ['p']]],
  ]);
});

test('circles of assignments and calls end', () => {
  const { names } =
    inputsOf(`<#macro walk n><#list n.kids as k><@walk k/></#list></#macro><@walk parsejson(X)/>
    <#assign s = Y><#list 1..3 as i><#assign s = s?trim></#list><#if s == "z"></#if>`);
  expect([...names.get('X').parts[0].need.keys.keys()]).toEqual(['kids']);
  expect(comparedConstants(names.get('Y'))).toEqual([{ test: '==', value: 'z' }]);
});

test('behind a place are its values, and then the conditions on the way', () => {
  const { unit, needs } = needsOf(
    '<#assign v = 0><#if A == "a"><#assign v = B></#if>${D}<#if C == "c">${v * 2}</#if>',
  );
  const { values, conditions } = needs.behind(
    unit.steps.findLast(({ place }) => place.node.type === 'Interpolation'),
  );
  expect([values, conditions].map((group) => group.map(({ name }) => name).sort())).toEqual([
    ['B'],
    ['A', 'C'],
  ]);
});
