import { describe, expect, it } from 'vitest';
import { parseTemplate, parseTemplateTolerantly, RplError, Source } from './index';

const MISTAKES = {
  'pasted text': [
    '<#if name == “Ann”>a</#if>',
    '${name!&#39;friend&#39;}',
    '<#if name == &quot;Ann&quot;>a</#if>',
    '<#if a &amp; b>a</#if>',
    '<#if a ==\u00a01>a</#if>',
    '<#if\u00a0a>a</#if>',
    '<#if a&nbsp;== 1>a</#if>',
    '${a\u200b}',
  ],
  'habits from other languages': [
    '<#if ${a} == 1>a</#if>',
    '<#if a === 1>a</#if>',
    '<#if a => 1>a</#if>',
    '<#if a <> 1>a</#if>',
    '<#if a and b>a</#if>',
    '<#if not a>a</#if>',
    '<#if 1 < a < 3>a</#if>',
    '<#if(a)>a</#if>',
    '<#if a>a<#else if b>b</#if>',
    '<#if a>a<#elsif b>b</#if>',
    '<#if a>a<#endif>',
    '<#set a = 1>',
    '<#list item in items>a</#list>',
    '<#assign a = [b > 1]>',
    '${a ? "b" : "c"}',
    '${[1, 2,]?size}',
    '${.5}',
    '<@card a=1, b=2/>',
    '${"\\d"}',
  ],
  'unfinished tags': [
    '<td>${name</td>',
    'Hi ${name, welcome',
    '<#if a == "b>\n<a href="x">y</a></#if>',
    '<#if (a == 1>a</#if>',
    '<#if a\n</#if>',
    '${"a}',
    '${}',
    '${"Hi ${a +}"}',
    '<#if a><#-- b</#if>',
    '<#noparse>a',
    '<#if>a</#if>',
    '<#if a/>',
    '<@ card/>',
    '<#assign in = 1>',
  ],
  blocks: [
    'a\n<#if a>\nb',
    '<#if a>b<#/if>',
    '<#list s as i>\n<#if a>\n</#list>',
    '<#if a>b</#fi>',
    '<#list s as i>b</#lsit>',
    '<#if a>b</#if a>',
    'a</#if>',
    '<@card>',
    '<@card></@crad>',
    '<#assign a>',
    '<#if a><#else><#elseif b></#if>',
    '<#if a><#compress><#else></#if>',
    '<#if a></#else></#if>',
    '<#attempt>a</#attempt>',
    '<#switch a>b<#case 1></#switch>',
    '<#switch a><#default><#default></#switch>',
    '<#list s>a</#list>',
  ],
  placement: [
    '<#break>',
    '<#list s as i><#else><#break></#list>',
    '<#switch a><#case 1><#continue></#switch>',
    '<#sep></#sep>',
    '<#list s as i><#items as j></#items></#list>',
    '<#local a = 1>',
    '<#return>',
    '<#function f><#nested></#function>',
    '<#function f><#return></#function>',
    '<#macro m><#return 1></#macro>',
    '<#macro m><#macro n></#macro></#macro>',
    '<#fields A>',
    'a<#ftl>',
  ],
  parameters: [
    '<#macro m a=1 b></#macro>',
    '<#macro m a... b></#macro>',
    '<#global a = 1 in ns>',
    '<#setting local="de">',
    '<#include "a" prase=false>',
    '<#include "a" parse=1>',
    '<#data T as p max=1></#data>',
    '<#ftl strip_whitespace=x>',
    '<#ftl ns_prefixes={"a": "u", "b": "u"}>',
    '${.tody}',
    '#{a; m3M1}',
  ],
  literals: [
    '${[1]}',
    '${1 * "a"}',
    '${"a" lt b}',
    '${1 && b}',
    '${{1: 2}?size}',
    '${"a".b}',
    '${1[0]}',
    '#{"a"}',
  ],
  'FreeMarker that is not RPL': [
    '${s?filter(x -> x.ok)?size}',
    '<#outputformat "HTML">a</#outputformat>',
    '<#ftl output_format="HTML">',
    '<#if a><#elseIf b></#if>',
    '<#setting numberFormat="0">',
    '${.current_template_name}',
    '[#ftl]',
  ],
};

function errorOf(template: string): RplError {
  try {
    parseTemplate(new Source('t.htm', template));
  } catch (error) {
    if (error instanceof RplError) return error;
    throw error;
  }
  throw new Error(`${template} parsed`);
}

const errorsOf = (template: string) => parseTemplateTolerantly(new Source('t.htm', template)).errors;

describe('error texts', () => {
  it.each(Object.entries(MISTAKES))('%s', (_, templates) => {
    const errors = templates.map(errorOf).map((error) => `[${error.code}] ${error.toString()}`);
    expect(`\n${errors.join('\n\n')}\n`).toMatchSnapshot();
  });
});

describe('a tolerant parse', () => {
  it.each(Object.values(MISTAKES).flat())('reports one error for %j', (template) => {
    expect(errorsOf(template).map((error) => error.message)).toEqual([errorOf(template).message]);
  });

  it('reports each independent mistake, and keeps what it can', () => {
    const template = [
      '<#if a === 1>${kept}<#else>${b +}</#if>',
      '<#lst s as i><#break></#lst>',
      '<#list s as>${i}<#sep>,<#else></#list>',
      '<@card a=>b</@card>',
      '<#list s as i><#if a></#list></#if>',
      '<#macro m a b c=><#local d = 1><#nested></#macro>',
      '${last}',
    ].join('\n');
    const { ast, errors } = parseTemplateTolerantly(new Source('t', template));
    expect(errors.map((error) => error.line)).toEqual([1, 1, 2, 3, 4, 5, 6]);
    expect(ast.body[0]).toMatchObject({ branches: [{ body: [{ expression: { name: 'kept' } }] }] });
    expect(ast.body.at(-1)).toMatchObject({ expression: { name: 'last' } });
  });

  it('reports an unclosed comment, which a render only warns of', () => {
    expect(errorsOf('a<#-- b')).toMatchObject([{ code: 'syntax', column: 2 }]);
  });

  it('stops at a limit, or after a thousand errors', () => {
    expect(errorsOf('<#if a>'.repeat(300))).toMatchObject([{ code: 'limit' }]);
    expect(errorsOf('</#if>\n'.repeat(1500))).toHaveLength(1000);
  });
});

it.each([
  ['${item.g:id}', 'write item["g:id"].'],
  ['<#if feed.item.g:sale-price == 1></#if>', 'write item["g:sale-price"].'],
  ['${items[0].@xml:lang}', 'write …["@xml:lang"].'],
])('a name with a prefix, in %s, gets its spelling', (template, hint) => {
  expect(() => parseTemplate(new Source('a', template))).toThrow(hint);
});
