import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEngine } from '..';
import { render } from '../testing/fixtures';

const PRELUDE = `<#assign n = 0><#global g = 0><#import "cms://lib.htm" as lib>
<#function bump><#assign n = n + 1><#global g = g + n><#return n></#function>
<#function sum to><#local s = 0><#list 1..to as j><#local s = s + ask(j + n)></#list><#return s></#function>
<#function busy><#setting number_format="0.0"><#return bump() + sum(2) + bump()></#function>
<#macro twice a=ask(n)><#local own = a><#nested own>|<#local own = own + 1 more = ask(own)><#nested more></#macro>
<#macro item>(\${ask(bump())})</#macro>`;
const library = {
  'cms://lib.htm': '<#assign seen = ask(-1)>',
  'cms://part.htm': '<#assign n = n + 1>[${ask(n)}${i!}]',
};

const { block } = fc.letrec<{ value: string; statement: string; block: string }>((tie) => {
  const shaped = (shapes: string[], ...parts: ('value' | 'block')[]) =>
    fc
      .tuple(fc.constantFrom(...shapes), ...parts.map((part) => tie(part)))
      .map(([shape, ...texts]) => shape.replace(/@(\d)/g, (_, at) => texts[at]));
  return {
    value: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'value' },
      fc.constantFrom(
        'n',
        'g',
        'bump()',
        'ask(n)',
        'ask(bump())',
        'sum(3)',
        'busy()',
        'rand(1000)',
        'lib.seen',
      ),
      shaped(
        [
          '(@0 + @1)',
          'ask(@0 + @1)',
          'r"a${ask(n + 7)}${ask(g)}"?exec?length',
          'r"${bump()}${ask(n)}"?exec?length',
          '"ask(bump())"?eval',
        ],
        'value',
        'value',
      ),
    ),
    statement: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'statement' },
      shaped(
        [
          'a${@0}',
          '<#assign n = n + 1 m = @0>',
          '<#include "cms://part.htm">',
          '<#recurse parsexml("<item/>")>',
          '<@r"x${ask(bump())}"?interpret/>',
          '${ask(@0) / (n % 3)}',
        ],
        'value',
      ),
      shaped(
        [
          '<#if @0 % 2 == 0>@1<#elseif ask(bump()) gt 9>b<#else>@2</#if>',
          '<#list 0..(@0 % 2 + 1) as i>@1${i_index}<#if n % 5 == 0><#break></#if></#list>',
          '<#list [@0, 2]>(<#items as i>@1<#sep>@2</#items>)</#list>',
          '<#switch @0 % 3><#case 0>@1<#case 1>@2<#break><#default>@1</#switch>',
          '<#attempt>@1<#recover>@2${.error}</#attempt>',
          '<#assign text>@1</#assign>${text?length}',
          '<#compress> a  @1 </#compress>',
          '<@compress single_line=true> a\n@1</@compress>',
          '<#escape x as "<" + x>@1</#escape>',
          '<@twice; v>${v}@1</@twice>',
          '<#data T as t><#filter ID = @0><#fields ID>${t.ID}@1</#data>',
        ],
        'value',
        'block',
        'block',
      ),
    ),
    block: fc
      .array(tie('statement'), { minLength: 1, maxLength: 3 })
      .map((statements) => statements.join('')),
  };
});

async function outcomeOf(source, give) {
  const calls = [];
  const engine = createEngine({
    library,
    methods: { ask: (n) => give((calls.push(n), (n * 7) % 11)) },
    tables: { T: { query: ({ ID }) => give((calls.push([ID]), [{ ID }, { ID: 0 }])) } },
  });
  const template = engine.compile(PRELUDE + source);
  const result = await template.render({}, { seed: 1 }).then(JSON.stringify, String);
  return { result, calls };
}

test('a render that waits gives what one gives that need not, by the same calls', async () => {
  const property = fc.asyncProperty(block, async (source) => {
    expect(await outcomeOf(source, async (value) => value)).toEqual(
      await outcomeOf(source, (value) => value),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

const TURN = '${data.field}${ask(i)}';
const LOOP = `<#list 1..50 as i>${TURN}</#list>`;

test.each([
  LOOP,
  `<#attempt><#compress><#assign text>${LOOP}</#assign></#compress><#recover></#attempt>`,
  `<#macro m><#nested></#macro><@m><@compress><#switch 1><#case 1>${LOOP}</#switch></@compress></@m>`,
  `<#function f>${LOOP}<#return 1></#function>\${f()}`,
  `<#function f i><#assign last = i>${TURN}<#return 1></#function><#list 1..50 as i>\${f(i)}</#list>`,
  `<#macro down i>${TURN}<#if i gt 1><@down i - 1/></#if></#macro><@down 50/>`,
  `\${r"${LOOP}"?exec}`,
  '<#include "cms://loop.htm">',
])('the work grows in step with the awaited answers in %s', async (source) => {
  let reads = 0;
  const data = Object.defineProperty({}, 'field', { get: () => ++reads });
  await render(
    createEngine({ library: { 'cms://loop.htm': LOOP }, methods: { ask: async (i) => i } }),
    source,
    { data },
  );
  expect(reads).toBeGreaterThanOrEqual(50);
  expect(reads).toBeLessThan(110);
});

test('recursion that waits goes as deep as the limit', async () => {
  const source =
    '<#macro down i><#list [1] as _><#if (i % 300 != 1 || ask(i) gt 0) && i gt 1><@down i - 1/></#if></#list></#macro><@down 999/>end';
  expect(await render(createEngine({ methods: { ask: async (i) => i } }), source)).toBe('end');
});

const data = (id, body = '') => `<#data T as t><#filter ID = ${id}><#fields ID>\${t.ID}${body}</#data>`;

test.each([
  [`<#list 1..9 as i>${data('i')}</#list>`, 4],
  [`<#list [1, 1, 2] as i>${data('i')}${data('i + 5 + TYPO?length')}</#list>`, 2],
  [`${data(1)}<#assign a = 2>${data(3)}${data(4)}`, 3],
  [`<#list 1..9 as i>${data('6 / (3 - i)')}</#list>`, 2],
  [`${data(1)}<#assign a = 2>${data('a')}`, 1],
  [`${data(1, '<#skip>')}${data(2)}`, 1],
  [`<#function f><#skip></#function>${data(1)}\${f()}${data(2)}`, 1],
  [`<#list 1..9 as i>${data('i')}<#if i == 2><#break></#if></#list>`, 1],
  [`<#list 1..9 as i><#if i != 2>${data('i')}</#if></#list>`, 1],
  [`<#assign id = 1><#list 1..9 as i>${data('id', '<#assign id = t.ID + 1>')}</#list>`, 1],
])('with lookAhead, %s makes the same queries, %i at once', async (source, most) => {
  const outcome = async (lookAhead) => {
    const [asked, open] = [[], new Set()];
    let mostOpen = 0;
    const query = async ({ ID }) => {
      asked.push(ID);
      mostOpen = Math.max(mostOpen, open.add(ID).size);
      await new Promise(setImmediate);
      open.delete(ID);
      return [{ ID }];
    };
    const template = createEngine({ tables: { T: { query, lookAhead } } }).compile(source);
    return { result: await template.render().then(JSON.stringify, String), asked, mostOpen };
  };
  expect(await outcome(3)).toEqual({ ...(await outcome(undefined)), mostOpen: most });
});
